import { Dialog } from "@base-ui/react/dialog";
import { userEvent } from "@storybook/test";
import type { ReactNode } from "react";
import * as aria from "react-aria-components";
import { Dropdown, Modal, TtlComponent } from "ttl-workbench";
import { describe, expect, onTestFinished, test } from "vitest";
import { get, render } from "../../tests/support/render";
import { click, clickOutside, drag, expectClosed, expectOpen, press, pressEscape } from "../testing";
import { show, watch } from "./fixtures/watch";

const MENU = `<div class="anchor"><button id="t" onclick="$('p').hidden = !$('p').hidden">Sort</button>
  <div id="p" class="sheet below" hidden><p id="text">Order</p><button id="item">Name</button></div></div><input id="next" aria-label="Next">`;

function on(type: string, listener: (event: Event) => unknown) {
  document.addEventListener(type, listener, true);
  onTestFinished(() => document.removeEventListener(type, listener, true));
}

async function openMenu() {
  const $ = show(MENU);
  const page = watch();
  await click($("t"));
  const closeUnlessWithin = ({ target }: Event) =>
    $("p").parentElement!.contains(target as Node) || ($("p").hidden = true);
  return { $, page, closeUnlessWithin, last: async () => (await page.story()).at(-1) };
}

describe("the event that it closed on", () => {
  test.each(["pointerdown", "mousedown", "pointerup", "click"])("%s, by real and by simulated input", async (type) => {
    const { $, last, closeUnlessWithin } = await openMenu();
    on(type, closeUnlessWithin);
    await clickOutside();
    expect(await last()).toBe(`Click the page | Sort closed: the press was outside it, on ${type}`);
    await userEvent.click($("t"));
    await userEvent.click($("next"));
    expect(await last()).toBe(`Click Next | Sort closed: the press was outside it, on ${type}`);
  });

  test("a focus change", async () => {
    const { $, last } = await openMenu();
    $("t").onblur = () => ($("p").hidden = true);
    await press("Tab");
    expect(await last()).toBe("Tab | Sort closed: Tab, on a focus change (blur)");
  });

  test("a timer, which corrects the verdict that it stayed", async () => {
    const { $, page, last } = await openMenu();
    await click($("item"));
    expect(await last()).toBe("Click Name | Sort stayed: the press was inside it");
    setTimeout(() => ($("p").hidden = true));
    await expectClosed("Sort");
    expect((await page.story()).slice(1)).toEqual([
      "Click Name | Sort closed: the press was inside it, by a timer or other late work after click",
    ]);
  });

  test("the start of an exit animation, not its end", async () => {
    const { $, last } = await openMenu();
    $("p").style.transition = "opacity .2s";
    $("p").ontransitionend = () => ($("p").hidden = true);
    on("mousedown", () => ($("p").style.opacity = "0"));
    await clickOutside();
    expect(await last()).toBe("Click the page | Sort closed: the press was outside it, on mousedown");
  });
});

describe("trouble", () => {
  test("a sound popup has none, and where the focus went is told", async () => {
    const { $, page } = await openMenu();
    on("keydown", () => (($("p").hidden = true), $("t").focus()));
    $("item").focus();
    await pressEscape();
    expect(await page.troubles()).toEqual([]);
    expect((await page.atRest()).moments.at(-1)?.changes[0]?.aftermath).toEqual({ focus: "its trigger" });
  });

  test("a drag out of it", async () => {
    const { $, page, closeUnlessWithin } = await openMenu();
    on("click", closeUnlessWithin);
    await drag($("text"), "outside");
    expect(await page.troubles()).toContain("drag-out");
  });

  test("an inert page that is left, until the page is freed", async () => {
    const $ =
      show(`<main id="m"><button id="t" onclick="$('p').hidden = false; $('m').inert = true">Open</button></main>
      <div id="p" role="dialog" class="sheet centre" hidden><button id="x" onclick="$('p').hidden = true">Close</button></div>`);
    const page = watch();
    await click($("t"));
    await click($("x"));
    expect(await page.troubles()).toEqual(["focus-back", "clean-up"]);
    $("m").inert = false;
    $("t").focus();
    expect(await page.troubles()).toEqual([]);
  });

  test("a closing that looked tidy, and is spoilt afterwards", async () => {
    const { $, page } = await openMenu();
    await click($("t"));
    expect(await page.troubles()).toEqual([]);
    document.body.style.overflow = "hidden";
    expect(await page.troubles()).toEqual(["clean-up"]);
  });

  test("a backdrop that is left over the page", async () => {
    const $ = show(`<button id="t" onclick="$('b').hidden = $('p').hidden = false">Open</button>
      <div id="b" class="backdrop" hidden></div>
      <div id="p" role="dialog" class="sheet centre" hidden><button id="x" onclick="$('p').hidden = true; $('t').focus()">Close</button></div>`);
    const page = watch();
    await click($("t"));
    await click($("x"));
    expect(await page.troubles()).toEqual(["clean-up"]);
  });

  test("a native dialog is not blamed for a simulated Escape", async () => {
    const $ = show(
      `<button id="t" onclick="$('p').showModal()">Open</button><dialog id="p" aria-label="Terms">Text</dialog>`,
    );
    const page = watch();
    await click($("t"));
    await userEvent.keyboard("{Escape}");
    await page.atRest();
    await clickOutside();
    await pressEscape();
    expect((await page.story()).slice(1)).toEqual([
      "Escape | Terms stayed: this Escape was simulated, and the browser closes its own popups only on a real one",
      "Click the backdrop | Terms stayed: the press was outside it",
      "Escape | Terms closed: Escape, on keydown",
    ]);
    expect(await page.troubles()).toEqual([]);
  });
});

