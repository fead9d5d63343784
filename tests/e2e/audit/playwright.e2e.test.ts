import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { ensureBrowser } from "../../../scripts/browser";
import { STEP_IDS } from "../../../src/checks/rules";
import { startSite } from "./fixtures/site";

let site, browser, checkPopups, expectSoundPopups;
beforeAll(async () => {
  ({ checkPopups, expectSoundPopups } = await import("ttl-workbench/playwright"));
  [site, browser] = await Promise.all([
    startSite(),
    chromium.launch({ executablePath: await ensureBrowser("chromium") }),
  ]);
});
afterAll(async () => (await browser.close(), site.close()));

async function open(story) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  if (story) await page.goto(`${site.url}/iframe.html?id=${story}`);
  return page;
}
const only = (...ids) => [{ check: STEP_IDS.filter((id) => !ids.includes(id)), reason: "not asked" }];

test("with no locators it finds the popups, and fails with the fault and its fix", async () => {
  await expect(expectSoundPopups(await open("flawed--hover-out"))).rejects.toThrow(
    /^1 check failed\.\n\nThe tooltip “Saves the draft”: It stays when the pointer has left \[hover-out\][^]*The usual fix/,
  );
});

test("with a trigger it tries nothing else, and one page can be checked twice", async () => {
  const page = await open("sound--native");
  const options = (name) => ({ trigger: page.getByRole("button", { name }), skip: only("opens", "escape") });
  expect((await checkPopups(page, options("Help"))).map(({ name, kind }) => [name, kind])).toEqual([
    ["Help", "popover"],
  ]);
  await expectSoundPopups(page, options("Rename"));
});

test("a box that looks like no popup is checked if it is pointed out", async () => {
  const page = await open();
  const content = '<button onclick="flat.hidden = !flat.hidden">More</button><p id="flat" hidden>Words</p>';
  await page.setContent(content);
  const options = { trigger: page.getByRole("button"), skip: only("opens", "escape") };
  await expect(expectSoundPopups(page, options)).rejects.toThrow("`trigger` opens no popup");
  await page.setContent(content);
  await expect(expectSoundPopups(page, { ...options, popup: page.locator("#flat") })).rejects.toThrow("[escape]");
});

test("the buttons that it presses lead nowhere and send nothing", async () => {
  const page = await open();
  await page.goto(`${site.url}/iframe.html?id=none--pinned`);
  await page.setContent(`<button onclick="fetch('/data', { method: 'POST' }); location = '/away'">Go</button>`);
  expect(await checkPopups(page)).toEqual([]);
  expect(site.heard).toEqual([]);
  expect(page.url()).toContain("iframe.html");
});

test("a selector in place of a locator is refused", async () => {
  await expect(checkPopups(await open(), { trigger: "#open" })).rejects.toThrow("`trigger` must be a locator");
});
