import { chromium, type Browser, type Frame, type Locator, type Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { ensureBrowser } from "../../../scripts/browser";
import { serve, type Site } from "../../../src/audit/target/serve";
import { PANEL_ID } from "../../../src/addon/messages";
import { canvasOf } from "../../support/canvas";

/** Storybook's UI, open at one story. */
export interface Workbench {
  page: Page;
  canvas: Frame;
  panel: Locator;
}

export interface OpenOptions {
  /** Storybook globals, as in a link. */
  globals?: string;
  /** The panel that is showing. */
  panel?: string;
}

/** Slow machines get time; a poll that succeeds returns at once. */
export const PATIENCE = { timeout: 30_000 };

/** Serves the built Storybook for the tests of one file. Each page closes with its test, and must not have thrown. */
export function workbench(): {
  open: (story: string, options?: OpenOptions) => Promise<Workbench>;
  openAlone: (story: string) => Promise<Page>;
} {
  let site: Site;
  let browser: Browser;
  beforeAll(async () => {
    site = await serve(process.env.STORYBOOK_STATIC ?? "storybook-static");
    browser = await chromium.launch({ executablePath: await ensureBrowser("chromium"), args: ["--disable-gpu"] });
  });
  afterAll(async () => {
    await browser.close();
    site.close();
  });

  async function visit(address: string): Promise<Page> {
    const permissions = ["clipboard-read", "clipboard-write"];
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, permissions });
    const errors: string[] = [];
    page.on("pageerror", ({ message }) => errors.push(message));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(site.url + address);
    return page;
  }

  return {
    async open(story, { globals = "", panel = PANEL_ID } = {}) {
      const page = await visit(`/?path=/story/${idOf(story)}&addonPanel=${panel}&globals=${globals}`);
      return { page, canvas: await canvasOf(page), panel: page.locator(".ttli") };
    },
    async openAlone(story) {
      const page = await visit(`/iframe.html?id=${idOf(story)}`);
      await storyFinished(page.mainFrame());
      return page;
    },
  };
}

/** A name alone is one of the inspector's own stories. */
function idOf(story: string): string {
  return story.includes("--") ? story : `addon-inspector--${story}`;
}

export async function storyFinished(canvas: Frame): Promise<void> {
  await canvas.waitForFunction("globalThis.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished'");
}

/** The names of the timeline's cells, lane by lane, such as "Element, Escape: 1 → 0". */
export function cells(panel: Locator): Promise<string[]> {
  return panel.locator(".ttli-cell .ttli-hidden").allTextContents();
}

/** The live tree, such as "Element in Edit weapon: 1". */
export function tree(panel: Locator): Promise<string[]> {
  return panel.getByRole("rowheader").evaluateAll((rows) =>
    rows.map((row) => {
      const text = (selector: string): string | undefined => row.querySelector(selector)?.textContent ?? undefined;
      return `${text(".ttli-name")}: ${text(".ttli-value, .ttli-gone")}`;
    }),
  );
}

/** The sentence for the selected cell. */
export function explanation(panel: Locator): Promise<string | null> {
  return panel.getByRole("region", { name: "Explanation" }).locator("[data-selected] > p").textContent();
}
