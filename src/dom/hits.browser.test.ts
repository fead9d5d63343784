import { describe, expect, test } from "vitest";
import { box, freshPage, PAGE_SIZE, rootIn } from "../../tests/support/page";
import { ancestry } from "./events";
import { hitsOn, isExempt, isOnScrollbar } from "./hits";
import { prepareModal } from "./modal";
import { openPopups } from "./page";

function setUp(markup: string) {
  const scene = freshPage(markup);
  const hitsAt = (element: Element | null) =>
    hitsOn(scene.page, ancestry(element), openPopups(scene.page)).map(({ name }) => name);
  return { ...scene, ...rootIn(scene.document), hitsAt };
}

test("a pointer is inside the popups whose surface or trigger it is on", () => {
  const { $, popup, hitsAt } = setUp(
    "<b id=a-trigger></b><p id=a><b id=b-trigger></b></p><p id=region-trigger><p id=blank>",
  );
  popup("a");
  popup("b");
  popup("region", { triggerIsOutside: true });
  expect(["a-trigger", "b-trigger", "region-trigger", "blank"].map((id) => hitsAt($(id)))).toEqual([
    ["a"],
    ["b", "a"],
    [],
    [],
  ]);
});

test("a popup with no surface is asked about the target, if there is one", () => {
  const { $, popup, hitsAt } = setUp("<p id=mine><p id=blank>");
  popup("class", { owns: ({ id }) => id === "mine" });
  expect([$("mine"), $("blank"), null].map(hitsAt)).toEqual([["class"], [], []]);
});

test("what was added to the page after a modal belongs to the top modal, unless it is one of our layers", () => {
  const { document, $, add, popup, hitsAt } = setUp("<p id=old>Old</p>");
  popup("lower", { kind: "modal" });
  for (const name of ["middle", "upper"]) {
    const hold = prepareModal(document);
    add(`<div id=${name}-layer data-ttl-layer></div>`);
    hold($(`${name}-layer`));
    popup(name, { kind: "modal" });
    add(`<p id=after-${name}><b id=in-${name}></b></p>`);
  }
  const hold = prepareModal(document);
  add("<div id=top-layer data-ttl-layer></div><p id=overlay><b id=icon></b></p>");
  hold($("top-layer"));
  popup("top", { kind: "modal" });
  popup("list");
  expect(hitsAt($("icon"))).toEqual(["top"]);
  for (const element of [$("old"), $("in-upper"), $("top-layer"), document.body, document.documentElement]) {
    expect(hitsAt(element)).toEqual([]);
  }
});

test("a region is exempt with all that is in it", () => {
  const { $ } = freshPage("<p data-ttl-exempt><b id=toast></b></p><p id=blank>");
  expect(["toast", "blank"].map((id) => isExempt(ancestry($(id))))).toEqual([true, false]);
});

describe("scrollbars", () => {
  const isOn = (element: Element, [clientX, clientY]: number[], isTrusted = true) =>
    isOnScrollbar({ isTrusted, clientX, clientY } as PointerEvent, element);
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
