import type { FrameLocator, Page } from "playwright-core";
import { describe, expect, onTestFinished, test } from "vitest";
import { centreOf, expectFocus, expectGone, heard, press, pressKey, settle, until, pagesOf } from "./app";

const open = pagesOf("places.pages");
const choice = (scope: Page | FrameLocator, text: string) =>
  scope.locator("[role=option],[role=menuitem]", { hasText: text });

async function expectAllToWork(page: Page, scope: Page | FrameLocator = page) {
  const modal = scope.locator(".ttl-modal");
  await press(scope.locator("#open"));
  await expectFocus(scope.locator("#note"));
  expect(await modal.evaluate((element) => getComputedStyle(element).backgroundColor)).toBe("rgb(255, 255, 255)");
  expect(
    await scope
      .locator("#after")
      .evaluate(
        (element) => !!element.closest("[inert]") || !!(element.getRootNode() as ShadowRoot).host?.closest("[inert]"),
      ),
  ).toBe(true);
  await press(scope.locator("#dropdown"));
  await press(choice(scope, "Yew"));
  await until(() => scope.locator("#dropdown").textContent()).toBe("Yew");
  await press(scope.locator("#dropdown"));
  await pressKey(page, "Escape");
  await expectGone(choice(scope, "Yew"));
  await expectFocus(scope.locator("#dropdown"));
  await pressKey(page, "Escape");
  await expectGone(modal);
  await expectFocus(scope.locator("#open"));

  await press(scope.locator("#open-popover"));
  await press(scope.locator("#inside"));
  await pressKey(page, "Tab");
  await expectGone(scope.locator("#popover"));
  await expectFocus(scope.locator("#after"));
}

describe("popups are styled, work and return the focus", () => {
  test("in a small, clipping shadow root that has the stylesheet", async () => {
    await expectAllToWork(await open("InShadowRoot"));
  });

  test("from a shadow root when only the page has the stylesheet", async () => {
    await expectAllToWork(await open("InUnstyledShadowRoot"));
  });

  test("in an iframe, where a press on the page round it closes a popover and keeps the focus", async () => {
    const page = await open("InFrame");
    const frame = page.frameLocator("iframe");
    await expectAllToWork(page, frame);
    await press(frame.locator("#open-popover"));
    await press(page.locator("#outer"));
    await expectGone(frame.locator("#popover"));
    await expectFocus(page.locator("#outer"));
  });

  test("in another window", async () => {
    const page = await open("InOtherWindow");
    const [other] = await Promise.all([page.waitForEvent("popup"), page.click("#detach")]);
    await expectAllToWork(other);
  });
});

test.each(["popup", "root"])("a container on the %s holds a popup and those inside it", async (on) => {
  const page = await open("InContainer", { on });
  await press(page.locator("#open"));
  await press(page.locator("#dropdown"));
  expect(await page.locator("#box > [data-ttl-layer]").count()).toBe(2);
  await press(choice(page, "Yew"));
  expect(await heard(page)).toEqual(["Yew"]);
});

test.each(["video", "div"])("a Modal is visible and usable when a %s fills the screen", async (tag) => {
  const page = await open("OverFullScreen", { tag });
  await page.click("#open");
  await page.click("#yes");
  await expectFocus(page.locator("#yes"));
  expect(await heard(page)).toEqual(["yes"]);
});

test("a list is above the header that its control is in, whatever the header's z-index", async () => {
  const page = await open("UnderHighHeader");
  await press(page.locator("#dropdown"));
  await press(choice(page, "Elm"));
  expect(await heard(page)).toEqual(["Elm"]);
});

test("a menu stays usable when its button shows only under the pointer", async () => {
  const page = await open("RowButtonShownOnHover");
  await page.hover("#row");
  await press(page.locator("#open"));
  await page.mouse.move(...(await centreOf(choice(page, "Archive"))), { steps: 4 });
  await expectGone(page.locator("#open"));
  await press(choice(page, "Archive"));
  expect(await heard(page)).toEqual(["archive"]);
});

