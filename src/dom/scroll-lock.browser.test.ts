import { expect, test } from "vitest";
import { freshPage } from "../../tests/support/page";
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
  expect(document.querySelector("html[style], body[style]")).toBeNull();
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
