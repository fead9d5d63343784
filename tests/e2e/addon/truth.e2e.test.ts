import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { barePages, rest } from "./bare/bare";
import type { Bare } from "./bare/page";

declare const bare: Bare;
const { open, expectToRepeat } = barePages();

async function story(page: Pick<Page, "evaluate">) {
  await rest(page);
  return page.evaluate(() => bare.story());
}

/** Presses where `selector` is, whatever covers it. */
async function press(page: Page, selector: string, clickCount = 1) {
  await rest(page);
  const { x, y, width, height } = (await page.locator(selector).first().boundingBox())!;
  await page.mouse.click(x + width / 2, y + height / 2, { clickCount });
  await rest(page);
}

describe("the timeline", () => {
  test.each([
    ["Escape", (page: Page) => page.keyboard.press("Escape"), /^Escape \| Weakness closed: Escape, on keydown$/],
    [
      "a press outside",
      (page: Page) => page.mouse.click(900, 500),
      /^Click the page \| Weakness closed: the press was outside it/,
    ],
    [
      "its own arrow",
      (page: Page) => press(page, "[title=Close]"),
      /^Click Close \| Weakness closed: the press was on its trigger/,
    ],
  ])("a list that says “No options” is closed by %s", async (_, close, words) => {
    const page = await open("MUI");
    await press(page, "input[role=combobox]");
    await page.keyboard.type("z");
    await page.getByText("No options").waitFor();
    await rest(page);
    await close(page);
    expect((await story(page)).slice(1)).toEqual([expect.stringMatching(words)]);
  });

  test.each([
    ["Radix", "[role=combobox]", "Weakness"],
    ["react-select", ".select__control", "Element"],
  ])("%s: a press in the panel is not blamed on the click that opened it", async (library, trigger, name) => {
    const page = await open(library, "framed.html");
    const canvas = page.frames()[1];
    await canvas.click(trigger);
    await rest(canvas);
    await page.click("text=Panel");
    expect((await story(canvas)).slice(1)).toEqual([
      expect.stringMatching(`^Focus the window \\| ${name} closed: the focus left the window`),
    ]);
  });

  test("a popup that closes by itself is not closed by the click that opened it", async () => {
    const page = await open(`<button onclick="tip.hidden = false">Copy</button>
      <div id="tip" role="tooltip" class="other-sheet" style="position: absolute; top: 70px" hidden>Copied</div>`);
    await press(page, "button");
    await page.evaluate("tip.hidden = true");
    expect((await story(page)).at(-1)).toBe(
      "Code | Copied closed: no gesture was under way, so a timer or other code did it",
    );
  });

  test("a popup that comes back with its parent is in the tree", async () => {
    const page = await open("hand-made");
    await press(page, "text=Notes");
    await press(page, "text=Hint");
    await page.keyboard.press("Escape");
    await press(page, "text=Notes");
    expect(await page.evaluate(() => bare.compare())).toMatchObject({ onScreen: 2, inTree: 2, unseen: [] });
    expect((await story(page)).join("\n")).toContain("Escape | Hint closed: Escape, on keydown");
  });

  test.each(["Radix", "MUI"])("%s: a dialog's heading is no backdrop while its list is open", async (library) => {
    const page = await open(library);
    await press(page, "text=Edit");
    await press(page, "[role=dialog] [role=combobox]");
    await press(page, "h2");
    expect((await story(page)).join("\n")).toContain(
      "Click in Edit weapon | Edit weapon stayed: the press was inside it",
    );
  });

  test.each([
    ["is labelled by its field", `aria-label="Fruit"`, `aria-labelledby="field"`, "Fruit"],
    ["has no name", "", "", "Olive oil"],
  ])("typed text is one column, and no name of a list that %s", async (_, onField, onList, name) => {
    const page = await open(`<div style="position: relative">
      <input id="field" role="combobox" aria-controls="box" ${onField} oninput="box.hidden = field.value.length < 2">
      <div id="box" role="listbox" ${onList} class="other-sheet" style="position: absolute" hidden>
        <div role="option"><span>Oli</span><b>ve</b><span> oil</span></div></div></div>`);
    await press(page, "input");
    await page.keyboard.type("ve");
    await rest(page);
    await page.keyboard.type(" Oil");
    expect(await story(page)).toEqual([`Type ve Oil | ${name} opened: text was typed, on input`]);
  });
});