const SHEET = { background: "#fff", padding: 16 };

test("a ttl popup in another library's dialog is listed once, under it, and one gesture is one moment", async () => {
  const page = watch();
  render(
    <Dialog.Root>
      <Dialog.Trigger id="t">Edit</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Backdrop style={{ position: "fixed", inset: 0, background: "#0008" }} />
        <Dialog.Popup aria-label="Weapon" style={{ ...SHEET, position: "fixed", top: 80, left: 80 }}>
          <Dropdown label="Element" options={[{ value: "fire", label: "Fire" }]} />
        </Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>,
  );
  await click(await get("#t"));
  await click(await get("[role=combobox]"));
  expect(await page.open()).toEqual(["popup ttl Element in Weapon", "modal dialog Weapon"]);
  await pressEscape();
  expect((await page.story()).slice(-2)).toEqual([
    "Escape | Weapon stayed: Element took the Escape",
    "Escape | Element closed: Escape, and it was on top",
  ]);
  expect((await page.atRest()).moments).toHaveLength(3);
  expect(await page.troubles()).toEqual([]);
});

test("another library's menu in a ttl modal", async () => {
  const page = watch();
  render(
    <Modal title="Weapon" defaultOpen>
      <aria.MenuTrigger>
        <aria.Button id="t">Actions</aria.Button>
        <aria.Popover style={SHEET}>
          <aria.Menu>
            <aria.MenuItem>Rename</aria.MenuItem>
          </aria.Menu>
        </aria.Popover>
      </aria.MenuTrigger>
    </Modal>,
  );
  await click(await get("#t"));
  expect(await page.open()).toEqual(["modal ttl Weapon", expect.stringMatching(/^popup \w+ Actions in Weapon$/)]);
  await pressEscape();
  await expectClosed("Actions");
  await expectOpen("Weapon");
  expect(await page.troubles()).toEqual([]);
});

test("a class popup is listed once, with the trigger and the box that it renders", async () => {
  class Quantity extends TtlComponent {
    override render(): ReactNode {
      return (
        <div style={{ position: "relative" }}>
          <button id="t" onClick={() => this.makeVisible()}>
            Buy
          </button>
          {this.state.ttl > 0 && (
            <div id="p" style={{ ...SHEET, position: "absolute", top: "100%" }}>
              How many?
            </div>
          )}
        </div>
      );
    }
  }
  const page = watch();
  render(<Quantity />);
  const trigger = await get("#t");
  expect(page.observer.popups()).toMatchObject([{ trigger, surface: null }]);
  await click(trigger);
  expect(await page.open()).toEqual(["popup ttl Quantity"]);
  expect(page.observer.popups()[0]?.surface).toBe(await get("#p"));
});

describe("expectOpen and expectClosed", () => {
  const briefly = { timeout: 50 };

  test("take a name, a pattern, the trigger, the box or nothing, and fail when it is otherwise", async () => {
    const { $ } = await openMenu();
    for (const query of ["Sort", /^so/i, $("t"), $("p"), undefined]) {
      await expectOpen(query);
      await expect(expectClosed(query, briefly)).rejects.toThrow('to be closed. Open now: "Sort".');
    }
    await click($("t"));
    for (const query of ["Sort", /^so/i, $("t"), $("p"), undefined]) {
      await expectClosed(query);
      await expect(expectOpen(query, briefly)).rejects.toThrow("to be open. No popup is open.");
    }
  });

  test("a misspelt name is not closed, but a popup that has not opened yet is", async () => {
    show(MENU);
    await expectClosed("Sort");
    await expect(expectClosed("Srot")).rejects.toThrow('No popup or trigger named "Srot"');
    await expect(expectOpen(null as never)).rejects.toThrow("but got null");
  });
});
