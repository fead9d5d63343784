// What a story cannot show: real storage, reloads, two tabs, file dialogs, downloads and scrollbars that take room.
import { readFileSync } from "node:fs";
import path from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { writeCatalogue } from "../../../src/builder/model";
import { generateCatalogue } from "../../../src/builder/sample";
import { addressOf, press, sees, visit, wields, writeFolder } from "./site";

const files = writeCatalogue(generateCatalogue({ seed: 9, weapons: 700 }));
// Only the larger catalogue has a fifteenth tree.
const FOREIGN_LINK = "?a=bow+t15c+0+0+0+0+0+0&b=&c=&e=&f=";

test("the build, buffs included, is in the address and outlasts the tab", async () => {
  const page = await visit();
  await press(page, /^Weapon:/);
  await page.keyboard.type("glacier maul iii\n");
  await press(page, /^Buffs/);
  await page.getByRole("switch", { name: "Keen Air" }).check();
  expect(page.url()).toMatch(/\?a=hammer\+t6c\+.*&g=keen_air\.1$/);
  const later = await visit();
  await sees(later, "Glacier Maul III");
  expect(later.url()).toBe(page.url());
});

test("a link for another catalogue comes back whole once that is loaded, and the catalogue is remembered", async () => {
  const page = await visit(FOREIGN_LINK);
  await sees(page, "Weapon: “bow t15c” is not in this catalogue.");
  await press(page, "Load a catalogue");
  await page.getByLabel("Catalogue folder").setInputFiles(writeFolder("whole", files));
  await sees(page, "Loaded, and remembered");
  await page.reload();
  await sees(page, "Longbow III");
  expect(await page.getByRole("alert").count()).toBe(0);

  await press(page, "Saved");
  await press(page, "Save");
  await page.keyboard.press("Escape");
  await press(page, "Generated catalogue 9");
  await press(page, "Use the built-in one");
  await sees(page, "The built-in catalogue is back.");
  await page.reload();
  await press(page, "Saved");
  await sees(page, "Saved with another catalogue: Generated catalogue 9");
});

test("files add up over several choices, and a bad one is named and changes nothing", async () => {
  const folder = writeFolder("broken", {
    ...files,
    "skills.json": files["skills.json"].replace('"maxLevel":7', '"maxLevel":"7"'),
  });
  const inFolder = (weapons) =>
    Object.keys(files)
      .filter((file) => file.startsWith("weapons") === weapons)
      .map((file) => path.join(folder, file));
  const page = await visit("?a=hammer+t6c+0+0+0+0+0+0&b=&c=&e=&f=");
  const before = await page.getByRole("region", { name: "Results" }).textContent();
  await press(page, "Sample catalogue");
  const input = page.getByLabel("Catalogue files");
  await input.setInputFiles(inFolder(false));
  await sees(page, "Still needed: weapons/greatsword.json");
  await input.setInputFiles(inFolder(true));
  await sees(page, 'skills.json, entry 1 ("Attack Boost"), field maxLevel: expected number');
  expect(await page.locator(".mhr-results").textContent()).toBe(before);
  await input.setInputFiles({
    name: "skills.json",
    mimeType: "application/json",
    buffer: Buffer.from(files["skills.json"]),
  });
  await sees(page, "700 weapons");
});

test("a file that is not UTF-8 is named, with how to save it", async () => {
  const page = await visit();
  await press(page, "Sample catalogue");
  const buffer = Buffer.from(files["skills.json"].replace("Attack", "Épée"), "latin1");
  await page.getByLabel("Catalogue files").setInputFiles({ name: "skills.json", mimeType: "application/json", buffer });
  await sees(page, "skills.json: the file is not UTF-8 text. Open it in your editor, choose Save As");
});

test("a name and Enter equip that very piece, even in a list that is sorted", async () => {
  const page = await visit();
  await press(page, /^Weapon:/);
  await press(page, "Attack");
  await page.keyboard.type("Glacier Maul I\n");
  await wields(page, "Glacier Maul I");
});

test("a catalogue that a newer builder stored is reported and left alone", async () => {
  const page = await visit();
  await sees(page, "Equipment");
  await page.evaluate(
    () =>
      new Promise((done) => {
        indexedDB.open("ttl-workbench.builder").onsuccess = ({ target }) => {
          const transaction = target.result.transaction("catalogue", "readwrite");
          transaction.objectStore("catalogue").put({ version: 2 }, "current");
          transaction.oncomplete = done;
        };
      }),
  );
  for (let visits = 0; visits < 2; visits++) {
    await page.reload();
    await sees(page, "A newer builder stored it in format 2");
  }
});

