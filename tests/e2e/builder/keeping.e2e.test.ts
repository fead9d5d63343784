// No build is lost or changed by a link, a catalogue, a reload, another tab or the Back button.
import { describe, expect, test } from "vitest";
import { parseCatalogue, withWeapon, writeCatalogue, writeGear, writeLink } from "../../../src/builder/model";
import { generateCatalogue, randomBuild, sampleCatalogue, showcaseBuild } from "../../../src/builder/sample";
import stored from "./fixtures/stored-by-0.1.0.json";
import { addressOf, equip, PHONE, press, sees, visit, wields, writeFolder } from "./site";

const sample = sampleCatalogue();
const FRIENDS = `?${writeLink(showcaseBuild(sample), sample)}`;
const files = writeCatalogue(generateCatalogue({ seed: 9, weapons: 700 }));
const other = parseCatalogue(files);
const foreign = withWeapon(
  randomBuild(other, 1),
  other.weapons.find(({ type, id }) => type === "bow" && id === "t15c"),
);

const dialogs = (page) => page.getByRole("dialog").count();
const recent = (page) => page.getByRole("list", { name: "Recent builds" }).locator("strong").allTextContents();
const sharedLink = (page) => page.getByLabel("Link to this build").inputValue();
async function switchABuff(page) {
  await press(page, /^Buffs/);
  await page.getByRole("switch", { name: "Keen Air" }).click();
  await press(page, "Done");
}
async function startAnew(page) {
  await press(page, "More");
  await page.getByRole("menuitem", { name: "New build" }).click();
}

describe("a link that was made with another catalogue", () => {
  test.each([
    [writeLink(foreign, other), "another catalogue, “Generated catalogue 9”"],
    [writeGear(foreign), "another catalogue, which its link does not name"],
  ])("is shared and saved whole: %#", async (link, needs) => {
    const page = await visit(`?${link}`);
    await press(page, "Share");
    expect(await sharedLink(page)).toBe(addressOf(`?${link}`));
    await sees(page, `It needs ${needs}.`);
    await page.keyboard.press("Escape");
    await press(page, "Saved");
    await press(page, "Save");
    await sees(page, `Saved as “Bow”. The whole link is kept. It needs ${needs}.`);
    await page.keyboard.press("Escape");
    await startAnew(page);

    await press(page, "Sample catalogue");
    await page.getByLabel("Catalogue folder").setInputFiles(writeFolder("other", files));
    await sees(page, "Loaded, and remembered");
    await page.keyboard.press("Escape");
    await press(page, "Saved");
    await press(page, "Load Bow");
    await wields(page, foreign.weapon.name);
    expect(await page.getByRole("alert").count()).toBe(0);
    await expect.poll(() => page.url()).toBe(addressOf(`?${link}`));
  });

  test("says first that it was cut short, if it was, and promises no more than it holds", async () => {
    const link = writeLink(foreign, other);
    const page = await visit(`?${link.slice(0, link.indexOf("&f=") + 8)}`);
    const notice = await page.getByRole("alert").innerText();
    expect(notice).toMatch(/^This link was cut short.*\s+Decorations: the link was cut short/);
    expect(notice).toContain("“Generated catalogue 9”. Load that catalogue to see what came before the cut.");
    expect(notice).not.toContain("whole");
  });

  test("is among the recent builds once it has been changed", async () => {
    const link = `?${writeLink(foreign, other)}`;
    const page = await visit(link);
    await switchABuff(page);
    await sees(page, "The link as it came is under Saved.");
    await press(page, "Saved");
    await press(page, /^Open Bow/);
    await expect.poll(() => page.url()).toBe(addressOf(link));
  });
});

test("an unsaved build outlasts its tab, a friend's link and a change to that", async () => {
  const first = await visit();
  await equip(first, "Glacier Maul II");
  await equip(first, "Glacier Maul III");
  const own = first.url();
  await first.close();
  const page = await visit(FRIENDS);
  await switchABuff(page);
  await press(page, "Saved");
  expect(await recent(page)).toEqual(["Ember Sabre III", "Glacier Maul III"]);
  await press(page, /^Open Glacier Maul III/);
  await expect.poll(() => page.url()).toBe(own);
});

describe("the focus stays near a control that goes away:", () => {
  const hasFocus = (locator) => locator.and(locator.page().locator(":focus")).waitFor();

  test("Dismiss", async () => {
    const page = await visit(FRIENDS.slice(0, -9));
    await page.getByRole("button", { name: "Dismiss" }).press("Enter");
    await page.getByRole("alert").waitFor({ state: "detached" });
    await page.locator("main :focus").waitFor();
  });

  test("a slot that Undo takes away", async () => {
    const page = await visit();
    await press(page, /^Talisman/);
    await page.getByRole("combobox", { name: "Slot 1" }).click();
    await page.getByRole("option", { name: "Size 2" }).click();
    await press(page, "Done");
    await page.getByRole("dialog").waitFor({ state: "detached" });
    await page.getByRole("button", { name: /^Talisman slot 1/ }).press("Control+z");
    await hasFocus(page.getByRole("button", { name: "Talisman Choose…" }));
  });

  test("a field that Undo disables", async () => {
    const page = await visit();
    await press(page, /^Talisman/);
    await page.getByRole("combobox", { name: "Skill 1" }).click();
    await page.getByRole("option", { name: /^Attack Boost/ }).click();
    await page.getByRole("combobox", { name: "Level 1" }).press("Control+z");
    await hasFocus(page.getByRole("combobox", { name: "Skill 1" }));
  });
});

test("a build that was undone is kept when the next change ends Redo", async () => {
  const page = await visit();
  await equip(page, "Glacier Maul III");
  await press(page, "Undo");
  await equip(page, "Ember Sabre II");
  await press(page, "Saved");
  expect(await recent(page)).toEqual(["Glacier Maul III"]);
});

