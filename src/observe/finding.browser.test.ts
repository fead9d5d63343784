import { describe, expect, test, vi } from "vitest";
import { click, hover, pressEscape } from "../testing";
import { poll, settle } from "../checks/input/waiting";
import { show, watch } from "./fixtures/watch";

const opens = (markup: string, how = "$('p').hidden = false") =>
  `<div class="anchor"><button id="t" onclick="${how}">Open</button>${markup}</div>`;

describe("it finds", () => {
  test.each([
    [
      "a menu",
      opens(`<ul id="p" role="menu" class="sheet below" hidden><li role="menuitem">One</ul>`),
      "popup menu Open",
    ],
    ["a box with no role", opens(`<div id="p" class="sheet below" hidden><a href="#">One</a></div>`), "popup Open"],
    ["a box with no role and no background", opens(`<div id="p" class="below" hidden>One<br>Two</div>`), "popup Open"],
    [
      "a modal with no role, inside its backdrop",
      opens(`<div id="p" class="backdrop" hidden><div class="sheet centre"><h2>Terms</h2></div></div>`),
      "modal Terms",
    ],
    [
      "a modal with no role, beside its backdrop",
      opens(`<div id="p" hidden><div class="backdrop"></div><div class="sheet centre"><h2>Terms</h2></div></div>`),
      "modal Terms",
    ],
    [
      "a modal whose backdrop and box have a button's role",
      opens(
        `<div id="p" role="button" class="backdrop" hidden><div role="button" tabindex="0" class="sheet centre"><h2>Terms</h2></div></div>`,
      ),
      "modal Terms",
    ],
    [
      "a box with a made-up role",
      opens(`<div id="p" role="dropdown" class="sheet below" hidden>One</div>`),
      "popup Open",
    ],
    [
      "a menu with a transparent layer over the page",
      opens(`<div id="p" hidden><div style="position:fixed;inset:0"></div><div class="sheet below">One</div></div>`),
      "popup Open",
    ],
    [
      "a dialog whose role is on a wrapper of no size",
      opens(
        `<div id="p" role="dialog" aria-label="Terms" hidden><div class="backdrop"></div><div class="sheet centre">Text</div></div>`,
      ),
      "modal dialog Terms",
    ],
    [
      "a native dialog",
      opens(`<dialog id="p" aria-label="Terms">Text</dialog>`, "$('p').showModal()"),
      "modal dialog Terms",
    ],
    ["a native popover", `<button id="t" popovertarget="p">Open</button><div id="p" popover>Text</div>`, "popup Open"],
    [
      "a manual popover that a button opens",
      `<button id="t" popovertarget="p">Open</button><div id="p" popover="manual">Text</div>`,
      "popup Open",
    ],
    [
      "a drawer that slides in",
      opens(
        `<div id="p" class="sheet" style="position:fixed;inset:0 0 0 auto;translate:100%;transition:translate .1s"><h2>Cart</h2></div>`,
        "$('p').style.translate = '0'",
      ),
      "popup Cart",
    ],
    [
      "a box that fades in by its parent's class",
      `<style>#p { opacity: 0; transition: opacity .1s } .on #p { opacity: 1 }</style>` +
        opens(`<div id="p" class="sheet below">One</div>`, "this.parentElement.classList.add('on')"),
      "popup Open",
    ],
    [
      "a list that pushes the page down, if a combobox owns it",
      `<input id="t" role="combobox" aria-label="Fruit" aria-controls="p" onclick="$('p').hidden = false"><ul id="p" role="listbox" hidden><li role="option">Fig</ul>`,
      "popup listbox Fruit",
    ],
    [
      "a dialog once, although it holds a list",
      opens(
        `<div id="p" role="dialog" aria-label="Find" class="sheet centre" hidden><ul role="listbox"><li role="option">Fig</ul></div>`,
      ),
      "popup dialog Find",
    ],
  ])("%s", async (_, markup, expected) => {
    const $ = show(markup);
    const page = watch();
    expect(await page.open()).toEqual([]);
    await click($("t"));
    expect(await page.open()).toEqual([expected]);
    expect(page.observer.popups()[0]?.trigger).toBe($("t"));
  });

  test("a tooltip that only styles show", async () => {
    const $ =
      show(`<style>#t span { display: none } #t:hover span { display: block; position: absolute; top: 100% }</style>
      <div id="t" class="anchor">Fuel <span class="sheet">No fuel!</span></div>`);
    const page = watch();
    await page.atRest();
    await hover($("t"));
    expect(await page.open()).toEqual(["tooltip No fuel!"]);
  });

  test("a popup in a shadow root, with slotted content and its trigger", async () => {
    const $ = show(`<x-menu id="host"><template shadowrootmode="open">
      <div style="position:relative"><button onclick="this.nextElementSibling.hidden = false">More</button><div hidden
        style="position:absolute;top:100%;background:#fff;width:120px"><slot></slot></div></div>
      </template><a id="item" href="#">Rename</a></x-menu>`);
    const page = watch();
    const trigger = $("host").shadowRoot!.querySelector("button")!;
    await click(trigger);
    expect(await page.open()).toEqual(["popup More"]);
    expect(page.observer.popups()[0]?.trigger).toBe(trigger);
    $("item").onclick = (event) => event.preventDefault();
    await click($("item"));
    expect((await page.story()).at(-1)).toBe("Click Rename | More stayed: the press was inside it");
  });

  test("a dialog only once, although its wrapper outlasts it", async () => {
    const $ = show(
      opens(`<div id="p" style="position:fixed;inset:0" hidden><div id="fading"><div role="dialog" aria-modal="true"
        aria-label="Terms" class="sheet"><button id="done" onclick="$('fading').style.opacity = 0">Done</button></div></div></div>`),
    );
    const page = watch();
    await click($("t"));
    expect(await page.open()).toEqual(["modal dialog Terms"]);
    await click($("done"));
    expect(await page.open()).toEqual([]);
  });

  test.each(["", 'role="dialog"'])("a box inside a modal's backdrop, which is no modal itself (%s)", async (role) => {
    const inner = opens(`<div id="p" ${role} class="sheet below" hidden>One</div>`);
    const $ = show(`<div class="backdrop"><div class="sheet centre"><h2>Terms</h2>${inner}</div></div>`);
    const page = watch();
    expect(await page.open()).toEqual(["modal Terms"]);
    await click($("t"));
    expect((await page.open()).map((popup) => popup.split(" ")[0])).toEqual(["modal", "popup"]);
  });

  test("a dialog that is open from the start", async () => {
    const page = watch();
    show(`<div class="backdrop"><div class="sheet centre"><h2>Welcome</h2></div></div>`);
    expect(await page.story()).toEqual(["Mount | Welcome opened: it was visible when it mounted"]);
  });
});

