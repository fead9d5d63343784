import { expect, test } from "vitest";
import { storyFinished, workbench } from "./workbench";

const { open } = workbench();
/** Nothing can wind the clock in a panel, so a check takes as long as its waits. */
const WHOLE_CHECK = { timeout: 150_000 };

async function startCheck(story) {
  const { page, canvas, panel } = await open(story);
  await storyFinished(canvas);
  await panel.getByRole("button", { name: "Check popups" }).click();
  return { page, panel, status: panel.locator(".ttli-bar").getByRole("status") };
}

test("the panel's button finds a hand-made popup's faults, and says how to mend them", async () => {
  const { panel, status } = await startCheck("addon-faulty-popups--reopens-and-ignores-escape");
  await status.filter({ hasText: /\d+ faults in 1 popup\./ }).waitFor(WHOLE_CHECK);
  const findings = await panel.getByRole("region", { name: "Findings" }).innerText();
  expect(findings).toContain("Escape does not close it");
  expect(findings).toContain("Close it on a keydown of Escape.");

  await panel.getByRole("button", { name: "Back to the timeline" }).click();
  await panel.getByRole("button", { name: "Check popups" }).waitFor();
});

test("it finds no fault in a sound modal and the dropdown inside it", async () => {
  const { panel, status } = await startCheck("by-hand");
  await panel.getByRole("button", { name: "Check again" }).waitFor(WHOLE_CHECK);
  expect(await status.textContent()).toMatch(/^No fault in \d popups\.$/);
  expect(await panel.locator(".ttli-checked h2").allTextContents()).toContainEqual(
    expect.stringMatching(/^Element.* in Edit/),
  );
});

test("Stop ends the check", async () => {
  const { panel, status } = await startCheck("by-hand");
  await panel.getByRole("button", { name: "Stop" }).click();
  await panel.getByRole("button", { name: "Check again" }).waitFor();
  expect(await status.textContent()).toBe("Stopped.");
});
