// A press lands on what it was meant for, with a real mouse and a real finger.
import { describe, expect, test } from "vitest";
import { writeLink } from "../../model";
import { sampleCatalogue, showcaseBuild } from "../../sample";
import { equip, PHONE, press, sees, visit } from "./site";

const sample = sampleCatalogue();
const LINK = `?${writeLink(showcaseBuild(sample), sample)}`;

describe.each([
  ["a phone", PHONE],
  ["a phone on its side", { ...PHONE, viewport: { width: 640, height: 360 } }],
  ["a desktop", {}],
])("on %s, the message", (_, device) => {
  async function expectClearOfDialog(page) {
    const [message, dialog] = [
      await page.getByRole("complementary", { name: "Latest change" }).boundingBox(),
      await page.getByRole("dialog").boundingBox(),
    ];
    expect(message.height).toBeGreaterThan(30);
    expect(dialog.y + dialog.height).toBeLessThanOrEqual(message.y);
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
