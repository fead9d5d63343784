import type { Frame, Page } from "playwright-core";

const CANVAS = "#storybook-preview-iframe";

/** The canvas of a Storybook window that has just loaded. */
export async function canvasOf(page: Page): Promise<Frame> {
  // A wait that begins in the frame's first, empty document never ends, and a slow server leaves that there long.
  await page.waitForFunction(
    `document.querySelector("${CANVAS}")?.contentWindow.location.href.includes("iframe.html")`,
  );
  return (await (await page.waitForSelector(CANVAS)).contentFrame())!;
}
