// Compiles the TypeScript examples of README.md and docs/*.md, or of the pages that are named.
// Exits with 0 if all compile, 1 if any does not, and 2 if a page is missing.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { problemsIn } from "./compile";
import { examplesIn } from "./examples";

const named = process.argv.slice(2);
const manual = readdirSync("docs").flatMap((file) => (file.endsWith(".md") ? [`docs/${file}`] : []));
const pages = named.length > 0 ? named : ["README.md", ...manual];
const missing = pages.find((page) => !statSync(page, { throwIfNoEntry: false })?.isFile());

if (missing !== undefined) {
  console.error(`There is no page ${missing}.\nUsage: npm run check:docs -- [page…]`);
  process.exitCode = 2;
} else {
  const examples = pages.flatMap((page) => {
    const bytes = readFileSync(page);
    return examplesIn(page, new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes));
  });
  const problems = problemsIn(examples);
  for (const problem of problems) console.error(problem);
  console.log(`Pages: ${pages.length}. Examples: ${examples.length}. Problems: ${problems.length}.`);
  process.exitCode = problems.length > 0 ? 1 : 0;
}
