import { copyFileSync, readdirSync, readFileSync, renameSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "..");
const bundle = path.join(root, "dist/main.js");
const modified = (file) => statSync(path.resolve(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

async function build() {
  const esbuild = await import("esbuild");
  const { dependencies } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
  const outfile = `${bundle}.${process.pid}.js`;
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: ["src/cli/start.ts"],
    outfile,
    bundle: true,
    // TypeScript's API is bundled. As a dependency it would be hoisted, and other tools would take it for the project's.
    external: Object.keys(dependencies),
    platform: "node",
    format: "esm",
    target: "node20",
  });
  const typescript = path.dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  copyFileSync(path.join(typescript, "LICENSE"), path.join(root, "dist/typescript-LICENSE.txt"));
  copyFileSync(path.join(typescript, "NOTICE.txt"), path.join(root, "dist/typescript-NOTICE.txt"));
  // Renamed into place, so that a run which starts meanwhile never loads half a file.
  renameSync(outfile, bundle);
}

export async function buildIfStale() {
  const sources = readdirSync(path.join(root, "src"), { recursive: true, encoding: "utf8" }).map(
    (file) => `src/${file}`,
  );
  const built = modified(bundle);
  if (["package.json", ...sources].some((file) => modified(file) > built)) await build();
}

if (process.argv[1] === import.meta.filename) await build();
