import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { centreOf, expectFocus, expectGone, heard, press, pressCorner, pressKey, settle, until, pagesOf } from "./app";

const open = pagesOf("libraries.pages");
const WITH_SELECT = ["radix", "mui", "baseUi", "reactAria"];
const LIBRARIES = [...WITH_SELECT, "native"];
const OURS = ["Modal", "Popover"];

const choice = (page: Page, text: string) => page.locator("[role=option],[role=menuitem]", { hasText: text });
const DISMISSALS = [(page: Page) => pressKey(page, "Escape"), pressCorner];

async function expectTypable(page: Page, selector: string) {
  const field = page.locator(selector);
  const before = await field.inputValue();
  await press(field);
  await page.keyboard.type("a b");
  expect(await field.inputValue()).toBe(`${before}a b`);
}

async function expectPageFree(page: Page) {
  const read = () => [
    document.querySelectorAll("[inert]").length,
    ...[document.documentElement, document.body].map((each) => getComputedStyle(each).overflowY),
  ];
  await until(() => page.evaluate(read)).toEqual([0, "visible", "visible"]);
}

describe.each(LIBRARIES)("inside a dialog of %s", (library) => {
  test("lists and menus are not clipped, and one Escape or press closes one layer", async () => {
    const page = await open("OursInTheirs", { library });
    for (const trigger of ["#dropdown", "#combobox", "#menu"].map((id) => page.locator(id))) {
      for (const close of [(each: Page) => press(choice(each, "Yew")), ...DISMISSALS]) {
        await press(trigger);
        await choice(page, "Yew").waitFor();
        await close(page);
        await expectGone(choice(page, "Yew"));
      }
    }
    await page.mouse.move(...(await centreOf(page.locator("#tip"))));
    await page.getByText("A tip").waitFor();
    await pressKey(page, "Escape");
    await expectGone(page.getByText("A tip"));
    expect(await heard(page)).toEqual(["Yew", "Yew", "Yew"]);
    await pressKey(page, "Escape");
    expect((await heard(page)).at(-1)).toBe("theirs closed");
  });

  test.each(OURS)("a %s takes typing and Tab, leaves Escape to a widget, and closes alone", async (ours) => {
    const page = await open("OursInTheirs", { library });
    const trigger = page.locator(`#open-${ours}`);
    for (const dismiss of DISMISSALS) {
      await press(trigger);
      await expectTypable(page, "#note");
      await pressKey(page, "Tab");
      await expectFocus(page.locator("#widget"));
      await pressKey(page, "Escape");
      await pressKey(page, "Shift+Tab");
      await dismiss(page);
      await expectGone(page.locator("#ours"));
      await expectFocus(trigger);
    }
    await expectTypable(page, "#their-field");
    await pressCorner(page);
    await until(() => heard(page)).toEqual(["widget", "ours closed", "widget", "ours closed", "theirs closed"]);
    await expectPageFree(page);
  });

  test("a Modal covers the window and keeps Tab to itself", async () => {
    const page = await open("OursInTheirs", { library });
    await press(page.locator("#open-Modal"));
    expect(await page.locator(".ttl-backdrop").boundingBox()).toEqual({ x: 0, y: 0, width: 800, height: 600 });
    for (const key of ["Tab", "Shift+Tab"]) {
      for (const stop of key === "Tab" ? ["#widget", ".ttl-close", "#note"] : [".ttl-close", "#widget", "#note"]) {
        await page.keyboard.press(key);
        await expectFocus(page.locator(stop));
      }
    }
  });

  test.each([false, true])(
    "an app-wide confirmation is usable, even if the dialog closes: %s",
    async (closesTheirs) => {
      const page = await open("AppWideConfirm", { library, closesTheirs });
      await press(page.locator("#delete"));
      if (closesTheirs) await expectGone(page.locator("#delete"));
      await expectFocus(page.locator("button", { hasText: "Cancel" }));
      await press(page.locator("button", { hasText: "Confirm" }));
      expect(await heard(page)).toEqual(["confirmed"]);
      await (closesTheirs ? expectPageFree(page) : expectFocus(page.locator("#delete")));
    },
  );
});

