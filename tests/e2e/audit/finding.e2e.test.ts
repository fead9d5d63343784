import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { CHECK_IDS } from "../../../src/checks/list";
import { testFolder } from "../../support/folder";
import { audit, checksOf, faultsOf, listOf, run } from "./fixtures/command";
import { serve, skipAllBut, storybook } from "./fixtures/site";

const SHEET = "position:absolute;background:#fff;box-shadow:0 2px 8px #0005;padding:12px";
const TOGGLE = 'onclick="this.nextElementSibling.hidden ^= 1"';
const SHADE = '<div id="shade" hidden style="position:fixed;inset:0;background:#0008"></div>';
const CARD =
  '<div id="card" role="dialog" hidden style="position:fixed;top:90px;left:40%;background:#fff;padding:30px">Rename</div>';
const later = (id) => `setTimeout(() => (${id}.hidden = false), 150)`;

const PAGES = {
  "slotted-text": `<div id="host">Open the list</div><script>host.attachShadow({ mode: "open" }).innerHTML =
    \`<button ${TOGGLE}><slot></slot></button><div hidden style="${SHEET}">A list in a shadow root</div>\`</script>`,
  "tiny-div": `<div ${TOGGLE} style="width:6px;height:6px;background:#000"></div><div hidden style="${SHEET}">Tiny</div>`,
  typing: `<input role="combobox" aria-label="Fruit" aria-controls="fruits" oninput="setTimeout(() => (fruits.hidden = !value), 500)">
    <ul id="fruits" role="listbox" hidden style="${SHEET}"><li role="option">Apple</li></ul>`,
  "styles-alone": `<style>.tip > span { display: none } .tip:hover > span { display: block }</style>
    <span class="tip">Fuel<span style="${SHEET}">Running low</span></span>`,
  "behind-a-tab": `<button role="tab" ${TOGGLE}>Advanced</button><div id="home" role="tabpanel" hidden></div><script>popover({ home })</script>`,
  "right-click": `<p style="width:80px" oncontextmenu="this.nextElementSibling.hidden = false; return false">A file</p><div role="menu" hidden style="${SHEET}">Copy</div>`,
  lazy: `<button onclick="fetch('/slow').then(() => (late.hidden = false))">Load</button><div id="late" role="dialog" hidden style="${SHEET}">Late</div>`,
  "backdrop-first": `<button onclick="shade.hidden = false; ${later("card")}">Rename</button>${SHADE}${CARD}`,
  "backdrop-last": `<button onclick="card.hidden = false; ${later("shade")}">Rename</button>${SHADE}${CARD}`,
  "filled-later": `<button onclick="box.hidden = false; ${later("words")}">Days</button><div id="box" hidden style="${SHEET};width:99px"><p id="words" hidden>Monday</p></div>`,
  "hint-filled-later": `<button onmouseenter="box.hidden = false; ${later("words")}" onmouseleave="box.hidden = words.hidden = true">Fuel</button>
    <div id="box" hidden style="position:absolute;width:99px;height:40px"><p id="words" role="tooltip" hidden style="background:#ccc">Running low</p></div>`,
  "sizeless-dialog": `<button onclick="wrap.showModal()">Tint</button>
    <dialog id="wrap" style="padding:0;border:0"><div style="${SHEET};position:fixed;top:90px;left:40px">Red <button>Use</button></div></dialog>`,
  "list-under-a-search": `<input role="combobox" aria-label="Command" aria-expanded="true" aria-controls="all">
    <ul id="all" role="listbox"><li role="option">Cut</li></ul>`,
  "unstyled-card": `<button onmouseenter="card.hidden = false" onmouseleave="card.hidden = true">Hinoa</button>
    <div id="card" hidden style="position:fixed"><div data-side="bottom">Gives out quests</div></div>`,
  links: `<button aria-expanded="false" ${TOGGLE}>About</button><ul hidden style="${SHEET}"><li><a href="/a">Team</a><li><a href="/b">Jobs</a></ul>`,
  "beside-a-form": `<form><input name="children"><input name="matches"><input name="id"></form><script>popover()</script>`,
  nested: `<script>popover({ name: "Colour", parent: popover() })</script>`,
  accordion: `<button aria-expanded="false" ${TOGGLE}>More</button><p hidden>More words</p><details><summary>Details</summary>Words</details>`,
  toast: `<button onclick="toast.hidden = false; setTimeout(() => (toast.hidden = true), 5000)">Save</button>
    <div id="toast" hidden style="${SHEET};position:fixed;top:8px;left:60px">Saved</div>`,
  disabled: `<button aria-haspopup="menu" aria-disabled="true">Sort</button>`,
};

