import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { STYLESHEETS } from "./entries";

const ROOT = path.resolve(import.meta.dirname, "../..");

/** What Storybook's modules are called from version 9 on. The source uses the names in 8.6. */
const LATER_NAMES: Record<string, string> = {
  "@storybook/test": "storybook/test",
  "storybook/internal/manager-api": "storybook/manager-api",
  "storybook/internal/preview-api": "storybook/preview-api",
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

export function bundledLicences(): string {
  const licenceOf = (name: string): string => {
    const folder = path.join(ROOT, "node_modules", name);
    const file = readdirSync(folder).find((each) => each.startsWith("LICENSE")) ?? "LICENSE";
    return `${name}\n\n${readFileSync(path.join(folder, file), "utf8")}`;
  };
  return BUNDLED.map(licenceOf).join("\n\n");
}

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

/** The style sheets, the testing kit and the addon, by path. Those that import Storybook are built once for each set of names. */
export async function bundleTools(dist: string): Promise<Map<string, string>> {
  const forStorybook = (flavour: string, names: Record<string, string>): BuildOptions[] => {
    const shared = {
      plugins: [externalPackages(names)],
      define: { TTL_TEST_MODULE: JSON.stringify(names["@storybook/test"] ?? "@storybook/test") },
    };
    return [
      {
        ...shared,
        jsx: "automatic",
        entryPoints: {
          [`testing/${flavour}`]: "src/testing/index.ts",
          [`addon/${flavour}/preview`]: "src/addon/preview.tsx",
          [`addon/${flavour}/preview-core`]: "src/addon/preview-core.ts",
        },
      },
      // The manager has a React of its own, and offers no JSX runtime to go with it.
      { ...shared, jsx: "transform", entryPoints: { [`addon/${flavour}/manager`]: "src/addon/manager.tsx" } },
    ];
  };
  const builds: BuildOptions[] = [
    { entryPoints: STYLESHEETS },
    {
      platform: "node",
      entryPoints: { "addon/preset": "src/addon/preset.ts", "testing/commands": "src/testing/commands.ts" },
    },
    ...forStorybook("storybook-8", {}),
    ...forStorybook("storybook-10", LATER_NAMES),
  ];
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
        write: false,
      }),
    ),
  );
  return new Map(results.flatMap(({ outputFiles }) => outputFiles.map((file) => [file.path, file.text] as const)));
}
