import { expect, test } from "vitest";
import { freshPage, PAGE_SIZE } from "../../tests/support/page";
import { prepareScrollLock } from "./scroll-lock";

const TALL = "<div id=content style='height: 2000px'></div>";

test.each([
  ["a page that scrolls", TALL],
  ["a short page", "<div id=content></div>"],
])("locking %s shifts nothing, and unlocking leaves no trace", (_, markup) => {
  const { document, $ } = freshPage(markup);
  const width = $("content").offsetWidth;
  const unlock = prepareScrollLock(document)();
  expect(getComputedStyle(document.body).overflow).toBe("hidden");
  expect(getComputedStyle(document.documentElement).overflow).toBe("visible");
  expect($("content").offsetWidth).toBe(width);
  unlock();
  expect(getComputedStyle(document.body).overflow).toBe("visible");
  expect(document.documentElement.getAttributeNames()).toEqual([]);
  expect(document.adoptedStyleSheets).toHaveLength(0);
});

test("where the root has an overflow of its own, the root is locked and not the body", () => {
  const { document } = freshPage(`<style>html { overflow: scroll }</style>${TALL}`);
  prepareScrollLock(document)();
  expect(getComputedStyle(document.documentElement).overflow).toBe("hidden");
  expect(getComputedStyle(document.body).overflow).toBe("visible");
});

test("a lock that was prepared under another keeps the scrollbar's room when it takes over", () => {
  const { document, $ } = freshPage(TALL);
  const width = $("content").offsetWidth;
  const unlock = prepareScrollLock(document)();
  const lock = prepareScrollLock(document);
  unlock();
  lock();
  expect($("content").offsetWidth).toBe(width);
});

test("the page's own adopted sheets stay, and its inline overflow is overruled", () => {
  const { document, view } = freshPage(TALL);
  const own = new view.CSSStyleSheet();
  document.body.style.overflow = "auto";
  const unlock = prepareScrollLock(document)();
  document.adoptedStyleSheets.push(own);
  expect(getComputedStyle(document.body).overflow).toBe("hidden");
  unlock();
  expect([...document.adoptedStyleSheets]).toEqual([own]);
  expect(getComputedStyle(document.body).overflow).toBe("auto");
});

test("the scrollbar's room is given up if the page's own styles stopped it from scrolling meanwhile", () => {
  const { document, $ } = freshPage(`<style>.app { overflow: hidden }</style>${TALL}`);
  const unlock = prepareScrollLock(document)();
  document.body.className = "app";
  unlock();
  expect($("content").offsetWidth).toBe(PAGE_SIZE.width);
});

test("a document with no adopted sheets, as in jsdom, is left alone", () => {
  const { document } = freshPage(TALL);
  Object.defineProperty(document, "adoptedStyleSheets", { value: undefined });
  const unlock = prepareScrollLock(document)();
  expect(getComputedStyle(document.body).overflow).toBe("visible");
  unlock();
});