test("a dead trigger is not excused by its tooltip, and one that only a key works has its popup checked", async () => {
  const hint = 'onmouseenter="tip.hidden = false" onmouseleave="tip.hidden = true" onclick="tip.hidden = true"';
  const site = await serve(
    storybook({
      "a--hinted": `<button aria-haspopup="menu" ${hint}>Sort</button><div id="tip" role="tooltip" hidden style="${SHEET}">Sorts</div>`,
      "a--keyed": `<script>const notes = popover({ onTrigger: (event) => event.detail === 0 && notes.open(), onEscape() {} })</script>`,
    }),
  );
  const { byName } = await audit([site.url, "--no-pictures"]);
  expect(byName((story) => faultsOf(story).map(({ id }) => id))).toEqual({
    hinted: expect.arrayContaining(["opens"]),
    keyed: ["opens", "escape"],
  });
});

test("how a popup was found is never held against it", async () => {
  const site = await serve(
    storybook({
      "a--asks-once-changed": `<button onclick="window.isChanged = true">Clear</button>
        <script>const ask = modal({ triggerHtml: "<button></button>", onTrigger: () => window.isChanged && ask.open() })</script>`,
      "a--palette": `<script>
        const palette = popover({ content: '<input aria-label="Command"><div role="listbox" aria-label="Commands">' + rows("option") + "</div>" });
        const edit = modal();
        edit.trigger.hidden = true;
        palette.box.lastChild.onclick = () => (palette.close(), edit.open());
      </script>`,
      "a--loads-very-late": `<script>
        const fruit = combobox();
        const { show } = fruit;
        Object.assign(fruit.box, { className: "list", role: null, ariaLabel: null, textContent: "Loading the fruit" });
        const fill = () => Object.assign(fruit.box, { role: "listbox", ariaLabel: "Fruit", innerHTML: rows("option") });
        fruit.show = () => (show(), (fruit.timer ??= setTimeout(fill, 4000)));
      </script>`,
    }),
  );
  const { stories, byName } = await audit([site.url, "--no-pictures"]);
  expect(byName(faultsOf)).toEqual({ "asks-once-changed": [], palette: [], "loads-very-late": [] });
  expect(stories[1].popups.map(({ name }) => name)).toEqual(["Notes"]);
  expect(checksOf(stories[0])).toMatchObject([
    { id: "opens", status: "not run", detail: "it opened only after other controls had been pressed" },
  ]);
});

test("popups that nothing declares, or that arrive in stages, are found, and what is no popup is not", async () => {
  const stories = Object.fromEntries(Object.entries(PAGES).map(([name, html]) => [`a--${name}`, html]));
  const site = await serve({
    ...storybook(stories),
    "/slow": (_, response) => void setTimeout(() => response.end(), 300),
  });
  const cwd = testFolder();
  writeFileSync(path.join(cwd, "skips.json"), JSON.stringify(skipAllBut(CHECK_IDS)));
  const { byName, stdout } = await audit([site.url, "--skips", "skips.json", "--explain"], { cwd });
  expect(byName(listOf)).toEqual({
    "slotted-text": ["popover Open the list"],
    "tiny-div": ["popover Tiny"],
    typing: ["combobox Fruit"],
    "styles-alone": ["tooltip Running low"],
    "behind-a-tab": ["popover Notes"],
    "right-click": ["context-menu A file"],
    lazy: ["popover Load"],
    "backdrop-first": ["modal Rename"],
    "backdrop-last": ["modal Rename"],
    "filled-later": ["popover Days"],
    "hint-filled-later": ["tooltip Running low"],
    "sizeless-dialog": ["modal Tint"],
    "list-under-a-search": [],
    "unstyled-card": ["tooltip Gives out quests"],
    links: ["popover About"],
    "beside-a-form": ["popover Notes"],
    nested: ["popover Notes", "popover Colour in Notes"],
    accordion: [],
    toast: [],
    disabled: [],
  });
  expect(byName(({ popups }) => popups[0]?.steps)).toMatchObject({
    typing: ["Click the combobox “Fruit”, and type “a”."],
    "behind-a-tab": ["Click the tab “Advanced”.", "Click the button “Notes”."],
  });
  expect(stdout).toContain("Tried the button “More”, as it announces a popup: it opens no popup.");
  expect(stdout).toContain("“Save” goes by itself, so it is a notice after all");
  expect(stdout).toContain('<div id="shade"> is no popup: it shows nothing');
  // Every check was skipped.
  expect(stdout).toContain("No popup was checked");
  expect(stdout).not.toMatch(/no fault/i);
});

