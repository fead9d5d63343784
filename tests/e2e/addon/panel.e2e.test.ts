import { expect, test } from "vitest";
import { EVENTS, type Snapshot } from "../../../src/addon/messages";
import { cells, explanation, PATIENCE, storyFinished, tree, workbench } from "./workbench";

const { open } = workbench();
const poll = <Value>(read: () => Promise<Value>) => expect.poll(read, PATIENCE);

const PLAYED = [
  "Edit weapon, Click Edit: 0 → 2 → 1",
  "Edit weapon, Click Element: 1 → 2 → 1",
  "Edit weapon, Escape: 1 → 2 → 1",
  "Edit weapon, Click Element: 1 → 2 → 1",
  "Edit weapon, Click the backdrop: 1 → 2 → 1",
  "Element, Click Element: 0 → 2 → 1",
  "Element, Escape: 1 → 0",
  "Element, Click Element: 0 → 2 → 1",
  "Element, Click the backdrop: 1 → 0",
];

test("a panel opened after the play function has all of it, and the next story starts afresh", async () => {
  const { page, canvas, panel } = await open("dropdown-in-a-modal", { panel: "storybook/interactions/panel" });
  await storyFinished(canvas);
  await page.getByRole("tab", { name: "ttl", exact: true }).click();
  await poll(() => cells(panel)).toEqual(PLAYED);
  expect(await panel.locator(".ttli-steps span").allTextContents()).toEqual(["Open both", "Only the top one closes"]);
  expect(await explanation(panel)).toBe("closed: the press began and ended outside it");

  await panel.getByRole("button", { name: "Element, Escape" }).click();
  expect(await explanation(panel)).toBe("closed: Escape, and it was on top");
  await panel.getByRole("button", { name: "Edit weapon, Escape" }).click();
  expect(await explanation(panel)).toBe("stayed: Element was on top, and took the Escape");

  await panel.getByRole("button", { name: "Clear" }).click();
  await poll(() => cells(panel)).toEqual([]);
  await panel.getByRole("button", { name: "Replay" }).click();
  await poll(() => cells(panel)).toEqual(PLAYED);

  await storyFinished(canvas);
  await page.locator("#addon-inspector--migration-level").click();
  await poll(() => tree(panel)).toEqual(["Edit weapon: 0"]);
  expect(await cells(panel)).toEqual([]);
  expect(await panel.locator(".ttli-level").textContent()).toBe(
    "Level B WeaponEditor.tsx TypeScript, 3 errors from strict",
  );
});

test.each(["below", "beside"])(
  "a panel hidden %s the canvas is sent nothing, and catches up when it shows",
  async (side) => {
    const { page, canvas, panel } = await open("by-hand");
    await panel.getByText("Nothing has happened yet").waitFor();
    if (side === "beside") await page.getByTitle(/^Change addon orientation/).click();
    await canvas.evaluate(`{
    const channel = __STORYBOOK_ADDONS_CHANNEL__;
    channel.on("${EVENTS.command}", ({ type }) => type === "pause" && (window.sentSincePause = 0));
    channel.on("${EVENTS.snapshot}", () => window.sentSincePause++);
  }`);
    await page.getByTitle(/^Hide addons/).click();
    await canvas.waitForFunction("window.sentSincePause === 0");

    await canvas.getByRole("button", { name: "Edit" }).click();
    await canvas.getByRole("combobox", { name: "Element" }).click();
    await canvas.getByRole("option", { name: "Ice" }).click();
    expect(await canvas.evaluate("window.sentSincePause")).toBe(0);
    expect(await cells(panel)).toEqual([]);

    await page.getByTitle(/^Show addons/).click();
    await poll(() => explanation(panel)).toBe("closed: an item was chosen");
    expect(await cells(panel)).toHaveLength(5);
  },
);

test("by hand: the tree is live, and a popup that mounts again keeps its lane", async () => {
  const { page, canvas, panel } = await open("by-hand");
  await panel.getByText("Nothing has happened yet").waitFor();
  await canvas.getByRole("button", { name: "Edit" }).click();
  await canvas.getByRole("combobox", { name: "Element" }).click();
  await poll(() => tree(panel)).toEqual(["Edit weapon: 1", "Element in Edit weapon: 1", "Help in Edit weapon: 0"]);

  await canvas.getByRole("option", { name: "Ice" }).click();
  await poll(() => explanation(panel)).toBe("closed: an item was chosen");
  await panel.getByRole("button", { name: "Edit weapon, Click Ice" }).click();
  expect(await explanation(panel)).toBe("stayed: the press began inside Element");

  await canvas.getByRole("button", { name: "Save" }).click();
  await poll(() => tree(panel)).toEqual(["Edit weapon: −1", "Element in Edit weapon: unmounted"]);
  await page.keyboard.press("Enter");
  await poll(() => explanation(panel)).toBe("opened: its trigger was pressed with Enter");
  expect(await tree(panel)).toEqual(["Edit weapon: 1", "Element in Edit weapon: 0", "Help in Edit weapon: 0"]);
});