test("two tabs see each other's saved builds, and full storage loses none", async () => {
  const tabs = [await visit(), await visit()];
  for (const tab of tabs) await press(tab, "Saved");
  for (const [at, tab] of tabs.entries()) {
    await tab.getByLabel("Name this build").fill(`Tab ${at}`);
    await press(tab, "Save");
    await sees(tabs[1 - at], `Tab ${at}`);
  }
  const [page] = tabs;
  await page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler ${count++}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await page.getByLabel("Name this build").fill("One more");
  await press(page, "Save");
  await sees(page, "storage is full");
  expect(await page.getByRole("list", { name: "Saved builds" }).locator("strong").allTextContents()).toEqual([
    "Tab 1",
    "Tab 0",
  ]);
});

test("the card downloads as a PNG with something drawn on it", async () => {
  const page = await visit();
  await press(page, "Share");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download PNG")]);
  expect(download.suggestedFilename()).toBe("Flint-Cleaver-I.png");
  const { width, data } = PNG.sync.read(readFileSync(await download.path()));
  expect(width).toBe(1200);
  expect(data.filter((value, at) => at % 4 === 0 && value > 200).length).toBeGreaterThan(2000);
});

test("the card names every buff that is on", async () => {
  const page = await visit("?a=hammer+t6c+0+0+0+0+0+0&b=&c=&e=&f=&g=keen_air.1+fortify.2");
  await page.evaluate(() => {
    window.drawn = [];
    CanvasRenderingContext2D.prototype.fillText = (text) => window.drawn.push(text);
  });
  await press(page, /^Buffs/);
  const buffs = await page
    .getByRole("switch", { checked: true })
    .evaluateAll((switches) =>
      switches.map((input) => document.getElementById(input.getAttribute("aria-labelledby")).textContent),
    );
  expect(buffs.length).toBe(7);
  await press(page, "Done");
  await press(page, "Share");
  const drawn = await page.evaluate(() => window.drawn.join(" "));
  for (const buff of [...buffs, "Fortify ("]) expect(drawn).toContain(buff);
});

test("the page stays put as it outgrows the window, and under a modal", async () => {
  const page = await visit();
  const placeOfWeapon = () => page.locator(".mhr-gear").first().boundingBox();
  await page.setViewportSize({ width: 1000, height: 4000 });
  const place = await placeOfWeapon();
  await page.setViewportSize({ width: 1000, height: 500 });
  expect(await page.evaluate(() => innerWidth - document.documentElement.clientWidth)).toBeGreaterThan(0);
  expect(await placeOfWeapon()).toEqual(place);
  await press(page, /^Weapon:/);
  await page.getByRole("grid").waitFor();
  expect(await placeOfWeapon()).toEqual(place);
});

test.each(["light", "dark"])(
  "a modal dims the scrollbar's room with the page, in the %s theme",
  async (colorScheme) => {
    const page = await visit();
    await page.emulateMedia({ colorScheme });
    const pixelAt = async (x) =>
      PNG.sync.read(await page.screenshot({ clip: { x, y: 400, width: 1, height: 1 } })).data;
    const undimmed = await pixelAt(1);
    await press(page, /^Weapon:/);
    await page.getByRole("grid").waitFor();
    const [margin, room] = [await pixelAt(1), await pixelAt(page.viewportSize().width - 2)];
    const distance = (from, to) => Math.max(...from.map((channel, at) => Math.abs(channel - to[at])));
    expect(distance(room, margin)).toBeLessThan(distance(undimmed, margin) / 4);
  },
);

test("a picker's columns stay put when a search leaves too few rows to scroll", async () => {
  const page = await visit();
  await press(page, /^Weapon:/);
  const grid = page.getByRole("grid");
  const scrolls = () => grid.evaluate(({ scrollHeight, clientHeight }) => scrollHeight > clientHeight);
  const placeOfColumn = () => grid.getByRole("columnheader").last().boundingBox();
  const place = await placeOfColumn();
  expect(await scrolls()).toBe(true);
  await page.keyboard.type("glacier maul iii");
  await expect.poll(scrolls).toBe(false);
  expect(await placeOfColumn()).toEqual(place);
});

test("each built script begins with the hint to compile it early", async () => {
  const page = await (await fetch(addressOf())).text();
  const scripts = [...page.matchAll(/"\.\/(assets\/[^"]+\.js)"/g)].map(([, file]) => addressOf(file));
  expect(scripts).toHaveLength(2);
  for (const script of scripts) expect(await (await fetch(script)).text()).toMatch(/^\/\/# allFunctionsCalledOnLoad\n/);
});
