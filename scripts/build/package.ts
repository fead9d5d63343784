import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { bundledLicences, bundleTools } from "./bundles";
import { compileLibrary } from "./compile";

/** Replaces `dist` with a fresh build. It is left alone if the build fails. */
export async function buildPackage(dist: string): Promise<void> {
  const files = new Map([
    ...(await bundleTools(dist)),
    ...(await compileLibrary(dist)),
    [
      path.join(dist, "testing/storybook-test.d.ts"),
      readFileSync(path.join(import.meta.dirname, "either-storybook.d.ts"), "utf8"),
    ],
    [path.join(dist, "THIRD-PARTY-LICENSES.txt"), bundledLicences()],
    // TypeScript checks that an import for its side effects resolves.
    [path.join(dist, "styles.d.ts"), "export {};\n"],
  ]);
  rmSync(dist, { recursive: true, force: true });
  for (const [file, text] of files) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}