describe("it does not take for a popup", () => {
  const rows = [0, 1, 2, 3].map(
    (at) => `<div class="sheet" style="position:absolute;top:${at * 40}px">Row ${at}</div>`,
  );
  test.each([
    ["an accordion", opens(`<div id="p" class="sheet" hidden>Answer</div>`)],
    [
      "a menu that unfolds in a sidebar",
      `<nav style="position:fixed;inset:0 auto 0 0">${opens(`<ul id="p" role="menu" hidden><li role="menuitem">One</ul>`)}</nav>`,
    ],
    ["details", `<details><summary id="t">More</summary><p class="sheet">Text</p></details>`],
    ["a tab's panel", opens(`<div id="p" role="tabpanel" class="sheet below" hidden>Text</div>`)],
    ["a toast", opens(`<div id="p" class="sheet below" hidden><p role="status">Saved</p></div>`)],
    [
      "a toast with no role",
      opens(`<div id="p" class="sheet" style="position:fixed;right:8px;bottom:8px" hidden>Saved</div>`),
    ],
    [
      "a count on a button",
      opens(`<b id="p" style="position:absolute;top:-6px;right:-6px;background:red;padding:0 6px" hidden>3</b>`),
    ],
    ["a long list's rows", opens(`<div id="p" style="position:relative;height:160px" hidden>${rows.join("")}</div>`)],
    [
      "a carousel's slide",
      opens(
        `<div style="position:relative;width:200px;height:90px"><div id="p" class="sheet" style="position:absolute;inset:0" hidden>Two</div></div>`,
      ),
    ],
    [
      "a veil with a spinner",
      opens(`<div id="p" class="backdrop" hidden><div role="progressbar" class="centre">Loading</div></div>`),
    ],
    [
      "a fixed header, a list in the page, or a trigger with a tooltip's role",
      `<header class="sheet" style="position:fixed;top:0;right:0">Shop</header><ul role="listbox"><li role="option">Fig</ul><span id="t" role="tooltip">Fuel</span>`,
    ],
  ])("%s", async (_, markup) => {
    const page = watch();
    const $ = show(markup);
    await page.atRest();
    await click($("t"));
    expect($("p")?.hidden).toBeFalsy();
    expect(await page.open()).toEqual([]);
  });
});

test("it changes nothing in the page, and does nothing while the page is idle", async () => {
  const $ = show(opens(`<div id="p" class="sheet below" hidden>One</div>`));
  const page = watch();
  const changes: MutationRecord[] = [];
  const spy = new MutationObserver((records) => changes.push(...records));
  spy.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  await click($("t"));
  await pressEscape();
  expect(await page.open()).toHaveLength(1);
  spy.disconnect();
  expect(changes.map(({ target, attributeName }) => [target, attributeName])).toEqual([[$("p"), "hidden"]]);

  const reads = [vi.spyOn(window, "getComputedStyle"), vi.spyOn(Element.prototype, "checkVisibility")];
  for (let frame = 0; frame < 5; frame++) await settle();
  expect(reads.map(({ mock }) => mock.calls.length)).toEqual([0, 0]);
  $("p").hidden = true;
  await poll(() => page.observer.isSettled);
  expect(reads[0]).toHaveBeenCalled();
  vi.restoreAllMocks();
});
