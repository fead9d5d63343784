import { describe, expect, test } from "vitest";
import { freshPage } from "../../tests/support/page";
import { focusAfter, focusFirst, focusInto, moveQuietly, tabStops } from "./focus";

const ids = (elements: (Element | null | undefined)[]) => [...new Set(elements.flatMap((each) => each?.id ?? []))];
const FAR_DOWN = "<div style='height: 2000px'></div>";

describe("tab stops", () => {
  test("are in document order, shadow roots included, without what Tab skips", () => {
    const { document, $ } = freshPage(
      "<a id=link href=#></a><a></a><button disabled></button><span id=host></span><input tabindex=-1><p id=own tabindex=0>",
    );
    $("host").attachShadow({ mode: "open" }).innerHTML = "<input id=shadowed>";
    expect(tabStops(document).map(({ id }) => id)).toEqual(["link", "shadowed", "own"]);
  });

  test.each([
    ["type=radio name=a", "type=radio name=a checked", ["second"]],
    ["type=radio name=a", "type=radio name=a", ["first", "second"]],
    ["type=radio name=a", "type=radio name=b checked", ["first", "second"]],
    ["type=radio", "type=radio checked", ["first", "second"]],
    ["type=checkbox name=a", "type=checkbox name=a checked", ["first", "second"]],
    ["type=checkbox name=a", "type=radio name=a checked", ["first", "second"]],
    ["type=radio name=a", "type=checkbox name=a checked", ["first", "second"]],
    ["type=radio name=a", "type=radio name=a checked form=other", ["first", "second"]],
  ])("of <input %s> and <input %s> are %j", (first, second, expected) => {
    const { document } = freshPage(`<input id=first ${first}><input id=second ${second}><form id=other>`);
    expect(ids(tabStops(document))).toEqual(expected);
  });
});

describe("focusFirst", () => {
  test("skips what will not take the focus, and does not scroll", () => {
    const { document, view, $ } = freshPage(`<input id=hidden hidden>${FAR_DOWN}<input id=far><input id=last>`);
    const unfocusable = document.createElementNS("urn:example", "thing");
    expect(focusFirst([null, unfocusable, $("hidden"), $("far"), $("last")])).toBe(true);
    expect([document.activeElement, view.scrollY]).toEqual([$("far"), 0]);
    expect(focusFirst([undefined, $("hidden")])).toBe(false);
  });

  test("is content with an element that has the focus already, or hands it on", () => {
    const { document, $ } = freshPage("<input id=first><input id=second><input id=third>");
    $("first").focus();
    focusFirst([$("first"), $("third")]);
    expect(document.activeElement).toBe($("first"));
    $("second").addEventListener("focus", () => $("third").focus());
    focusFirst([$("second"), $("first")]);
    expect(document.activeElement).toBe($("third"));
  });
});

test.each([
  ["what is marked", "<input><input id=expected data-autofocus>"],
  ["content before the close button", "<button class=ttl-close></button><input id=expected>"],
  ["the close button before a frame", "<iframe></iframe><button id=expected class=ttl-close></button>"],
])("focus moves into %s", (_, markup) => {
  const { document, $ } = freshPage(`<div id=surface tabindex=-1>${markup}</div>`);
  focusInto($("surface"));
  expect(document.activeElement?.id).toBe("expected");
});

test("focus moves to the surface itself if it has no controls, and stays where a child has put it", () => {
  const { document, $ } = freshPage("<p id=text tabindex=-1></p><p id=form><input><input id=chosen>");
  focusInto($("text"));
  expect(document.activeElement).toBe($("text"));
  $("chosen").focus();
  focusInto($("form"));
  expect(document.activeElement).toBe($("chosen"));
});

test("in a long surface it moves to the text, and not to a control that is out of view", () => {
  const { document, $ } = freshPage(
    `<div id=surface><div id=text style="height: 99px; overflow: auto">${FAR_DOWN}<input>`,
  );
  focusInto($("surface"));
  expect([document.activeElement, $("text").scrollTop]).toEqual([$("text"), 0]);
});

test("a control that is marked is scrolled into view", () => {
  const { document, $ } = freshPage(
    `<div id=surface style="height: 99px; overflow: auto">${FAR_DOWN}<input id=far data-autofocus>`,
  );
  focusInto($("surface"));
  expect([document.activeElement, $("surface").scrollTop > 1900]).toEqual([$("far"), true]);
});

test("a quiet move ends even if it throws", () => {
  const { document, page } = freshPage();
  const move = () => {
    throw new Error(`Moving: ${page.movingFocus}`);
  };
  expect(() => moveQuietly(document, move)).toThrow("Moving: true");
  expect(page.movingFocus).toBe(false);
});

test("focus goes on after the trigger as Tab would: past the layer, and scrolling", () => {
  const { document, view, $ } = freshPage(`<input><input id=trigger><p id=layer><input></p>${FAR_DOWN}<input id=next>`);
  expect(focusAfter($("trigger"), $("layer"))).toBe(true);
  expect(document.activeElement).toBe($("next"));
  expect(view.scrollY).toBeGreaterThan(0);
  expect(focusAfter($("next"), $("layer"))).toBe(false);
});
