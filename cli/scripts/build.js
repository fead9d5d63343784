import { copyFileSync, readdirSync, renameSync, statSync } from "node:fs";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "..");
const modified = (file) => statSync(path.resolve(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** The command comes last, so that it is never newer than the scripts that it puts into pages. */
const BUNDLES = {
  "dist/shots-page.js": { entryPoints: ["src/shots/page/main.ts"], format: "iife", target: "es2022" },
  "dist/audit-page.js": { entryPoints: ["src/audit/page/main.ts"], format: "iife", target: "es2022" },
  "dist/late-page.js": { entryPoints: ["src/audit/page/late.ts"], format: "iife", target: "es2022" },
  "dist/playwright.js": { entryPoints: ["src/playwright/index.ts"], format: "esm", platform: "node" },
  "dist/main.js": { entryPoints: ["src/main.ts"], format: "esm", platform: "node", packages: "external" },
};

/** Of the packages that are bundled into the pages' scripts. */
const LICENCES = { "dom-accessibility-api": "LICENSE.md", tabbable: "LICENSE" };

async function build() {
  const esbuild = await import("esbuild");
  for (const [file, options] of Object.entries(BUNDLES)) {
    const outfile = path.join(root, `${file}.${process.pid}.js`);
    await esbuild.build({ absWorkingDir: root, bundle: true, charset: "utf8", outfile, ...options });
    // Renamed into place, so that a run which starts meanwhile never loads half a file.
    renameSync(outfile, path.join(root, file));
  }
  for (const [name, file] of Object.entries(LICENCES)) {
    copyFileSync(path.join(root, "../node_modules", name, file), path.join(root, `dist/LICENSE.${name}.md`));
  }
}

export async function buildIfStale() {
  const under = (folder) =>
    readdirSync(path.join(root, folder), { recursive: true, encoding: "utf8" }).map((file) => `${folder}/${file}`);
  const sources = ["package.json", "../src/host.ts", ...["src", "../src/observe", "../src/contract", "../src/dom"].flatMap(under)];
  const built = modified("dist/main.js");
  if (sources.some((file) => modified(file) > built)) await build();
}

if (process.argv[1] === import.meta.filename) await build();
