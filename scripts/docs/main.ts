// Checks the manual, or the pages that are named: the TypeScript examples compile, the links lead somewhere, and the
// generated pages match the code. With --update it writes those first.
// Exits with 0 if all is well, 1 if anything is not, and 2 on bad usage.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import { checksPage } from "./checks-page";
import { problemsIn } from "./compile";
import { examplesIn } from "./examples";
import { brokenLinks } from "./links";
import { readReference } from "./reference";
import { referencePage } from "./reference-page";

const USAGE = "Usage: npm run check:docs -- [--update] [page…]";
const GENERATED: Record<string, () => string> = {
  "docs/props.md": () => referencePage(readReference()),
  "docs/checks.md": checksPage,
};

function readPage(page: string): string {
  return legacyHookDecode(readFileSync(page));
}

function wholeManual(): string[] {
  const docs = readdirSync("docs").flatMap((file) => (file.endsWith(".md") ? [`docs/${file}`] : []));
  return ["README.md", "CHANGELOG.md", "CONTRIBUTING.md", "ratchet/README.md", ...docs].filter(existsSync);
}

function stalePages(pages: string[]): string[] {
  return Object.entries(GENERATED).flatMap(([generated, write]) => {
    if (!pages.some((page) => path.relative(page, generated) === "")) return [];
    const isCurrent = readPage(generated).replaceAll("\r\n", "\n") === write();
    return isCurrent ? [] : [`${generated}:1: it no longer matches the code. Run: npm run check:docs -- --update`];
  });
}

function check(named: string[], update: boolean): number {
  if (update) for (const [page, write] of Object.entries(GENERATED)) writeFileSync(page, write());
  const missing = named.find((page) => !statSync(page, { throwIfNoEntry: false })?.isFile());
  if (missing !== undefined) {
    console.error(`There is no page ${missing}.\n${USAGE}`);
    return 2;
  }

  const pages = named.length > 0 ? named : wholeManual();
  const examples = pages.flatMap((page) => examplesIn(page, readPage(page)));
  const problems = [
    ...problemsIn(examples),
    ...pages.flatMap((page) => brokenLinks(page, readPage(page))),
    ...(update ? [] : stalePages(pages)),
  ];
  for (const problem of problems) console.error(problem);
  console.log(`Pages: ${pages.length}. Examples: ${examples.length}. Problems: ${problems.length}.`);
  return problems.length > 0 ? 1 : 0;
}

function readArguments(): { named: string[]; update: boolean } | undefined {
  try {
    const { values, positionals } = parseArgs({ allowPositionals: true, options: { update: { type: "boolean" } } });
    return { named: positionals, update: values.update ?? false };
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    return undefined;
  }
}

const given = readArguments();
process.exitCode = given ? check(given.named, given.update) : 2;
