// A press lands on what it was meant for, with a real mouse and a real finger.
import { describe, expect, test } from "vitest";
import { writeLink } from "../../../src/builder/model";
import { sampleCatalogue, showcaseBuild } from "../../../src/builder/sample";
import { equip, PHONE, press, sees, visit, wields } from "./site";

const sample = sampleCatalogue();
const LINK = `?${writeLink(showcaseBuild(sample), sample)}`;

async function middleOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const doubleClick = (page, { x, y }) => page.mouse.dblclick(x, y);
/** Each touch carries its own time, so the two taps are a double tap however busy the machine is. */
async function doubleTap(page, point) {
  const session = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  for (const [step, type] of ["touchStart", "touchEnd", "touchStart", "touchEnd"].entries()) {
    const touchPoints = type === "touchStart" ? [point] : [];
    await session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: start + step * 0.06 });
  }
}

describe.each([
  ["click", doubleClick, {}],
  ["tap", doubleTap, PHONE],
])("a double %s", (_, pressTwice, device) => {
  test.each([/^Weapon:/, /^Chest:/, /^Head slot 1/, /^Petalace:/])("on %s only opens its picker", async (name) => {
    const page = await visit(LINK, device);
    await pressTwice(page, await middleOf(page.getByRole("button", { name })));
    await page.getByRole("combobox", { name: /^Search/ }).fill("qqq");
    await sees(page, "0 found");
    expect(new URL(page.url()).search).toBe(LINK);
  });

  test("on any row in view chooses it, and presses neither the page behind nor the message", async () => {
    const page = await visit(LINK, device);
    for (const nth of [1, 2, 3, 4]) {
      await press(page, /^Weapon:/);
      await page.keyboard.type("maul iii");
      const name = page.locator(".mhr-row-name").nth(nth);
      const weapon = await name.textContent();
      await pressTwice(page, await middleOf(name));
      await wields(page, weapon);
      await page.getByRole("dialog").waitFor({ state: "detached" });
      await page.keyboard.press("Control+z");
      await wields(page, "Ember Sabre III");
    }
  });
});

describe.each([
  ["a phone", PHONE],
  ["a phone on its side", { ...PHONE, viewport: { width: 640, height: 360 } }],
  ["a desktop", {}],
])("on %s, the message", (_, device) => {
  async function expectClearOfDialog(page) {
    const isClear = async () => {
      const message = await page.getByRole("status").filter({ hasText: "No longer fits" }).boundingBox();
      const dialog = await page.getByRole("dialog").boundingBox();
      const isBeside = message.x + message.width <= dialog.x || dialog.x + dialog.width <= message.x;
      return message.height > 30 && (isBeside || dialog.y + dialog.height <= message.y);
    };
    await expect.poll(isClear, { timeout: 5000 }).toBe(true);
  }

  test("covers no dialog that opens after it, nor one that it appears under", async () => {
    const page = await visit(LINK, device);
    await equip(page, "Riptide Sabre III");
    await sees(page, "No longer fits");
    for (const opener of [/^Buffs/, "Share", /^Talisman:/]) {
      await press(page, opener);
      await expectClearOfDialog(page);
      await page.keyboard.press("Escape");
    }
    await press(page, /^Head:/);
    await expectClearOfDialog(page);
    await press(page, "Remove");
    await page.getByRole("button", { name: "Head Choose…" }).waitFor();

    await press(page, /^Talisman:/);
    await press(page, "Clear");
    await sees(page, "No longer fits: Attack Boost Bead, Fire Attack Bead.");
    await expectClearOfDialog(page);
    await press(page, "Undo that");
    await expect.poll(() => page.getByRole("combobox", { name: "Slot 1" }).textContent()).toBe("Size 2");
  });
});
