import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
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
  const sources = [
    "package.json",
    "../src/host.ts",
    ...["src", "../src/observe", "../src/contract", "../src/dom"].flatMap(under),
  ];
  const built = modified("dist/main.js");
  if (sources.some((file) => modified(file) > built)) await build();
}

/** Only a published package needs these, and they take some seconds. */
function writeTypes() {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.types.json"], { cwd: root, stdio: "inherit" });
  for (const name of readdirSync(path.join(root, "dist/types"), { recursive: true, encoding: "utf8" })) {
    const file = path.join(root, "dist/types", name);
    // Node's own module resolution wants each import's extension.
    if (name.endsWith(".d.ts")) writeFileSync(file, readFileSync(file, "utf8").replace(/(from "\.[^"]*)"/g, '$1.js"'));
  }
}

if (process.argv[1] === import.meta.filename) {
  rmSync(path.join(root, "dist/types"), { recursive: true, force: true });
  await build();
  writeTypes();
}
