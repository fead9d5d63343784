import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { bundle, commandBundles, TEST_LIBRARY, toolBundles } from "./bundles";

const ROOT = path.resolve(import.meta.dirname, "../..");

/** Types that depend on the user's version of Storybook. */
const STAND_INS = {
  "testing/storybook-test.d.ts": "either-storybook.d.ts",
  "addon/preview/addon-type.d.ts": "later-addon-type.d.ts",
};

/**
 * Vite lets an import be missing only if the nearest manifest calls it an optional peer. The package's own cannot:
 * npm would then refuse to install it beside Storybook 9 or later, with which `@storybook/test` conflicts.
 */
const TEST_LIBRARY_MANIFEST = {
  name: "ttl-workbench-test-library",
  private: true,
  type: "module",
  peerDependencies: { "@storybook/test": "*" },
  peerDependenciesMeta: { "@storybook/test": { optional: true } },
};

/** Replaces `dist` with a fresh build. It is left alone if the build fails. */
export async function buildPackage(dist: string): Promise<void> {
  const { compileLibrary } = await import("./compile");
  const bundled = await bundle(dist, [...toolBundles(), ...commandBundles()]);
  const files = new Map([
    ...bundled.files,
    ...(await compileLibrary(dist)),
    ...Object.entries(STAND_INS).map(
      ([file, standIn]) =>
        [path.join(dist, file), readFileSync(path.join(import.meta.dirname, standIn), "utf8")] as const,
    ),
    [path.join(dist, "THIRD-PARTY-LICENSES.txt"), [...bundled.packages].sort().map(licenceOf).join("\n\n")],
    [path.join(dist, TEST_LIBRARY, "package.json"), JSON.stringify(TEST_LIBRARY_MANIFEST)],
    // TypeScript checks that an import for its side effects resolves.
    [path.join(dist, "styles.d.ts"), "export {};\n"],
  ]);
  rmSync(dist, { recursive: true, force: true });
  writeAll(files);
}

/** Brings only the command up to date, which takes a moment. */
export async function buildCommand(dist: string): Promise<void> {
  writeAll((await bundle(dist, commandBundles())).files);
}

function writeAll(files: ReadonlyMap<string, string>): void {
  for (const [file, text] of files) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}

function licenceOf(folder: string): string {
  const name = folder.replace(/.*node_modules\//, "");
  const read = (file: string): string => readFileSync(path.join(ROOT, folder, file), "utf8");
  const notices = readdirSync(path.join(ROOT, folder)).filter((file) => /^licen[cs]e/i.test(file));
  if (notices.length > 0) return [name, ...notices.map(read)].join("\n\n");
  // A few packages state their licence only in their manifest.
  const { license, author } = JSON.parse(read("package.json")) as { license: string; author?: { name?: string } };
  return `${name}\n\n${license} licence${author?.name ? `, by ${author.name}` : ""}.`;
}
