import path from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { STYLESHEETS } from "./entries";

const ROOT = path.resolve(import.meta.dirname, "../..");

/** What the manager's modules are called from version 9 on. The source uses the names in 8.6. */
const LATER_NAMES: Record<string, string> = {
  "storybook/internal/manager-api": "storybook/manager-api",
  "storybook/internal/theming": "storybook/theming",
};

/** Small packages that are bundled in, so that a project which wants only the popups installs nothing with them. */
const BUNDLED = [
  "dom-accessibility-api",
  "tabbable",
  "@jridgewell/trace-mapping",
  "@jridgewell/sourcemap-codec",
  "@jridgewell/resolve-uri",
];

/** Leaves every other package out. That includes the library, which must be the copy that the stories use. */
function externalPackages(names: Record<string, string>): Plugin {
  return {
    name: "external-packages",
    setup(builder) {
      builder.onResolve({ filter: /^[^./]/ }, ({ path: name, kind }) =>
        kind === "entry-point" || BUNDLED.includes(name) ? undefined : { path: names[name] ?? name, external: true },
      );
    },
  };
}

/** The one module that imports Storybook's test library is a package of its own inside `dist`, for the sake of its manifest. */
export const TEST_LIBRARY = "node_modules/ttl-workbench-test-library";

const testLibraryApart: Plugin = {
  name: "test-library-apart",
  setup(builder) {
    builder.onResolve({ filter: /\/test-library$/ }, () => ({ path: `../${TEST_LIBRARY}/index.js`, external: true }));
  },
};

/** The style sheets, the testing kit and the addon. The manager is built once for each set of Storybook's names. */
export function toolBundles(): BuildOptions[] {
  // The manager has a React of its own, and offers no JSX runtime to go with it.
  const manager = (version: number, names: Record<string, string>): BuildOptions => ({
    plugins: [externalPackages(names)],
    jsx: "transform",
    entryPoints: { [`addon/manager-${version}`]: "src/addon/manager.tsx" },
  });
  return [
    { entryPoints: STYLESHEETS },
    {
      platform: "node",
      entryPoints: { "addon/preset": "src/addon/preset.ts", "testing/commands": "src/testing/commands.ts" },
    },
    {
      plugins: [testLibraryApart, externalPackages({ "axe-core": "./axe.js" })],
      jsx: "automatic",
      entryPoints: {
        "testing/index": "src/testing/index.ts",
        "addon/preview": "src/addon/preview.tsx",
        "addon/preview-core": "src/addon/preview-core.ts",
      },
    },
    { plugins: [externalPackages({})], entryPoints: { [`${TEST_LIBRARY}/index`]: "src/host/test-library.ts" } },
    // The kit loads it only for the one check that needs it.
    { entryPoints: { "testing/axe": "axe-core/axe.min.js" }, minify: true, sourcemap: false },
    manager(8, {}),
    manager(10, LATER_NAMES),
  ];
}

/** The command, the Playwright entry, and the scripts that they put into pages. Only Playwright is left out. */
export function commandBundles(): BuildOptions[] {
  const forNode: BuildOptions = {
    platform: "node",
    external: ["playwright-core"],
    // Some of the bundled packages are CommonJS.
    banner: {
      js: 'import nodeModule from "node:module"; const require = nodeModule.createRequire(import.meta.url), __filename = import.meta.filename;',
    },
    entryPoints: { "command/main": "src/cli/main.ts", "command/playwright": "src/playwright/index.ts" },
  };
  const forPages: BuildOptions = {
    format: "iife",
    entryPoints: {
      "command/audit-page": "src/audit/page/main.ts",
      "command/late-page": "src/audit/page/late.ts",
      "command/shots-page": "src/shots/page/main.ts",
    },
  };
  const axe: BuildOptions = { format: "iife", minify: true, entryPoints: { "command/axe": "src/audit/page/axe.ts" } };
  return [forNode, forPages, axe].map((options) => ({ ...options, sourcemap: false }));
}

export interface Bundled {
  /** Each file's text, by its path. */
  files: Map<string, string>;
  /** The folders of the packages that are in them. */
  packages: Set<string>;
}

export async function bundle(dist: string, builds: readonly BuildOptions[]): Promise<Bundled> {
  const results = await Promise.all(
    builds.map((options) =>
      build({
        absWorkingDir: ROOT,
        outdir: dist,
        bundle: true,
        format: "esm",
        platform: "neutral",
        mainFields: ["module", "main"],
        target: "es2022",
        charset: "utf8",
        sourcemap: true,
        tsconfigRaw: {},
        ...options,
        metafile: true,
        write: false,
      }),
    ),
  );
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  return {
    files: new Map(results.flatMap(({ outputFiles }) => outputFiles.map((file) => [file.path, file.text] as const))),
    packages: new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [])),
  };
}