describe("a recording repeats", () => {
  async function record(content: string, act: (page: Page) => Promise<unknown>) {
    const page = await open(content);
    await page.evaluate(() => bare.record());
    await act(page);
    return expectToRepeat(page, content);
  }

  test.each(["text", "number"])("typing over selected text, and within it, in a %s field", async (type) => {
    const code = await record(`<input type="${type}" aria-label="Size" value="2500">`, async (page) => {
      await press(page, "input", 3);
      await page.keyboard.type("4000");
      await page.keyboard.press("Home");
      await page.keyboard.press("Shift+ArrowRight");
      await page.keyboard.type("71");
      await page.keyboard.press("Delete");
      expect(await page.inputValue("input")).toBe("7100");
    });
    expect(code).toContain('await selectText();\n  await type("4000");');
  });

  test("press, slide and release in a select", async () => {
    const code = await record("Radix", async (page) => {
      await page.hover("[role=combobox]");
      await page.mouse.down();
      await page.getByRole("option", { name: "Thunder" }).hover();
      await page.mouse.up();
      await expect.poll(() => page.textContent("[role=combobox]")).toBe("Thunder");
    });
    expect(code).toContain('() => page.findByRole("option", { name: "Thunder" })');
  });

  test("closing a select by its frame", async () => {
    const code = await record("react-select", async (page) => {
      await press(page, ".select__control");
      await press(page, ".select__control");
    });
    expect(code).toContain('expectClosed("Element")');
  });

  test("a list that says “No options”", () =>
    record("MUI", async (page) => {
      await press(page, "input[role=combobox]");
      await page.keyboard.type("z");
      await rest(page);
      await page.keyboard.press("Escape");
    }));

  test("a press on a button that has a hidden twin", () =>
    record(`<div hidden><button>Save</button></div><button id="shown">Save</button>`, (page) => press(page, "#shown")));

  test("a double click", async () => {
    const content = `<button ondblclick="out.value = 'twice'">Row</button><input id="out">`;
    await record(content, (page) => page.dblclick("button"));
  });

  const TIP = `<style>[role=tooltip] { display: none; position: absolute } span:hover > [role=tooltip] { display: block }</style>
    <span><button>Why</button><div role="tooltip" class="other-sheet">Because</div></span>`;
  test.each([
    [
      "Escape in a native dialog",
      "native",
      (page: Page) => press(page, "text=Edit").then(() => page.keyboard.press("Escape")),
    ],
    [
      "a press outside a native popover",
      "native",
      (page: Page) => press(page, "text=Help").then(() => page.mouse.click(900, 500)),
    ],
    ["a tooltip that styles show", TIP, (page: Page) => page.hover("button")],
    [
      "an arrow key in a slider",
      `<input type="range">`,
      (page: Page) => page.keyboard.press("Tab").then(() => page.keyboard.press("ArrowUp")),
    ],
  ])("%s with real input, and says so", async (_, content, act) => {
    expect(await record(content, act)).toContain("needRealInput(");
  });

  test("no password, though it was shown", async () => {
    const page = await open(`<input id="field" type="password"><button onclick="field.type = 'text'">Show</button>`);
    await page.evaluate(() => bare.record());
    await press(page, "button");
    await press(page, "input");
    await page.keyboard.type("QZQ");
    await page.keyboard.press("Home");
    await page.keyboard.insertText("QZ");
    const code = await page.evaluate(() => bare.recording());
    expect(code).toContain('type("secret")');
    expect(code).not.toMatch(/QZ|selectText\(\d/);
  });
});
