import { expect, test } from "vitest";
import { freshPage, openLayer, rootIn } from "../../tests/support/page";
import { hitsOn, isExempt } from "./hits";
import { prepareModal } from "./modal";
import { openPopups } from "./page";
import { ancestry } from "./tree";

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
  function openModal(name: string) {
    const render = () => (add(`<div id=${name}-layer data-ttl-layer></div>`), $(`${name}-layer`));
    openLayer(popup(name, { kind: "modal" }), document, render, prepareModal(document));
  }
  popup("lower", { kind: "modal" });
  for (const name of ["middle", "upper"]) {
    openModal(name);
    add(`<p id=after-${name}><b id=in-${name}></b></p>`);
  }
  openModal("top");
  add("<p id=overlay><b id=icon></b></p>");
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
