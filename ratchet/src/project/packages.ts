import { existsSync } from "node:fs";
import path from "node:path";
import { ancestors, isRecord } from "../util";
import { isInstalled, readManifest } from "./version";

const NAMED = 5;

/** Says which declared packages are missing for these folders, and what to do, if any is. */
export function missingPackages(folders: readonly string[], isNeeded: (name: string) => boolean): string | undefined {
  const missing = new Set<string>();
  let isPlugAndPlay = false;
  for (const folder of new Set(folders)) {
    const root = [...ancestors(folder)].find((at) => existsSync(path.join(at, "package.json")));
    if (!root) continue;
    const { dependencies, devDependencies } = readManifest(root);
    const names = [dependencies, devDependencies].filter(isRecord).flatMap((list) => Object.keys(list));
    const absent = names.filter((name) => isNeeded(name) && !isInstalled(name, root));
    for (const name of absent) missing.add(name);
    isPlugAndPlay ||=
      absent.length > 0 &&
      [...ancestors(root)].some((at) => [".pnp.cjs", ".pnp.js"].some((name) => existsSync(path.join(at, name))));
  }
  if (missing.size === 0) return undefined;
  const list =
    [...missing].slice(0, NAMED).join(", ") + (missing.size > NAMED ? ` and ${missing.size - NAMED} more` : "");
  const cure = isPlugAndPlay
    ? `The compiler cannot read Yarn PnP: set "nodeLinker: node-modules" in .yarnrc.yml and install again`
    : "Install them";
  return `Declared packages are not in node_modules: ${list}. What is imported from them has no types, so some errors are false and others are missing. ${cure}`;
}
