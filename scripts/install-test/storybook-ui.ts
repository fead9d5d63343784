import assert from "node:assert/strict";
import type { FrameLocator, Locator, Page } from "playwright-core";
import type { Project } from "./workshop";

const canvasOf = (page: Page): FrameLocator => page.frameLocator("#storybook-preview-iframe");
const explanationOf = (page: Page): Locator => page.getByRole("region", { name: "Explanation" });

/** Lends a page on which nothing may fail to load, apart from files that Storybook asks for in case they exist. */
export function inStorybookUi(project: Project, drive: (page: Page) => Promise<void>): Promise<void> {
  // The console's line names no address, so loads are judged by their responses. On a busy machine Storybook's UI
  // gives up waiting for its own stores.
  const isExpected = (message: string): boolean =>
    /^Failed to load resource|(UniversalStore|No existing state found for) follower with id: 'storybook\//.test(
      message,
    );
  return project.withPage(async (page) => {
    const failed: string[] = [];
    const isOptional = (url: string): boolean => /\/(favicon\.\w+|(stories|metadata|project)\.json)$/.test(url);
    page.on("response", (response) => {
      if (response.status() >= 400 && !isOptional(response.url()))
        failed.push(`${response.status()} ${response.url()}`);
    });
    page.on("requestfailed", (request) => {
      const isLocal = new URL(request.url()).hostname === "127.0.0.1";
      if (isLocal && request.failure()?.errorText !== "net::ERR_ABORTED") failed.push(request.url());
    });
    await drive(page);
    assert.deepEqual(failed, []);
  }, isExpected);
}

/** Each play function that is waited for leaves its outcome on the canvas. */
export async function play(page: Page, url: string, story: string): Promise<void> {
  await page.goto(`${url}/?path=/story/${story}`);
  const ended = canvasOf(page).locator("body[data-outcome], body.sb-show-errordisplay");
  await ended.waitFor({ state: "attached" });
  assert.equal((await ended.getAttribute("data-outcome")) ?? (await ended.innerText()), "passed");
}

/** The panel must fill the room under Storybook's tabs, and cover none of them. */
export async function openPanel(page: Page): Promise<void> {
  const tab = page.getByRole("tab", { name: "ttl", exact: true });
  await tab.click();
  const [tabBox, box] = [await tab.boundingBox(), await page.locator(".ttli").boundingBox()];
  assert.ok(tabBox && box && box.y >= tabBox.y + tabBox.height - 1, "The panel covers Storybook's tabs");
  const gap = (page.viewportSize()?.height ?? 0) - (box.y + box.height);
  assert.ok(Math.abs(gap) <= 2, `The panel ends ${gap} px from the bottom of the window`);
}

export async function explainTtlPopup(page: Page, url: string): Promise<void> {
  await play(page, url, "editor--escape");
  await openPanel(page);
  await page.getByRole("button", { name: "Element, Escape" }).click();
  await explanationOf(page).getByText("closed: Escape").first().waitFor();
}

/** Records a hand-made menu that ignores Escape. `code` is what the panel should say closed it. */
export async function explainHandMadePopup(page: Page, url: string, code: RegExp): Promise<void> {
  await page.goto(`${url}/?path=/story/others--hand-made`);
  const trigger = canvasOf(page).getByRole("button", { name: "Sort" });
  await trigger.waitFor();
  await openPanel(page);
  await page.getByRole("button", { name: "Record", exact: true }).click();
  await page.getByText("The story has started afresh").waitFor();
  await trigger.click();
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "1 problem" }).waitFor();
  await page.mouse.click(900, 300);
  await page.getByRole("group", { name: "Code" }).filter({ hasText: 'await expectClosed("Sort")' }).waitFor();

  await page.getByRole("button", { name: "Sort, Click the page" }).click();
  await explanationOf(page).getByText("closed: the press was outside it, on mousedown").waitFor();
  assert.match(await page.getByRole("group", { name: "The code that closed it" }).innerText(), code);
}