describe.each(["mouse", "finger"])("a double press by %s", (by) => {
  async function setUp() {
    const page = await open("DoublePresses");
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setTouchEmulationEnabled", { enabled: by === "finger" });
    onTestFinished(async () => {
      await session.send("Emulation.setTouchEmulationEnabled", { enabled: false });
    });
    // A finger's rows are taller, and the list must still show its last one.
    await page.addStyleTag({ content: ":root { --ttl-item-height: 2rem }" });
    async function doublePress(selector: string, text?: string) {
      const [x, y] = await centreOf(page.locator(selector, text ? { hasText: text } : {}));
      if (by === "mouse") await page.mouse.dblclick(x, y);
      else {
        // The times are given, so that a busy machine cannot make two taps of it.
        const now = Date.now() / 1000;
        for (const [step, type] of (["touchStart", "touchEnd", "touchStart", "touchEnd"] as const).entries()) {
          const touchPoints = type === "touchStart" ? [{ x, y }] : [];
          await session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: now + step * 0.05 });
          await settle(page);
        }
      }
      await settle(page);
      // A key ends the run, so that the next press is a first one.
      await page.keyboard.press("Shift");
    }
    return { page, doublePress };
  }

  test("opens a modal, picks an option that hangs below it, and closes it, each once", async () => {
    const { page, doublePress } = await setUp();
    await doublePress("#open");
    await press(page.locator("#dropdown"));
    await doublePress("[role=option]", "Yew");
    await doublePress("#done");
    expect(await heard(page)).toEqual(["opened", "Yew", "done", "closed"]);
    await expectFocus(page.locator("#open"));
  });

  test("on a menu item does not reach the page behind, and on a button with a tooltip counts twice", async () => {
    const { page, doublePress } = await setUp();
    await press(page.locator("#menu"));
    await doublePress("[role=menuitem]", "Yew");
    await page.hover("#undo");
    await page.getByRole("tooltip").waitFor();
    await doublePress("#undo");
    expect(await heard(page)).toEqual(["Yew", "undo", "undo"]);
  });
});

test("two quick single clicks on one spot are two presses, and the page hears all of the second", async () => {
  const page = await open("DoublePresses");
  await press(page.locator("#menu"));
  const point = await centreOf(choice(page, "Yew"));
  await page.mouse.click(...point);
  await page.mouse.click(...point);
  expect(await heard(page)).toEqual(["Yew", "page down", "page click"]);
});

describe("on a phone", () => {
  test("Back closes the top popup, and Escape still closes one", async () => {
    const page = await open("Nested");
    // A desktop has no Back that asks to close, so the request is made on the browser's own watchers.
    await page.evaluate(() => {
      const watchers: { requestClose(): void }[] = [];
      class Listed extends Reflect.get(window, "CloseWatcher") {
        constructor() {
          super();
          watchers.push(this as never);
        }
        destroy() {
          watchers.splice(watchers.indexOf(this as never), 1);
          super.destroy();
        }
      }
      Object.assign(window, { CloseWatcher: Listed, back: () => watchers.pop()?.requestClose(), watchers });
    });
    const back = () => page.evaluate("back()").then(() => settle(page));
    const shown = () => page.locator(".ttl-surface").count();
    for (const dismiss of [back, () => pressKey(page, "Escape")]) {
      await press(page.locator("#open"));
      await press(page.locator("#dropdown"));
      await dismiss();
      await until(shown).toBe(1);
      await dismiss();
      await until(shown).toBe(0);
      expect(await page.evaluate("watchers.length")).toBe(0);
    }
  });

  test("a modal and its focused field stay above the keyboard", async () => {
    const page = await open("Nested");
    await press(page.locator("#open"));
    await press(page.locator("#note"));
    const setVisibleHeight = (value: number) =>
      page.evaluate((height) => {
        Object.defineProperty(visualViewport, "height", { value: height, configurable: true });
        visualViewport?.dispatchEvent(new Event("resize"));
      }, value);
    const bottomOf = (selector: string) =>
      page.locator(selector).evaluate((each) => each.getBoundingClientRect().bottom);
    await setVisibleHeight(280);
    expect(Math.max(await bottomOf(".ttl-modal"), await bottomOf("#note"))).toBeLessThanOrEqual(280);
    await setVisibleHeight(600);
    expect(await bottomOf(".ttl-backdrop")).toBe(600);
  });
});
