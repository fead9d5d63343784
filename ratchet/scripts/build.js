import { readdirSync, renameSync, statSync } from "node:fs";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "..");
const bundle = path.join(root, "dist/main.js");
const modified = (file) => statSync(path.resolve(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

async function build() {
  const esbuild = await import("esbuild");
  const outfile = `${bundle}.${process.pid}.js`;
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: ["src/cli/start.ts"],
    outfile,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
  });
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
