// Builds the app, serves it, and gives each test of the importing file a browser profile of its own.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { chromium, type Browser, type BrowserContext, type BrowserContextOptions, type Page } from "playwright-core";
import sirv from "sirv";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { ensureBrowser } from "../../../scripts/browser";
import type { CatalogueFiles } from "../../../src/builder/model";

const scratch = mkdtempSync(path.join(tmpdir(), "builder-e2e-"));
let server: Server | undefined;
let browser: Browser;
let context: BrowserContext | undefined;
const errors: Error[] = [];

export const PHONE: BrowserContextOptions = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

beforeAll(async () => {
  const site = path.join(scratch, "site");
  await promisify(execFile)("npm", ["run", "build:app", "--", "--outDir", path.join(site, "builder")], {
    env: { ...process.env, CATALOGUE: "", NODE_ENV: "production" },
    shell: process.platform === "win32",
  });
  writeFileSync(path.join(site, "elsewhere.html"), "<!doctype html><title>Elsewhere</title>");
  server = createServer(sirv(site)).listen(0, "127.0.0.1");
  await once(server, "listening");
  browser = await chromium.launch({
    executablePath: await ensureBrowser("chromium"),
    ignoreDefaultArgs: ["--hide-scrollbars"],
  });
});
afterAll(async () => {
  await browser?.close();
  server?.close();
  rmSync(scratch, { recursive: true });
});
afterEach(async () => {
  await context?.close();
  context = undefined;
  expect(errors.splice(0)).toEqual([]);
});

/** An address relative to the builder's own. `../elsewhere.html` is a page that is not the builder. */
export function addressOf(relative = ""): string {
  const { port } = (server as Server).address() as AddressInfo;
  return new URL(relative, `http://127.0.0.1:${port}/builder/`).href;
}

/** Opens a new tab. The first in a test sets the device. */
export async function visit(relative = "", device: BrowserContextOptions = {}): Promise<Page> {
  if (!context) {
    context = await browser.newContext({ reducedMotion: "reduce", ...device });
    context.on("weberror", (error) => errors.push(error.error()));
  }
  const page = await context.newPage();
  await page.goto(addressOf(relative));
  return page;
}

export function press(page: Page, name: string | RegExp): Promise<void> {
  return page.getByRole("button", { name, exact: true }).first().click();
}

export function sees(page: Page, text: string | RegExp): Promise<void> {
  return page.getByText(text).first().waitFor();
}

export function wields(page: Page, weapon: string): Promise<void> {
  return page.getByRole("button", { name: `Weapon: ${weapon} ` }).waitFor();
}

export async function equip(page: Page, weapon: string): Promise<void> {
  await press(page, /^Weapon:/);
  await page.keyboard.type(`${weapon}\n`);
  await wields(page, weapon);
}

/** Writes a catalogue as Notepad would save it. */
export function writeFolder(name: string, contents: CatalogueFiles): string {
  const folder = path.join(scratch, name);
  mkdirSync(path.join(folder, "weapons"), { recursive: true });
  for (const [file, text] of Object.entries(contents))
    writeFileSync(path.join(folder, file), `\uFEFF${text.replaceAll("\n", "\r\n")}`);
  return folder;
}
