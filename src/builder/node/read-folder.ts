import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { selectFiles, type CatalogueFiles } from "../model/catalogue/files";
import { decodeText } from "../model/catalogue/text";
import { CatalogueError } from "../model/catalogue/problems";

/** A path from the command line or the environment. npm runs scripts in the project's root, not where it was typed. */
export function fromCaller(file: string): string {
  return path.resolve(process.env.INIT_CWD ?? ".", file);
}

/** The catalogue's files in a folder and its weapons/ folder, with the path on disk of each. */
export function findCatalogueFiles(folder: string): Map<string, { path: string }> {
  if (!existsSync(folder) || !statSync(folder).isDirectory())
    throw new CatalogueError([`${folder}: there is no such folder`]);
  const filesIn = (parent: string): { path: string; size: number }[] =>
    readdirSync(parent).flatMap((name) => {
      const file = path.join(parent, name);
      const stats = statSync(file, { throwIfNoEntry: false });
      if (stats?.isFile()) return [{ path: file.split(path.sep).join("/"), size: stats.size }];
      return stats?.isDirectory() && parent === folder && name.toLowerCase() === "weapons" ? filesIn(file) : [];
    });
  return selectFiles(filesIn(folder));
}

export function readCatalogueFolder(folder: string): CatalogueFiles {
  return Object.fromEntries(
    [...findCatalogueFiles(folder)].map(([name, file]) => [name, decodeText(name, readFileSync(file.path))]),
  );
}
