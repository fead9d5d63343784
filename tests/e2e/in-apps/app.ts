import { build } from "esbuild";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Browser, type Locator, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { ensureBrowser } from "../../../scripts/browser";

// A page of its own for each test, with nothing of Storybook or Vitest in it, driven by real input.

const PATIENCE_MS = 20_000;
const source = (file: string) => path.resolve(import.meta.dirname, "../../../src", file);

const HTML = '<!doctype html><html lang="en"><body><div id="root"></div><script src="app.js"></script>';

/** Builds a file of pages, and returns a function that opens one of its exports under a `TtlRoot`. */
export function pagesOf(file: string) {
  const folder = mkdtempSync(path.join(tmpdir(), "ttl-in-apps-"));
  let browser: Browser;
  let page: Page;
  const errors: Error[] = [];
  beforeAll(async () => {
    const styles = await build({ entryPoints: [source("styles/index.css")], bundle: true, write: false });
    await build({
      stdin: {
        contents: `import * as pages from "./${file}"; import { start } from "./start"; start(pages);`,
        resolveDir: import.meta.dirname,
      },
      alias: { "ttl-workbench": source("index.ts") },
      bundle: true,
      minify: true,
      outfile: path.join(folder, "app.js"),
      jsx: "automatic",
      define: { "process.env.NODE_ENV": '"production"', STYLESHEET: JSON.stringify(styles.outputFiles[0].text) },
      logLevel: "error",
    });
    writeFileSync(path.join(folder, "index.html"), HTML);
    browser = await chromium.launch({
      executablePath: await ensureBrowser("chromium"),
      ignoreDefaultArgs: ["--hide-scrollbars"],
      args: ["--disable-gpu"],
    });
    page = await browser.newPage({ viewport: { width: 800, height: 600 } });
    page.setDefaultTimeout(PATIENCE_MS);
    page.on("pageerror", (error) => errors.push(error));
  });
  afterAll(async () => {
    await browser.close();
    rmSync(folder, { recursive: true });
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));

  return async (name: string, props: object = {}) => {
    await page.goto(pathToFileURL(path.join(folder, "index.html")).href);
    await page.evaluate((chosen) => Reflect.get(window, "show")(chosen), { name, props });
    return page;
  };
}

export const until = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: PATIENCE_MS, interval: 20 });

/** What the page has logged. */
export const heard = (page: Page) => page.evaluate(() => Reflect.get(window, "heard") as unknown[]);

/** Waits for queued tasks, a frame and the animations that end. */
export function settle(page: Page) {
  return page.evaluate(async () => {
    const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const running = () =>
      document
        .getAnimations()
        .filter((each) => each.playState === "running" && Number(each.effect?.getComputedTiming().endTime) < 2000);
    await frame();
    do {
      await Promise.allSettled(running().map(({ finished }) => finished));
      await frame();
    } while (running().length > 0);
  });
}

export async function centreOf(target: Locator): Promise<[number, number]> {
  await target.waitFor();
  await settle(target.page());
  const { x, y, width, height } = (await target.boundingBox())!;
  return [x + width / 2, y + height / 2];
}

/** Presses where the target is shown, whatever lies over it. Playwright's own click would scroll to it first. */
export async function press(target: Locator) {
  await target.page().mouse.click(...(await centreOf(target)));
  await settle(target.page());
}

export async function pressKey(page: Page, key: string) {
  await page.keyboard.press(key);
  await settle(page);
}

export async function pressCorner(page: Page) {
  await page.mouse.click(4, 596, { delay: 1 });
  await settle(page);
}

export const expectFocus = (target: Locator) =>
  until(() => target.evaluate((element) => element.matches(":focus"))).toBe(true);

export const expectGone = (target: Locator) => target.waitFor({ state: "hidden" });
