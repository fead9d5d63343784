import { build } from "esbuild";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Browser, type Page } from "playwright-core";
import { ensureBrowser } from "../../scripts/browser";
import type { Contender } from "../libraries";

const source = (file: string): string => path.resolve(import.meta.dirname, "../../src", file);

/** The library is measured from its source. */
export const ALIASES: Record<string, string> = {
  "ttl-workbench/styles.css": source("styles/index.css"),
  "ttl-workbench/testing": source("testing/index.ts"),
  "ttl-workbench": source("index.ts"),
};

const SCRATCH = mkdtempSync(path.join(tmpdir(), "ttl-bench-"));
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

/** A new folder that lasts until the process ends. */
export function scratchFolder(): string {
  return mkdtempSync(SCRATCH + path.sep);
}

/** Makes a production build of a page that calls `start(library)` from `harness`, and returns its address. */
export async function buildPage(harness: string, { file }: Contender): Promise<string> {
  const folder = scratchFolder();
  const imports = [`{ start } from ${JSON.stringify(harness)}`, `* as library from ${JSON.stringify(file)}`];
  await build({
    stdin: { contents: `import ${imports.join("; import ")}; start(library);`, resolveDir: import.meta.dirname },
    outfile: path.join(folder, "page.js"),
    alias: ALIASES,
    bundle: true,
    minify: true,
    jsx: "automatic",
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "error",
  });
  const html = path.join(folder, "index.html");
  const head = '<meta charset="utf-8"><title>Bench</title><link rel="stylesheet" href="page.css">';
  writeFileSync(html, `<!doctype html><html lang="en">${head}<body><script src="page.js"></script></body></html>`);
  return pathToFileURL(html).href;
}

export async function launch(): Promise<Browser> {
  return chromium.launch({ executablePath: await ensureBrowser("chromium"), ignoreDefaultArgs: ["--hide-scrollbars"] });
}

/** Runs `work` on a fresh page, with a heap and a compiler cache of its own. An error in the page fails it. */
export async function withPage<Result>(
  browser: Browser,
  url: string,
  work: (page: Page) => Promise<Result>,
): Promise<Result> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  try {
    await page.goto(url);
    const result = await work(page);
    if (errors[0]) throw errors[0];
    return result;
  } finally {
    await page.close();
  }
}
