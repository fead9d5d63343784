// Compares the builder's arithmetic with builds whose results are known.
// Exits with 0 if all match, 1 if any does not, and 2 if the input cannot be read.
import { existsSync, readFileSync, statSync } from "node:fs";
import { CatalogueError, decodeText, parseCatalogue } from "../src/builder/model";
import { mismatches, parseReferenceFile } from "../src/builder/model/reference/reference-builds";
import { fromCaller, readCatalogueFolder } from "../src/builder/node/read-folder";

function checkBuilds(folder: string, file: string): number {
  const catalogue = parseCatalogue(readCatalogueFolder(fromCaller(folder)));
  const source = fromCaller(file);
  if (!existsSync(source) || statSync(source).isDirectory())
    throw new CatalogueError([`${source}: there is no such file`]);
  const { builds, tolerance } = parseReferenceFile(file, decodeText(file, readFileSync(source)));
  let matching = 0;
  for (const build of builds) {
    const found = mismatches(build, catalogue, tolerance);
    if (found.length === 0) matching++;
    for (const line of found) console.log(`Build ${build.n} (${build.in.type} ${build.in.weapon}), ${line}`);
  }
  console.log(`${matching} of ${builds.length} match`);
  return matching === builds.length ? 0 : 1;
}

const [folder, file, ...extra] = process.argv.slice(2);
try {
  if (!folder || !file || extra.length > 0)
    throw new CatalogueError(["Usage: npm run check:builds -- <data folder> <builds file>"]);
  process.exitCode = checkBuilds(folder, file);
} catch (error) {
  if (!(error instanceof CatalogueError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
