import { describe, expect, test } from "vitest";
import { box, freshPage, PAGE_SIZE } from "../../tests/support/page";
import { isPressOnScrollbar, scrollUnder } from "./scrollbars";

describe("scrollbars", () => {
  const isOn = (element: Element, [clientX, clientY]: number[], isTrusted = true) =>
    isPressOnScrollbar({ isTrusted, clientX, clientY } as PointerEvent, element);
  // The box spans 100 to 300 across and 50 to 250 down. Its borders are 10 wide, and its scrollbars 20.
  const scroller = (more: string) =>
    freshPage(
      `<style>::-webkit-scrollbar { width: 20px; height: 20px }</style>
       <div id=box style="${box(100, 50, 180, 180)}; border: 10px solid; ${more}"></div>`,
    ).$("box");

  test.each([
    ["ltr", [110, 60], false],
    ["ltr", [269, 219], false],
    ["ltr", [270, 60], true],
    ["ltr", [289, 100], true],
    ["ltr", [290, 100], false],
    ["ltr", [280, 59], false],
    ["ltr", [110, 220], true],
    ["ltr", [150, 239], true],
    ["ltr", [150, 240], false],
    ["ltr", [109, 230], false],
    ["rtl", [110, 100], true],
    ["rtl", [129, 100], true],
    ["rtl", [130, 100], false],
    ["rtl", [289, 100], false],
  ])("in %s text, the point %j is on one: %s", (direction, point, expected) => {
    expect(isOn(scroller(`overflow: scroll; direction: ${direction}`), point)).toBe(expected);
  });

  test("a simulated event is never on one, nor is the gutter of a box that cannot scroll", () => {
    expect(isOn(scroller("overflow: scroll"), [280, 100], false)).toBe(false);
    expect(isOn(scroller("overflow: hidden; scrollbar-gutter: stable"), [280, 100])).toBe(false);
  });

  test("the viewport's lie beyond the root's client area", () => {
    const { documentElement } = freshPage(
      "<style>::-webkit-scrollbar { width: 20px; height: 20px }</style><p style='width: 2000px; height: 2000px'>",
    ).document;
    const [right, bottom] = [PAGE_SIZE.width - 20, PAGE_SIZE.height - 20];
    expect(isOn(documentElement, [right - 1, bottom - 1])).toBe(false);
    expect(isOn(documentElement, [right, 0])).toBe(true);
    expect(isOn(documentElement, [0, bottom])).toBe(true);
  });
});

test.each([
  [[PAGE_SIZE.width - 21, 100], [0, 50], true],
  [[21, 100], [0, 50], true],
  [[100, PAGE_SIZE.height - 21], [50, 0], true],
  [[PAGE_SIZE.width - 22, 100], [0, 50], false],
  [[100, PAGE_SIZE.height - 22], [50, 0], false],
  [[PAGE_SIZE.width - 21, 100], [50, 0], false],
])("a press at %j may have scrolled the page to %j: %s", ([clientX, clientY], [left, top], expected) => {
  const { $, view } = freshPage("<p id=wide style='width: 2000px; height: 2000px'>");
  const read = () => scrollUnder({ clientX, clientY } as PointerEvent, $("wide"));
  const before = read();
  view.scrollTo(left, top);
  expect(read() !== before).toBe(expected);
});
