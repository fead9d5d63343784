import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { build, transform } from "esbuild";
import { chromium, type Browser, type Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { ensureBrowser } from "../../../../scripts/browser";
import { serve, type Site } from "../../../../src/audit/target/serve";
import { playInput } from "../../../../src/testing/commands";
import type { Bare } from "./page";

declare const bare: Bare;

/** Serves page.tsx to the tests of one file. */
export function barePages() {
  let browser: Browser;
  let site: Site;
  const folder = mkdtempSync(path.join(tmpdir(), "ttl-bare-"));
  beforeAll(async () => {
    await build({
      entryPoints: [path.join(import.meta.dirname, "page.tsx")],
      outdir: folder,
      bundle: true,
      jsx: "automatic",
      define: { "process.env.NODE_ENV": '"production"' },
      logLevel: "error",
    });
    const head = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="page.css">`;
    writeFileSync(path.join(folder, "index.html"), `${head}${SHEETS}<body><script src="page.js"></script>`);
    writeFileSync(
      path.join(folder, "framed.html"),
      `<iframe src="index.html" width="900" height="500"></iframe><button>Panel</button>`,
    );
    site = await serve(folder);
    browser = await chromium.launch({ executablePath: await ensureBrowser("chromium"), args: ["--disable-gpu"] });
  });
  afterAll(async () => {
    await browser.close();
    site.close();
    rmSync(folder, { recursive: true });
  });

  async function open(content: string, file = "index.html") {
    const page = await browser.newPage({ viewport: { width: 1000, height: 600 } });
    onTestFinished(() => page.close());
    await page.goto(`${site.url}/${file}`);
    await page
      .frames()
      .at(-1)!
      .evaluate((content) => bare.show(content), content);
    return page;
  }

  /** Plays recorded code on a fresh page, and gives the state that it ends in. */
  async function replay(content: string, code: string, input: "real" | "simulated") {
    const page = await open(content);
    if (input === "real") {
      await page.exposeFunction("ttlInput", (steps) => playInput(page, steps));
      await page.evaluate(() => bare.modules["ttl-workbench/testing"].enableRealInput(window));
    }
    const script = await transform(code.replace(/await import\((".*?")\)/g, "bare.modules[$1]"), { loader: "ts" });
    await page.evaluate(`{ ${script.code}; play() }`);
    await rest(page);
    return page.evaluate(() => bare.state());
  }

  /** Stops the recording. With simulated input it must end as the page is now, or else say that it needs real input, and do so with that. */
  async function expectToRepeat(page: Page, content: string, done: string[] = []) {
    await rest(page);
    const [code, state] = await page.evaluate(() => [bare.recording(), bare.state()] as const);
    const needsRealInput = /needRealInput\(|needs real input/.test(code);
    if (code.includes("needRealInput("))
      await expect(replay(content, code, "simulated")).rejects.toThrow("needs real input");
    const ended = await replay(content, code, needsRealInput ? "real" : "simulated").catch(String);
    expect(ended, [...done, code].join("\n")).toEqual(state);
    return code;
  }

  return { open, expectToRepeat };
}

export const rest = (page: Pick<Page, "evaluate">) => page.evaluate(() => bare.rest());

const SHEETS = "<style>:root { --ttl-color-surface: #fff; --ttl-color-border: #888 }</style>";
