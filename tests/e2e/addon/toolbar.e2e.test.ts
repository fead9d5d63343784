import { createRequire } from "node:module";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { SPEEDS } from "../../../src/addon/messages";
import { cells, PATIENCE, storyFinished, workbench } from "./workbench";

const { open } = workbench();
const poll = <Value>(read: () => Promise<Value>) => expect.poll(read, PATIENCE);

test("badges show each ttl, take no gesture, pass axe and are left alone by a modal", async () => {
  const { page, canvas, panel } = await open("by-hand");
  const badges = canvas.locator("ttl-overlay .badge");
  await storyFinished(canvas);
  await page.getByRole("button", { name: "ttl badges" }).click();
  await poll(() => badges.allTextContents()).toEqual(["0"]);
  await canvas.getByRole("button", { name: "Edit" }).click();
  await canvas.getByRole("combobox", { name: "Element" }).click();
  await poll(() => badges.allTextContents()).toEqual(["1", "1", "0"]);

  const overlay = canvas.locator("ttl-overlay");
  expect(await overlay.evaluate((host) => [host.closest("body, [inert]"), host.getAttribute("style")])).toEqual([
    null,
    null,
  ]);
  await canvas.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
  expect(await canvas.evaluate("axe.run('ttl-overlay').then(({ violations }) => violations)")).toEqual([]);

  // The modal's badge overhangs its corner. A press on that part must reach the backdrop.
  const box = await badges.first().boundingBox();
  await page.mouse.click(box!.x + box!.width - 4, box!.y + 5);
  await poll(() => cells(panel)).toContain("Element, Click the backdrop: 1 → 0");

  await page.getByRole("button", { name: "ttl badges" }).click();
  await overlay.waitFor({ state: "detached" });
});

test.each([
  { story: "dropdown-in-a-modal", marks: ["click", "click", "Escape", "click", "click"] },
  { story: "plain-user-event", marks: ["click", "Escape"] },
])("a slow speed pauses once before each gesture of $story, and marks it", async ({ story, marks }) => {
  const { page, canvas, panel } = await open(story);
  await storyFinished(canvas);
  expect(await canvas.locator("ttl-overlay").count()).toBe(0);
  const played = await canvas.evaluate("globalThis[Symbol.for('ttl-workbench.snapshot')]().moments.length");

  // A pause is a timer of the speed's length, so the log needs no clock.
  await canvas.evaluate((pause) => {
    const log: string[] = [];
    const startTimer = window.setTimeout.bind(window);
    const drawn = new WeakSet<Element>();
    const noteMarks = () => {
      for (const mark of document.querySelector("ttl-overlay")?.shadowRoot?.querySelectorAll(".click, .key") ?? []) {
        if (!drawn.has(mark)) log.push(mark.textContent || "click");
        drawn.add(mark);
      }
    };
    for (const type of ["pointerdown", "keydown"]) document.addEventListener(type, noteMarks, true);
    Object.assign(window, {
      log,
      setTimeout(callback: () => void, delay: number) {
        if (delay === pause) log.push("pause");
        return startTimer(callback, delay);
      },
    });
  }, SPEEDS.brisk);
  await page.getByRole("combobox", { name: "Playback speed" }).selectOption("Brisk");
  await canvas.waitForFunction("__STORYBOOK_PREVIEW__.storyStoreValue.userGlobals.globals.ttlSpeed === 'brisk'");
  await storyFinished(canvas);
  await panel.getByRole("button", { name: "Replay" }).click();

  await poll(() => canvas.evaluate("log")).toEqual(marks.flatMap((mark) => ["pause", mark]));
  await storyFinished(canvas);
  await poll(() => panel.locator(".ttli-verb").count()).toBe(played);
  await canvas.locator("ttl-overlay").waitFor({ state: "detached" });
});

test("leaving a story in the middle of a pause keeps the speed, and the next story has only its own history", async () => {
  const { page, canvas, panel } = await open("dropdown-in-a-modal", { globals: "ttlSpeed:slow" });
  await poll(() => cells(panel)).toContain("Edit weapon, Click Edit: 0 → 2 → 1");
  await page.locator("#addon-inspector--owner-refuses").click();
  await poll(() => cells(panel)).toEqual(["Pinned note, Mount: 1", "Pinned note, Escape: 1"]);
  expect(await canvas.evaluate("__STORYBOOK_PREVIEW__.storyStoreValue.userGlobals.globals.ttlSpeed")).toBe("slow");
});

const PLAYED = 9;
const isPassing = (page: Page) =>
  page.evaluate(
    "new Promise((resolve) => __STORYBOOK_ADDONS_CHANNEL__.once('storyFinished', ({ status }) => resolve(status)))",
  );

test("an outside click is marked where it lands", async () => {
  const { canvas } = await open("dropdown-in-a-modal", { globals: "ttlSpeed:brisk" });
  const landed = await canvas.evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener(
          "pointerdown",
          ({ target }) => {
            const mark = document
              .querySelector("ttl-overlay")
              ?.shadowRoot?.querySelector<HTMLElement>(".click:last-child");
            if (!mark || !(target as Element).querySelector("[role=dialog]")) return;
            resolve(document.elementFromPoint(parseFloat(mark.style.left), parseFloat(mark.style.top)) === target);
          },
          true,
        );
      }),
  );
  expect(landed).toBe(true);
});

test("a change of speed or badges during a play does not disturb it, and is kept", async () => {
  const { page, canvas, panel } = await open("dropdown-in-a-modal", { globals: "ttlSpeed:slowest" });
  await panel.getByText("Playing…").waitFor();
  const finished = isPassing(page);
  await page.getByRole("button", { name: "ttl badges" }).click();
  await canvas.locator("ttl-overlay .badge").first().waitFor();
  expect(await canvas.evaluate("__STORYBOOK_PREVIEW__.currentRender.phase")).toBe("playing");
  await page.getByRole("combobox", { name: "Playback speed" }).selectOption("Full speed");
  expect(await finished).toBe("success");
  await poll(() => cells(panel)).toHaveLength(PLAYED);
  await poll(() => canvas.evaluate("__STORYBOOK_PREVIEW__.storyStoreValue.userGlobals.globals.ttlBadges")).toBe(true);
});

test("Replay after any global has changed during a play runs one play, not two", async () => {
  const { page, panel } = await open("dropdown-in-a-modal", { globals: "ttlSpeed:slow" });
  await poll(() => cells(panel)).toContain("Edit weapon, Click Edit: 0 → 2 → 1");
  const rendered = isPassing(page);
  await page.evaluate("__STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', { globals: { theme: 'dark' } })");
  await rendered;
  const finished = isPassing(page);
  await panel.getByRole("button", { name: "Replay" }).click();
  expect(await finished).toBe("success");
  await poll(() => cells(panel)).toHaveLength(PLAYED);
});

test("each Go back in the Interactions panel goes one step back", async () => {
  const { page, canvas } = await open("plain-user-event", { panel: "storybook/interactions/panel" });
  await storyFinished(canvas);
  await canvas.evaluate("window.wasNotReloaded = true");
  const waiting = page.locator("[data-testid=icon-waiting]");
  for (const steps of [1, 2, 3]) {
    await page.getByRole("button", { name: "Go back" }).click();
    await poll(() => waiting.count()).toBe(steps);
  }
  expect(await canvas.evaluate("window.wasNotReloaded")).toBe(true);
  await page.getByRole("button", { name: "Go to end" }).click();
  await poll(() => waiting.count()).toBe(0);
  await storyFinished(canvas);
});