test("a popup that starts open is checked, and one that is held open is only looked at", async () => {
  const site = await serve(
    storybook({
      "a--closable": "<script>const edit = modal({ onEscape() {} }); edit.open(); edit.trigger.remove()</script>",
      "a--pinned": `<div role="dialog" style="${SHEET}">Held open</div>`,
      "a--held-closed": {
        html: '<button aria-haspopup="menu">Sort</button>',
        story: "{ initialArgs: { open: false } }",
      },
    }),
  );
  const { byName } = await audit([site.url]);
  expect(byName((story) => faultsOf(story).map(({ id }) => id))).toEqual({
    closable: ["escape"],
    pinned: ["name"],
    "held-closed": [],
  });
  expect(byName((story) => checksOf(story)[0].detail)).toMatchObject({
    pinned: expect.stringContaining("it is held open"),
    "held-closed": expect.stringContaining("its arg “open”"),
  });
});

test("a story is audited at its own size", async () => {
  const html = '<script>Object.assign(popover().box.style, { maxWidth: "none", width: "400px" })</script>';
  const site = await serve(
    storybook({ "a--small": { html, story: '{ storyGlobals: { viewport: { value: "mobile1" } } }' } }),
  );
  const { stories } = await audit([site.url]);
  expect(faultsOf(stories[0]).map(({ id, mode }) => [id, mode])).toEqual([["visible", undefined]]);
});

test("each limit that leaves a trigger untried says so", async () => {
  const site = await serve(
    storybook({
      "a--many": `${"<button>Tool</button>".repeat(10_000)}<script>popover({ triggerHtml: "<b onclick=';'></b>" })</script>`,
    }),
  );
  const { stories, stdout } = await audit([site.url, "--timeout", "120"]);
  expect(stories[0]).toMatchObject({ status: "audited", untried: 10_001 - 12 });
  expect(stdout).toContain("Not checked: 9,989 possible triggers left untried.");
});

test("a plain page is searched only within the selector", async () => {
  const cwd = testFolder();
  const tip = (name) => `<button popovertarget="${name}">${name}</button><p id="${name}" popover>About ${name}</p>`;
  writeFileSync(
    path.join(cwd, "a page.html"),
    `<!doctype html><nav>${tip("Site")}</nav><main>${tip("Example")}</main>`,
  );
  expect((await audit(["a page.html", "--page", "--within", "main"], { cwd })).stories.flatMap(listOf)).toEqual([
    "popover Example",
  ]);
  const missing = await run(["audit", "a page.html", "--page", "--within", "#nope"], { cwd });
  expect(missing).toMatchObject({ code: 2, stdout: expect.stringContaining("Nothing on screen matches #nope") });
});

test("a trigger whose story only logs the press is not blamed, and of two open menus each is judged alone", async () => {
  const site = await serve(
    storybook({
      "a--logged": {
        html: `<button aria-haspopup="dialog" onclick="calls.push([])">Edit</button>`,
        story: "{ initialArgs: { onEdit: { mock: { calls: (globalThis.calls = []) } } } }",
      },
      "a--two": `<script>
        const both = ["Share", "Build"].map((name, at) => Object.assign(document.createElement("div"), {
          role: "menu", ariaLabel: name, innerHTML: '<button role="menuitem">' + name + "</button>", style: "${SHEET};top:" + at * 80 + "px",
        }));
        document.body.append(...both);
        onkeydown = ({ key }) => key === "Escape" && both.shift()?.remove();
      </script>`,
    }),
  );
  const { byName } = await audit([site.url]);
  const { logged, two } = byName(({ popups }) => popups[0].checks);
  expect(logged).toMatchObject([{ id: "opens", status: "not run", detail: expect.stringContaining("only logs") }]);
  expect(two.find(({ id }) => id === "escape").status).toBe("passed");
});