describe.each(OURS)("inside our %s", (ours) => {
  async function openOurs(library: string) {
    const page = await open("TheirsInOurs", { library, ours });
    await press(page.locator(`#open-${ours}`));
    return page;
  }

  test.each(WITH_SELECT)("a select of %s can be picked from, and closes alone", async (library) => {
    const page = await openOurs(library);
    for (const close of [...DISMISSALS, (each: Page) => press(choice(each, "Oak"))]) {
      await press(page.locator("#select"));
      await choice(page, "Oak").waitFor();
      await close(page);
      await expectGone(choice(page, "Oak"));
    }
    await pressKey(page, "Escape");
    expect(await heard(page)).toEqual(["Oak", "ours closed"]);
    await expectPageFree(page);
  });

  test.each(LIBRARIES)("a popover and a dialog of %s take typing, and close alone", async (library) => {
    const page = await openOurs(library);
    for (const [trigger, field] of [
      ["#popover", "#note"],
      ["#open-theirs", "#their-field"],
    ]) {
      for (const dismiss of DISMISSALS) {
        await press(page.locator(trigger));
        await expectTypable(page, field);
        await dismiss(page);
        await expectGone(page.locator(field));
      }
    }
    await press(page.locator("#open-theirs"));
    await press(page.locator("#dropdown"));
    await press(choice(page, "Yew"));
    await press(page.locator("#dropdown"));
    for (let layer = 0; layer < 3; layer++) await pressKey(page, "Escape");
    expect(await heard(page)).toEqual(["theirs closed", "theirs closed", "Yew", "theirs closed", "ours closed"]);
    await expectPageFree(page);
  });

  test.each(WITH_SELECT)("that is itself in a dialog of %s, their select is on top", async (library) => {
    const page = await open("OursInTheirs", { library, inner: library });
    await press(page.locator(`#open-${ours}`));
    await press(page.locator("#select"));
    await press(choice(page, "Oak"));
    await expectGone(choice(page, "Oak"));
    await press(page.locator("#select"));
    for (let layer = 0; layer < 2; layer++) await pressKey(page, "Escape");
    expect(await heard(page)).toEqual(["Oak", "ours closed"]);
  });
});

test("a popup in a dialog that is a form neither submits it nor blocks it", async () => {
  const page = await open("InDialogThatIsAForm");
  await press(page.locator("#open-Popover"));
  await page.keyboard.type("x\n");
  await press(page.locator("#apply"));
  await page.locator("#note").clear();
  expect(await heard(page)).toEqual([]);
  await page.locator("#save").dispatchEvent("click");
  expect(await heard(page)).toEqual(["submitted"]);
});

test("another library's tooltip gets the first Escape, and our modal the second", async () => {
  const page = await open("TheirTooltip");
  await press(page.locator("#open-Modal"));
  await page.mouse.move(...(await centreOf(page.locator("#tip"))));
  await page.getByText("Their tip").waitFor();
  await settle(page);
  await pressKey(page, "Escape");
  await expectGone(page.getByText("Their tip"));
  expect(await heard(page)).toEqual([]);
  await pressKey(page, "Escape");
  expect(await heard(page)).toEqual(["ours closed"]);
});

describe.each(LIBRARIES)("over a dialog of %s", (library) => {
  test("a toast from before it, from it or from a modal in it works, closes neither, and outlives them", async () => {
    const page = await open("CalledFromCode", { library });
    const undo = page.getByRole("button", { name: "Undo" });
    for (const id of ["#before", "#open-theirs"]) await press(page.locator(id));
    await press(undo);
    await press(page.locator("#inside"));
    for (const key of ["F8", "Tab", "Enter"]) await pressKey(page, key);
    await expectFocus(page.locator("#inside"));
    for (const key of ["Enter", "F8", "Escape"]) await pressKey(page, key);
    await expectGone(undo);
    for (const id of ["#inside", "#open-Modal"]) await press(page.locator(id));
    await press(undo);
    await press(page.locator("#in-ours"));
    for (const key of ["Escape", "Escape"]) await pressKey(page, key);
    await expectGone(page.locator("#inside"));
    await press(undo);
    expect(await heard(page)).toEqual(["undone", "undone", "undone", "ours closed", "theirs closed", "undone"]);
  });

  test("the palette and a question open, and hand the focus back", async () => {
    const page = await open("CalledFromCode", { library });
    await press(page.locator("#open-theirs"));
    await page.locator("#inside").focus();
    for (const key of ["Control+k", "Escape", "Control+k", "Enter"]) await pressKey(page, key);
    await press(page.getByRole("button", { name: "Confirm" }));
    await expectFocus(page.locator("#inside"));
    expect(await heard(page)).toEqual([true]);
  });
});
