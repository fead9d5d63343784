import { expect, test } from "vitest";
import { freshPage } from "../../tests/support/page";
import { overrideStyle } from "./inline-style";

test("an override beats an important rule, and leaves no attribute behind", () => {
  const { $ } = freshPage("<style>p { z-index: 1 !important }</style><p id=text>");
  const restore = overrideStyle($("text"), { "z-index": "5" });
  expect(getComputedStyle($("text")).zIndex).toBe("5");
  restore();
  expect($("text").hasAttribute("style")).toBe(false);
});

test("it puts back the element's own values, with their priority", () => {
  const { $ } = freshPage("<p id=text style='top: 1px !important; left: 2px;'>");
  overrideStyle($("text"), { top: "3px", left: "4px", right: "5px" })();
  const { style } = $("text");
  expect([style.top, style.left, style.right]).toEqual(["1px", "2px", ""]);
  expect(["top", "left"].map((key) => style.getPropertyPriority(key))).toEqual(["important", ""]);
});
