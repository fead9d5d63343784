import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";

type Role = Parameters<Page["getByRole"]>[0];

/** Uses fixtures/popups/app.tsx with a real mouse and keyboard. */
export async function drivePopups(page: Page, reactVersion: string): Promise<void> {
  const get = (role: Role, name?: string): Locator => page.getByRole(role, name ? { name, exact: true } : {});
  const gone = (role: Role, name?: string): Promise<void> => get(role, name).waitFor({ state: "detached" });
  const clickOutside = (): Promise<void> => page.mouse.click(1390, 890);
  const said = (text: string): Promise<void> => page.locator("output").getByText(text, { exact: true }).waitFor();
  const hasFocus = (element: Locator): Promise<void> => element.and(page.locator(":focus")).waitFor();

  assert.equal(await page.locator("h1").textContent(), `React ${reactVersion}`);

  await get("button", "Edit").click();
  const modal = get("dialog", "Edit weapon");
  const background = await modal.evaluate((element) => getComputedStyle(element).backgroundColor);
  assert.notEqual(background, "rgba(0, 0, 0, 0)", "styles.css has no effect");

  await get("combobox", "Element").click();
  await page.keyboard.press("Escape");
  await gone("listbox");
  await get("combobox", "Element").click();
  await get("option", "Ice").click();
  await said("ice");

  await get("combobox", "Skill").pressSequentially("fi");
  await gone("option", "Ice");
  await get("option", "Fire").click();
  await said("fire");

  await get("button", "Help").click();
  await get("dialog", "Help").waitFor();
  await clickOutside();
  await gone("dialog", "Help");

  await get("button", "More").click();
  await get("menuitem", "Share").hover();
  await get("menuitem", "Copy").click();
  await said("copied");
  await gone("menuitem", "Share");

  assert.equal(await modal.getAttribute("data-ttl"), "1", "the modal did not outlive its children");
  await page.keyboard.press("Escape");
  await gone("dialog", "Edit weapon");
  await hasFocus(get("button", "Edit"));

  await get("button", "By handle").click();
  await get("dialog", "Filters").waitFor();
  await clickOutside();
  await gone("dialog", "Filters");

  await get("button", "Delete").click();
  await get("alertdialog").getByRole("button", { name: "Really" }).click();
  await said("deleted");
  await gone("alertdialog");

  await get("button", "Area").click({ button: "right" });
  await get("menuitem", "Paste").click();
  await said("pasted");

  await get("button", "Save").hover();
  await get("tooltip").waitFor();
  await page.keyboard.press("Escape");
  await gone("tooltip");

  await get("button", "Outer").click();
  await get("button", "Inner").click();
  await get("dialog", "Inner").getByText("ttl 1").click();
  assert.equal(await get("dialog").count(), 2, "a click inside closed a class");
  await clickOutside();
  await gone("dialog", "Outer");

  await get("button", "Inherited").click();
  await get("dialog", "Inherited").getByText("ttl 1").click();
  assert.equal(await get("dialog").count(), 1, "a click inside closed a TtlComponent");
  await get("button", "Hook").click();
  await gone("dialog", "Inherited");
  await get("dialog", "Hook").waitFor();
  await page.keyboard.press("Escape");
  await gone("dialog", "Hook");
}
