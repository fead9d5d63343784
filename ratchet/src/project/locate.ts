import { existsSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { Failure } from "../failure";
import { absolute, ancestors, slash } from "../util";

export const BASELINE_NAME = ".ts-ratchet.json";

/** Follows links in the folder, so that it agrees with the paths that the compiler resolves. */
export function realPath(file: string): string {
  const folder = path.dirname(file);
  return existsSync(folder) ? absolute(realpathSync.native(folder), path.basename(file)) : file;
}

export function configIn(folder: string): string | undefined {
  return ["tsconfig.json", "jsconfig.json"].map((name) => absolute(folder, name)).find((file) => existsSync(file));
}

export interface Location {
  folder: string;
  /** Set when the user named a config, and not just its folder. */
  config?: string;
}

export function locateProject(cwd: string, given: string | undefined): Location {
  if (given !== undefined) {
    const target = absolute(cwd, given);
    if (!existsSync(target)) throw new Failure(`There is no tsconfig or folder at ${given}.`);
    if (statSync(target).isDirectory()) return { folder: slash(realpathSync.native(target)) };
    const config = realPath(target);
    return { folder: path.posix.dirname(config), config };
  }
  const folder = [...ancestors(cwd)].find((at) => configIn(at) ?? existsSync(path.join(at, BASELINE_NAME)));
  if (!folder) throw new Failure(`There is no tsconfig.json in ${cwd} or above it. "ts-ratchet init" writes one.`);
  return { folder: slash(realpathSync.native(folder)) };
}
