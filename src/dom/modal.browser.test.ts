import { describe, expect, test } from "vitest";
import { freshPage, openLayer, rootIn } from "../../tests/support/page";
import { Layer } from "./layer";
import { prepareModal } from "./modal";

function setUp(markup: string) {
  const scene = freshPage(markup);
  const { document, $, add } = scene;
  const { popup } = rootIn(document);
  /** `portals` is what the modal's children put into the page as it mounts. */
  function openModal(id = "modal", portals = "") {
    const layer = `<div id=${id} data-ttl-layer data-state=open style="position: fixed; z-index: 1000"><p></p></div>`;
    const render = () => (add(layer + portals), $(id));
    return openLayer(popup(id, { kind: "modal" }), document, render, prepareModal(document));
  }
  const inert = () => [...document.querySelectorAll("[inert]")].map(({ id }) => id);
  const isLocked = () => getComputedStyle(document.body).overflow === "hidden";
  const zIndexOf = (id: string) => getComputedStyle($(id)).zIndex;
  return { ...scene, popup, openModal, inert, isLocked, zIndexOf };
}

const mutationsSeen = () => Promise.resolve();
const APP = "<div id=app>App</div>";

describe("the page behind a modal", () => {
  test("is inert and locked until the modal lets go, and keeps an inert of its own", () => {
    const { openModal, inert, isLocked } = setUp(`${APP}<p id=off inert>`);
    const release = openModal();
    expect([inert(), isLocked()]).toEqual([["app", "off"], true]);
    release();
    expect([inert(), isLocked()]).toEqual([["off"], false]);
  });

  test("leaves out an empty div, where a child may portal to, but not a backdrop or an app's empty container", () => {
    const { $, openModal, inert } = setUp(
      "<div id=slot></div><div id=app></div><input id=field><div id=backdrop style='position: fixed'></div>",
    );
    Object.assign($("app"), { __reactContainer$key: {}, other: 1 });
    Object.assign($("slot"), { _reactListening: true });
    openModal("modal", "<p id=portal>");
    expect(inert()).toEqual(["app", "field", "backdrop"]);
  });

  test("spares an exempt region, and only that", () => {
    const { openModal, inert } = setUp("<div id=app><p id=text></p><p id=toasts data-ttl-exempt><b></b></p></div>");
    openModal();
    expect(inert()).toEqual(["text"]);
  });

  test("includes a lower modal, and stays locked until the last has gone, in any order", () => {
    const { $, openModal, inert, isLocked } = setUp(APP);
    const [first, second, third] = ["first", "second", "third"].map((id) => openModal(id));
    expect(inert()).toEqual(["app", "first", "second"]);
    $("second").dataset.state = "closed";
    second?.();
    third?.();
    expect([inert(), isLocked()]).toEqual([["app", "second"], true]);
    first?.();
    expect([inert(), isLocked()]).toEqual([["second"], false]);
  });

  test("includes a modal that mounted in the same commit", () => {
    const { document, $, add, popup, inert } = setUp(APP);
    const settings = { needsLift: false, onLost() {} };
    const layers = ["first", "second", "third"].map(
      (id) => new Layer(popup(id, { kind: "modal" }), document.body, settings),
    );
    add("<p id=first data-ttl-layer><p id=second data-ttl-layer><p id=third data-ttl-layer><p id=portal>");
    // Not in the order of their opening.
    for (const layer of layers.toReversed()) {
      layer.element = $(layer.popup.name);
      layer.behave(prepareModal(document));
      layer.enter(() => {});
    }
    expect(inert()).toEqual(["app", "first", "second"]);
  });
});

