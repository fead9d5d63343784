import { describe, expect, test } from "vitest";
import { click, clickOutside, disableRealInput, needRealInput, selectText, slide, type } from ".";
import { show } from "../observe/fixtures/watch";

describe.each(["real", "simulated"])("with %s input", (input) => {
  function page(markup: string) {
    if (input === "simulated") disableRealInput();
    return show(markup);
  }

  test("a click after one outside lands on its own element", async () => {
    const $ = page(`<button id="b" class="anchor">Save</button>`);
    let hit: Element | null = null;
    $("b").onpointerdown = ({ clientX, clientY }) => (hit = document.elementFromPoint(clientX, clientY));
    await clickOutside();
    await click($("b"));
    expect(hit).toBe($("b"));
  });

  test("selectText selects all, a part, or a place", async () => {
    const field = page(`<input id="f" value="25px">`)("f");
    await expect(selectText()).rejects.toThrow("needs a text field with the focus");
    await click(field);
    for (const [text, ...offsets] of [["40px"], ["em", 2, 4], ["1", 0]] as const) {
      await selectText(...offsets);
      await type(text);
    }
    expect(field).toHaveProperty("value", "140em");
  });

  test("slide releases on what its press has shown", async () => {
    const $ = page(`<button id="t" onpointerdown="$('i').hidden = false">Pick</button>
      <p id="i" hidden onpointerup="$('t').textContent = 'Picked'">Item</p>`);
    await slide($("t"), () => $("i"));
    expect($("t").textContent).toBe("Picked");
  });
});

test("needRealInput fails only where input is simulated", () => {
  expect(() => needRealInput("why")).not.toThrow();
  disableRealInput();
  expect(() => needRealInput("why")).toThrow("needs real input: why.");
});