test("undo and redo outlast a reload, and a link that is opened in the same tab", async () => {
  const page = await visit();
  await equip(page, "Glacier Maul II");
  await equip(page, "Glacier Maul III");
  await press(page, "Undo");
  await page.reload();
  await press(page, "Redo");
  await wields(page, "Glacier Maul III");
  await page.goto(addressOf(FRIENDS));
  for (const weapon of ["Glacier Maul III", "Glacier Maul II", "Flint Cleaver I"]) {
    await press(page, "Undo");
    await wields(page, weapon);
  }
});

test("a new or untouched build stays so on a reload, whatever other tabs do", async () => {
  const [untouched, renewed, busy] = [await visit(), await visit(FRIENDS), await visit()];
  await startAnew(renewed);
  await equip(busy, "Glacier Maul III");
  for (const page of [untouched, renewed]) {
    await page.reload();
    await wields(page, "Flint Cleaver I");
  }
});

test("with storage forbidden, the build stays in the address and the user is told", async () => {
  const page = await visit("../elsewhere.html");
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Forbidden", "SecurityError");
        },
      });
  });
  await page.goto(addressOf());
  await equip(page, "Glacier Maul III");
  await sees(page, "Copy this one's link before you leave it.");
  await page.reload();
  await wields(page, "Glacier Maul III");
});

describe.each([
  ["a desktop", {}],
  ["a phone", PHONE],
])("Back, on %s,", (_, device) => {
  async function arrive() {
    const page = await visit("../elsewhere.html", device);
    await page.goto(addressOf(FRIENDS));
    return page;
  }
  async function expectBackToLeave(page) {
    await page.waitForFunction(() => history.state.depth === 0);
    await page.goBack();
    expect(await page.title()).toBe("Elsewhere");
  }

  test("closes a picker with its list, and then leaves", async () => {
    const page = await arrive();
    await press(page, /^Weapon:/);
    await page.getByRole("combobox", { name: "Element" }).click();
    await page.goBack();
    await expect.poll(() => dialogs(page)).toBe(0);
    expect(page.url()).toBe(addressOf(FRIENDS));
    await expectBackToLeave(page);
  });

  test("closes one dialog at a time, and keeps what was changed in one", async () => {
    const page = await arrive();
    await press(page, /^Buffs/);
    await page.getByRole("switch", { name: "Keen Air" }).click();
    await page.goBack();
    await press(page, "Saved");
    expect(page.url()).toMatch(/g=keen_air\.1$/);
    await press(page, "Save");
    await press(page, /^More for/);
    await page.getByRole("menuitem", { name: "Rename…" }).click();
    await page.goBack();
    await page.getByLabel("New name").waitFor({ state: "detached" });
    expect(await dialogs(page)).toBe(1);
    await page.goBack();
    await expect.poll(() => dialogs(page)).toBe(0);
    await expectBackToLeave(page);
  });

  test("leaves at once after popups were closed in other ways, or by a reload", async () => {
    const page = await arrive();
    await equip(page, "Glacier Maul III");
    await press(page, "More");
    await page.getByRole("menuitem", { name: "Load a catalogue…" }).click();
    await page.keyboard.press("Escape");
    await press(page, /^Buffs/);
    await page.getByRole("switch", { name: "Keen Air" }).click();
    await page.reload();
    await wields(page, "Glacier Maul III");
    await expectBackToLeave(page);
    await page.goForward();
    await wields(page, "Glacier Maul III");
    expect(page.url()).toMatch(/g=keen_air\.1$/);
  });
});

test("all that version 0.1.0 stored opens whole, and is left as it was", async () => {
  const page = await visit("../elsewhere.html");
  await page.evaluate(({ localStorage: items, catalogue }) => {
    Object.assign(localStorage, items);
    const opening = indexedDB.open("ttl-workbench.builder");
    opening.onupgradeneeded = () => opening.result.createObjectStore("catalogue").put(catalogue, "current");
    return new Promise((done) => (opening.onsuccess = () => done()));
  }, stored);
  const showsRaw = (raw) => page.getByRole("group", { name: "Effective raw" }).getByText(raw).first().waitFor();
  await page.goto(addressOf());
  await showsRaw("307.56");
  expect(await page.locator("html").getAttribute("data-ttl-theme")).toBe("dark");
  await press(page, "Saved");
  await press(page, "Load Own bow");
  await showsRaw("233.00");
  await press(page, "Saved");
  expect(await recent(page)).toEqual(["Festival Maul"]);
  await press(page, "Save");
  await sees(page, "Already saved as “Own bow”.");
  await press(page, "Load Ember ß 竜");
  await sees(page, "This build was made with another catalogue, “Sample catalogue”");
  await press(page, "Load a catalogue");
  await press(page, "Use the built-in one");
  await page.keyboard.press("Escape");
  await showsRaw("295.32");
  expect(await page.getByRole("alert").count()).toBe(0);
  const savedIn = (items) => Object.fromEntries(Object.entries(items).filter(([key]) => key.includes(".saved.")));
  expect(savedIn(JSON.parse(await page.evaluate(() => JSON.stringify(localStorage))))).toEqual(
    savedIn(stored.localStorage),
  );
});

test("the unsaved build of version 0.1.0 is kept when the first visit is by a friend's link", async () => {
  const page = await visit("../elsewhere.html");
  const key = "ttl-workbench.builder.last-build.v1";
  await page.evaluate((items) => void Object.assign(localStorage, items), { [key]: stored.localStorage[key] });
  await page.goto(addressOf(FRIENDS));
  await switchABuff(page);
  await press(page, "Saved");
  expect(await recent(page)).toContain("Festival Maul");
});
