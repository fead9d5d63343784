import {
  chromium,
  type Browser,
  type BrowserContextOptions,
  type Frame,
  type Page,
  type Request,
} from "playwright-core";
import { afterAll, expect } from "vitest";
import { ensureBrowser } from "../../../scripts/browser";
import { serve } from "../../../src/audit/target/serve";
import { canvasOf } from "../../support/canvas";

/** Slow machines get time; a poll that succeeds returns at once. */
export const PATIENCE = { timeout: 30_000, interval: 20 };

export interface Entry {
  id: string;
  type: "story" | "docs";
  title: string;
  tags: string[];
}

/** Storybook's own UI, in one page that goes from story to story without loading again. */
export class Ui {
  /** What the page and its frames have thrown or logged as errors. */
  readonly errors: string[] = [];
  readonly unanswered = new Set<Request>();
  canvas!: Frame;

  constructor(readonly page: Page) {
    page.on("pageerror", ({ message }) => this.errors.push(message));
    page.on("console", (message) => message.type() === "error" && this.errors.push(message.text()));
    page.on("request", (request) => this.unanswered.add(request));
    page.on("requestfinished", (request) => this.unanswered.delete(request));
  }

  async show(id: string): Promise<void> {
    const path = `/${id.endsWith("--docs") ? "docs" : "story"}/${id}`;
    // A docs page stays until the next has rendered.
    await this.canvas.evaluate(() => document.querySelector("#storybook-docs h1")?.setAttribute("data-left", ""));
    await this.page.evaluate(`__STORYBOOK_ADDONS_CHANNEL__.emit("navigateUrl", "?path=${path}")`);
    await this.shown(id);
  }

  /** Finds the canvas of a page that has just loaded. */
  async loaded(id: string): Promise<void> {
    this.canvas = await canvasOf(this.page);
    await this.shown(id);
  }

  async shown(id: string): Promise<void> {
    await this.canvas
      .waitForFunction(`globalThis.__STORYBOOK_PREVIEW__?.currentRender?.id === "${id}"`)
      .catch((cause) => {
        const requests = [...this.unanswered].map((each) => `${each.url()}: ${each.failure()?.errorText ?? "pending"}`);
        throw new Error([`${id} was never shown, at ${this.page.url()}`, ...this.errors, ...requests].join("\n"), {
          cause,
        });
      });
    if (id.endsWith("--docs")) {
      await this.canvas.locator("#storybook-docs h1:not([data-left])").waitFor();
    } else await this.settled();
  }

  /** Waits until the story has rendered, and nothing moves. */
  async settled(): Promise<void> {
    await this.canvas.waitForFunction(`__STORYBOOK_PREVIEW__.currentRender.phase === "finished"`);
    await this.canvas.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      const finite = document.getAnimations().filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity);
      await Promise.allSettled(finite.map(({ finished }) => finished));
    });
  }

  /** Chooses an item in one of the toolbar's menus. */
  async choose(menu: string, item: string): Promise<void> {
    await this.page.getByTitle(menu, { exact: true }).click();
    await this.page.getByTestId("tooltip").getByText(item, { exact: true }).click();
  }

  expectNoErrors(when: string): void {
    expect(this.errors.splice(0), `errors ${when}`).toEqual([]);
  }
}

export interface Workbench {
  entries: Entry[];
  open: (id: string, options?: BrowserContextOptions & { query?: string }) => Promise<Ui>;
}

/** The built Storybook or, with `STORYBOOK_URL`, one that is running. It is closed after the file's tests. */
export async function workbench(address = process.env.STORYBOOK_URL): Promise<Workbench> {
  const site = address ? { url: address, close() {} } : await serve(process.env.STORYBOOK_STATIC ?? "storybook-static");
  let browser: Promise<Browser> | undefined;
  afterAll(async () => {
    await (await browser)?.close();
    site.close();
  });
  const index = await (await fetch(`${site.url}/index.json`)).json();
  return {
    entries: Object.values(index.entries),
    async open(id, options) {
      browser ??= launch();
      return openUi(await browser, site.url, id, options);
    },
  };
}

export async function launch(): Promise<Browser> {
  return chromium.launch({ executablePath: await ensureBrowser("chromium"), args: ["--disable-gpu"] });
}

export async function openUi(
  browser: Browser,
  url: string,
  id: string,
  { query = "", ...options }: BrowserContextOptions & { query?: string } = {},
): Promise<Ui> {
  const permissions = ["clipboard-read", "clipboard-write"];
  const ui = new Ui(await browser.newPage({ viewport: { width: 1280, height: 800 }, permissions, ...options }));
  // A dev server with a cold cache compiles for a long time.
  ui.page.setDefaultTimeout(120_000);
  await ui.page.goto(`${url}/?path=/${id.endsWith("--docs") ? "docs" : "story"}/${id}&${query}`);
  await ui.loaded(id);
  ui.page.setDefaultTimeout(PATIENCE.timeout);
  return ui;
}
