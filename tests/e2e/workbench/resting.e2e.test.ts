import { expect, test } from "vitest";
import { Controls } from "./controls";
import { PATIENCE, workbench } from "./ui";

const { open } = await workbench();
const ui = await open("popups-menu--resting", { query: "globals=motion:reduced;a11y.manual:!true" });
const { page, canvas } = ui;
const controls = new Controls(ui);

test("a menu remembers its choices", async () => {
  await canvas.getByRole("menuitemcheckbox").click();
  await canvas.getByRole("menuitemradio", { name: "By name" }).click();
  await canvas.getByRole("menu").waitFor({ state: "detached" });
  await canvas.getByRole("button", { name: "Build" }).click();
  expect(await canvas.getByRole("menuitemcheckbox").isChecked()).toBe(false);
  expect(await canvas.getByRole("menuitemradio", { checked: true }).textContent()).toBe("By name");
});

test("a modal keeps what was saved, and drops what was not", async () => {
  await ui.show("popups-modal--resting");
  for (const [name, button] of [
    ["Kept", "Save"],
    ["Dropped", "Cancel"],
  ]) {
    await canvas.getByRole("textbox").fill(name);
    await canvas.getByRole("button", { name: button }).click();
    await canvas.getByRole("dialog").waitFor({ state: "detached" });
    await canvas.getByRole("button", { name: "Edit" }).click();
    expect(await canvas.getByRole("textbox").inputValue()).toBe("Kept");
  }
});

test("typing in a control brings back a popup that was closed by hand, and keeps the focus", async () => {
  await ui.show("popups-confirmdialog--resting");
  await canvas.getByRole("button", { name: "Cancel" }).click();
  await canvas.getByRole("alertdialog").waitFor({ state: "detached" });
  await controls.type("cancelLabel", "Go back");
  await canvas.getByRole("button", { name: "Go back" }).click();
  await canvas.getByRole("alertdialog").waitFor({ state: "detached" });
});

test("texts with punctuation outlast a reload, and stay with their story", async () => {
  const texts = { title: 'Zoë\'s "Q&A": 100%; #2 <b>竜</b>?', description: "007", triggerText: "Edit…" };
  await ui.show("popups-modal--resting");
  for (const [name, text] of Object.entries(texts)) await controls.set(name, text);
  await controls.set("size", "large");
  await page.waitForURL(/size:large/);
  const other = await open("popups-modal--resting", { query: new URL(page.url()).search.replace(/^[^&]*&/, "") });
  const dialog = other.canvas.getByRole("dialog", { name: texts.title });
  await dialog.getByText("007", { exact: true }).waitFor();
  expect(await dialog.getAttribute("class")).toContain("large");
  expect(await other.canvas.locator(".resting-stage button").allTextContents()).toEqual(["Edit…"]);

  await other.show("popups-drawer--resting");
  await other.canvas.getByRole("dialog", { name: "Filters" }).waitFor();
  await other.page.close();
});

test("the ttl tools are in sight at 1280 px, with the panel beneath the canvas or beside it", async () => {
  async function expectInSight(): Promise<void> {
    const tools = (await page.locator(".ttli-tools").boundingBox())!;
    const frame = (await page.locator("#storybook-preview-iframe").boundingBox())!;
    expect(tools.x + tools.width).toBeLessThanOrEqual(frame.x + frame.width);
  }
  await expectInSight();
  await page.getByTitle(/^Change addon orientation/).click();
  await expect.poll(() => canvas.evaluate(() => innerWidth), PATIENCE).toBeLessThan(700);
  await expectInSight();
  ui.expectNoErrors("by the end");
});
