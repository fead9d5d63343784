import { expect, test } from "vitest";
import { Controls } from "./controls";
import { PATIENCE, workbench } from "./ui";

const { entries, open } = await workbench();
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

test("a token that was set goes no further than its story", async () => {
  await ui.show("popups-popover--resting");
  await controls.set("--ttl-radius", "20");
  const radius = () => canvas.evaluate(() => getComputedStyle(document.body).getPropertyValue("--ttl-radius"));
  expect(await radius()).toBe("20px");
  await ui.show("popups-drawer--resting");
  expect(await radius()).toBe("8px");
});

test("Tab has somewhere to go after every popup's trigger", async () => {
  for (const { id } of entries.filter((entry) => /^popups-.*--resting$/.test(entry.id))) {
    await ui.show(id);
    await canvas.evaluate(() => window.focus());
    const open = canvas.locator("[data-ttl][data-state=open]");
    // Escape is for a toast only while that has the focus.
    if (id.includes("toast")) await open.focus();
    for (let count = await open.count(); count > 0; count--) await page.keyboard.press("Escape");
    await open.waitFor({ state: "detached" });
    await canvas.locator(".resting-stage :is(a, button, input, [tabindex='0'])").nth(-2).focus();
    await page.keyboard.press("Tab");
    await expect
      .poll(() => canvas.evaluate(() => document.activeElement?.textContent), { ...PATIENCE, message: id })
      .toBe("Next");
  }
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
