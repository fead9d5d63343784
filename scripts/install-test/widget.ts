import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { openPanel } from "./storybook-ui";
import type { Project } from "./workshop";

/** Audits the hand-made menu from the sidebar's menu, plays one of its faults, and edits its file. */
export async function checkFromSidebar(page: Page, url: string, project: Project): Promise<void> {
  // On a busy machine Storybook's UI gives up waiting for its own store of marks, and then shows none.
  let hasNoMarks = false;
  const note = (message: string): unknown => (hasNoMarks ||= message.includes("follower with id: 'storybook/status"));
  page.on("pageerror", ({ message }) => note(message)).on("console", (message) => note(message.text()));
  await page.goto(`${url}/?path=/story/others--hand-made`);
  const canvas = page.frameLocator("#storybook-preview-iframe");
  await canvas.getByRole("button", { name: "Sort" }).waitFor();
  await openPanel(page);
  const item = page.locator("[data-item-id=others--hand-made]");
  await item.hover();
  await item.getByTestId("context-menu").click();
  await page.getByRole("group", { name: "Its popups" }).getByRole("button", { name: "Check popups" }).click();

  const verdict = page.locator(".ttli-bar").getByRole("status");
  await verdict.getByText(/has a fault|could not|No /).waitFor();
  assert.match(await page.locator(".ttli").innerText(), /1 of 1 popup has a fault/);
  if (hasNoMarks) console.log("  The sidebar's mark is not checked: Storybook's status store did not start.");
  else await item.locator("[aria-label*=error i]").first().waitFor({ state: "attached" });
  await page.keyboard.press("Escape");

  const finding = page.locator(".ttli-finding").filter({ has: page.getByText("escape", { exact: true }) });
  await finding.getByRole("button", { name: "Show me" }).click();
  await finding.getByRole("status").filter({ hasNotText: "Playing" }).waitFor();
  assert.match(await finding.getByRole("status").innerText(), /still on screen/);
  await canvas.getByText("By name").waitFor();

  const file = "src/Others.stories.tsx";
  project.write(file, `${project.read(file)}// An edit\n`);
  await verdict.getByText("Stale").waitFor();
}