test("a row's buttons call the popup, and hovering the row outlines it", async () => {
  const { page, canvas, panel } = await open("by-hand");
  const dialog = canvas.getByRole("dialog", { name: "Edit weapon" });
  await panel.getByRole("button", { name: "makeVisible() on Edit weapon" }).click();
  await poll(() => explanation(panel)).toBe("opened: you called makeVisible() from this panel");

  await panel.getByRole("rowheader", { name: /^Edit weapon/ }).hover({ position: { x: 40, y: 20 } });
  const outline = canvas.locator("ttl-overlay .outline");
  await poll(async () => {
    const [drawn, popup] = [await outline.boundingBox(), await dialog.boundingBox()];
    return (
      drawn && popup && (["x", "y", "width", "height"] as const).every((at) => Math.abs(drawn[at] - popup[at]) < 1)
    );
  }).toBe(true);
  await page.mouse.move(0, 0);
  await canvas.locator("ttl-overlay").waitFor({ state: "detached" });

  await panel.getByRole("button", { name: "makeVisible() on Help" }).click();
  await panel.getByRole("button", { name: "ttlDecr(1) on Help" }).click();
  await poll(() => tree(panel)).toContain("Help in Edit weapon: 0");
  await panel.getByRole("button", { name: "ttlDecr(2) on Edit weapon" }).click();
  await dialog.waitFor({ state: "detached" });
  await poll(() => cells(panel)).toEqual([
    "Edit weapon, makeVisible(): 0 → 2 → 1",
    "Edit weapon, ttlDecr(2): 1 → −1",
    "Help, makeVisible(): 0 → 2 → 1",
    "Help, ttlDecr(1): 1 → 0",
  ]);
});

test("a request that the owner refuses is explained", async () => {
  const { panel } = await open("owner-refuses");
  await poll(() => cells(panel)).toEqual(["Pinned note, Mount: 1", "Pinned note, Escape: 1"]);
  expect(await explanation(panel)).toBe("stayed: it asked to close (Escape, and it was on top), but its owner refused");
});

test("another library's popup gets a lane, a badge, its trouble and the code that closed it", async () => {
  const story = "addon-faulty-popups--reopens-and-ignores-escape";
  const { canvas, panel } = await open(story, { globals: "ttlBadges:!true" });
  await storyFinished(canvas);
  await poll(() => cells(panel)).toEqual([
    "Sort, Click Sort: 0 → 1",
    "Sort, Click Sort: 1 → 0 → 1",
    "Sort, Escape: 1",
    "Sort, Click the page: 1 → 0",
  ]);
  expect(await explanation(panel)).toBe("closed: the press was outside it, on mousedown");
  expect(await panel.getByRole("rowheader").textContent()).toContain("inferred");
  await panel
    .getByRole("group", { name: "The code that closed it" })
    .getByText(/a change of state in a React component. Its file and line cannot be told/)
    .waitFor();
  await poll(() => canvas.locator("ttl-overlay .badge.inferred").allTextContents()).toEqual(["0"]);

  const problems = panel.getByRole("list", { name: "Problems" });
  await panel.getByRole("button", { name: "2 problems" }).click();
  expect(await problems.textContent()).toMatch(/^Sort closed and reopened on one click.*Make the trigger toggle/);
  await panel.getByRole("button", { name: "2 problems" }).click();
  expect(await problems.textContent()).toMatch(/^Sort ignored Escape/);
});

test("a press in the panel, which takes the focus from the canvas, is not blamed on a popup", async () => {
  const { canvas, panel } = await open("addon-other-libraries--mui");
  await storyFinished(canvas);
  await panel.getByRole("button", { name: "Edit weapon, Escape" }).click();
  await canvas.waitForFunction("!document.hasFocus() && document[Symbol.for('ttl-workbench.observer.2')].isSettled");
  const { moments } = await canvas.evaluate<Snapshot>("globalThis[Symbol.for('ttl-workbench.snapshot')]()");
  expect(moments.at(-1)?.changes[0]?.aftermath).toEqual({ focus: "its trigger" });
});

test("a class popup gets a badge on its trigger, and on its box while it is open", async () => {
  const { canvas } = await open("a-class-popup", { globals: "ttlBadges:!true" });
  const badges = canvas.locator("ttl-overlay .badge:not(.inferred)");
  await poll(() => badges.allTextContents()).toEqual(["0"]);
  await canvas.getByRole("button", { name: "Buy" }).click();
  await poll(() => canvas.locator("ttl-overlay .badge").allTextContents()).toEqual(["1"]);
  const box = (await canvas.getByText("How many").boundingBox())!;
  // A badge is drawn anew whenever it moves.
  await poll(async () => {
    const badge = await badges.boundingBox();
    return badge ? Math.abs(badge.x + badge.width / 2 - (box.x + box.width)) : Infinity;
  }).toBeLessThan(4);
});

test("the selected cell stays in view when the panel is docked beside the canvas", async () => {
  const { page, canvas, panel } = await open("dropdown-in-a-modal");
  await storyFinished(canvas);
  await poll(() => cells(panel)).toEqual(PLAYED);
  await page.getByTitle(/^Change addon orientation/).click();
  await poll(async () => {
    const [cell, view] = [await panel.locator("[aria-current=true]").boundingBox(), await panel.boundingBox()];
    return !!cell && !!view && view.width < 600 && cell.x + cell.width <= view.x + view.width;
  }).toBe(true);
  const isCut = (name: Element) => name.scrollWidth > name.clientWidth || name.scrollHeight > name.clientHeight + 1;
  expect(await panel.locator(".ttli-name").first().evaluate(isCut)).toBe(false);
});

test("a built Storybook gives the command that audits the story", async () => {
  const { page, panel } = await open("by-hand");
  await panel.getByRole("button", { name: "Check popups" }).click();
  await panel.getByRole("button", { name: "Copy" }).click();
  await panel.getByRole("button", { name: "Copied" }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `npx ttl-workbench audit ${new URL(page.url()).origin}/ --story addon-inspector--by-hand`,
  );
});