describe("what must stay above the backdrop", () => {
  test.each([
    ["a floating portal is level with it", "<p id=it style='position: fixed'>", "1000"],
    ["a portal's wrapper is looked into", "<div><p id=it style='position: absolute; z-index: 5'></div>", "1000"],
    ["one that is higher stays so", "<p id=it style='position: fixed; z-index: 2000'>", "2000"],
    ["a plain element is left alone", "<p id=it>", "auto"],
    ["one of our layers is left alone", "<p id=it data-ttl-layer style='position: fixed'>", "auto"],
  ])("%s", (_, portal, expected) => {
    const { openModal, zIndexOf } = setUp(APP);
    openModal("modal", portal);
    expect(zIndexOf("it")).toBe(expected);
  });

  test("a portal that is level with it already is not touched, nor is the page beneath", () => {
    const { $, openModal, zIndexOf } = setUp("<style>#it { z-index: 1000 } p { position: fixed }</style><p id=page>");
    openModal("modal", "<p id=it>");
    expect([$("it").hasAttribute("style"), zIndexOf("page")]).toEqual([false, "auto"]);
  });

  test("an exempt region that comes before it goes one higher, and back when the modal closes", () => {
    const { $, openModal, zIndexOf } = setUp("<div><p id=region data-ttl-exempt><b style='position: relative'></div>");
    const release = openModal();
    expect([zIndexOf("region"), $("region").style.position]).toEqual(["1001", "relative"]);
    release();
    expect($("region").hasAttribute("style")).toBe(false);
  });

  test.each(["fixed", "absolute"])("of a region with a %s child, the child is raised and nothing moves", (position) => {
    const { $, openModal, zIndexOf } = setUp(
      `<p id=region data-ttl-exempt><i></i><b id=toast style='position: ${position}'></b></p>`,
    );
    openModal();
    expect([$("region").hasAttribute("style"), zIndexOf("toast"), $("toast").style.position]).toEqual([
      false,
      "1001",
      position,
    ]);
  });
});

describe("while a modal is open", () => {
  test("a new portal is raised without lifting the inert from the page", async () => {
    const { $, add, openModal, zIndexOf } = setUp(`${APP}<div id=slot></div><p id=region data-ttl-exempt></p>`);
    openModal();
    const seen: MutationRecord[] = [];
    new MutationObserver((records) => seen.push(...records)).observe($("app"), { attributes: true });
    add("<p id=first style='position: fixed'>");
    add("<p id=second style='position: fixed'>", $("slot"));
    add("<b></b>", $("region"));
    await mutationsSeen();
    await mutationsSeen();
    expect([zIndexOf("first"), zIndexOf("second"), seen]).toEqual(["1000", "1001", []]);
  });

  test("a portal that is raised twice gets its own style back", async () => {
    const { $, add, openModal, zIndexOf } = setUp(APP);
    const release = openModal("modal", "<p id=portal style='position: fixed; z-index: 5'>");
    $("modal").style.zIndex = "2000";
    add("<p>");
    await mutationsSeen();
    expect(zIndexOf("portal")).toBe("2000");
    release();
    expect(zIndexOf("portal")).toBe("5");
  });

  test("a new exempt region is spared", async () => {
    const { $, add, openModal, inert } = setUp("<div id=app><p id=text></p></div><p data-ttl-exempt></p>");
    openModal();
    add("<p data-ttl-exempt></p>", $("app"));
    await mutationsSeen();
    expect(inert()).toEqual(["text"]);
  });

  test("what appears beside an exempt region is inert", async () => {
    const { $, add, openModal, inert } = setUp("<div id=app><p data-ttl-exempt></p></div>");
    openModal();
    add("<p></p>");
    add("<p id=late></p>", $("app"));
    await mutationsSeen();
    expect(inert()).toEqual(["late"]);
  });

  test("a change in the modal's own content does not set off a look at the page", async () => {
    const { $, add, openModal, zIndexOf } = setUp(APP);
    openModal("modal", "<p id=portal>");
    $("portal").style.position = "fixed";
    add("<b></b>", $("modal"));
    await mutationsSeen();
    expect(zIndexOf("portal")).toBe("auto");
  });

  test("and no longer, the page is watched", async () => {
    const { add, openModal, zIndexOf } = setUp(APP);
    openModal()();
    add("<p id=portal style='position: fixed'>");
    await mutationsSeen();
    expect(zIndexOf("portal")).toBe("auto");
  });
});
