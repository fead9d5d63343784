// Stories in Storybook's own window, with its shortcuts, its links and its debugger round them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { documentedKeys, SCRIPTS, stepsOf } from "./keys";
import { PATIENCE, workbench } from "./ui";

const { entries, open } = await workbench();
const ui = await open("popups-modal--resting", { query: "globals=motion:reduced;a11y.manual:!true" });
const { page, canvas } = ui;
const popups = entries.filter(({ id }) => /^popups-.*--resting$/.test(id));
const OPEN = "[data-ttl][data-state=open]";

const sentOn = await page.evaluateHandle(`(() => {
  const keys = [];
  __STORYBOOK_ADDONS_CHANNEL__.on("previewKeydown", ({ event }) => keys.push(event.key));
  return keys;
})()`);
const takeKeysSentOn = () => sentOn.evaluate((keys: string[]) => keys.splice(0));

const shown = () =>
  canvas.evaluate((selector) => {
    const focused = document.activeElement as HTMLInputElement;
    const option = document.getElementById(focused.getAttribute("aria-activedescendant") ?? "");
    const label = document.getElementById(focused.getAttribute("aria-labelledby")?.split(" ")[0] ?? "");
    const name = option?.textContent ?? focused.ariaLabel ?? (label ?? focused.labels?.[0] ?? focused).textContent;
    const isInCanvas = parent.document.activeElement === frameElement;
    return `${document.querySelectorAll(selector).length} ${isInCanvas ? name : "Storybook"}`;
  }, OPEN);

test.each(popups)("the documented keys of $title are its own", async ({ id, title }) => {
  const name = title.replace("Popups/", "");
  const steps = stepsOf(SCRIPTS[name]);
  const pressed = steps.map(([key]) => (/^[a-z]$/.test(key) ? "A–Z" : key));
  const documented = documentedKeys(readFileSync(`stories/popups/${name}.mdx`, "utf8"));
  expect(documented.length).toBeGreaterThan(0);
  expect(pressed).toEqual(expect.arrayContaining(documented));

  await ui.show(id);
  await canvas.evaluate(() => window.focus());
  // Escape is for a toast only while that has the focus.
  if (name === "Toast") await canvas.locator(OPEN).focus();
  for (let count = await canvas.locator(OPEN).count(); count > 0; count--) await page.keyboard.press("Escape");
  await canvas.locator(OPEN).waitFor({ state: "detached" });
  await canvas.locator(".resting-stage :is(a, button, input, [tabindex='0'])").first().focus();
  await takeKeysSentOn();

  for (const [at, [key, expected]] of steps.entries()) {
    await page.keyboard.press(key);
    const message = `step ${at + 1}, ${key}`;
    await expect.poll(shown, { ...PATIENCE, message }).toMatch(new RegExp(`^${expected.replace("*", "")}`));
    await ui.settled();
  }
  // Storybook has no shortcut on a modifier alone, nor on these.
  const harmless = /^(Shift|Control|Alt|Tab|Enter| |F10|ContextMenu)$/;
  expect((await takeKeysSentOn()).filter((key) => !harmless.test(key))).toEqual([]);
  expect(page.url()).toContain(id);
  ui.expectNoErrors("by the end");
});

test("a key that the story has no use for is still Storybook's", async () => {
  await ui.show("popups-modal--resting");
  await canvas.getByRole("button", { name: "Save" }).press("Alt+ArrowRight");
  await ui.shown("popups-modal--opens");
});

test("a link in a story, or in an example, leaves the workbench in place", async () => {
  const clicked: string[] = [];
  for (const { id } of popups) {
    await ui.show(id);
    for (const link of (await canvas.locator("a[href]:visible").all()).toReversed()) {
      const href = (await link.getAttribute("href"))!;
      await link.click();
      await canvas.waitForURL(({ hash }) => hash === href);
      expect(page.url()).toContain(`?path=/story/${id}`);
      clicked.push(href);
    }
  }
  expect(clicked).toEqual(["#upgrades", "#ember-sabre"]);

  await ui.show("popups-hovercard--docs");
  await canvas.getByRole("button", { name: "Try it" }).first().press("Enter");
  const example = (await (await canvas.locator("iframe[aria-busy=false]").first().elementHandle())!.contentFrame())!;
  await example.getByRole("link", { name: "See its upgrades" }).click();
  await example.waitForURL(/#upgrades$/);
  expect(page.url()).toContain("?path=/docs/popups-hovercard--docs");
  ui.expectNoErrors("by the end");
});

test.each([
  "popups-commandpalette--async-results",
  "popups-toast--over-a-modal",
  "popups-submenu--arrow-keys-right-to-left",
])("%s plays when it is slow to arrive", async (id) => {
  await ui.show("popups-tooltip--resting");
  // Storybook's timer puts a spinner in the canvas's place. On a busy machine it fires just before the story mounts.
  await canvas.evaluate(`(() => {
    const { setTimeout: start, clearTimeout: stop } = window;
    let spin;
    window.setTimeout = (run, ms, ...rest) => (String(run).includes("PREPARING_STORY") ? ((spin = run), -1) : start(run, ms, ...rest));
    window.clearTimeout = (timer) => (timer === -1 ? (spin = undefined) : stop(timer));
    __STORYBOOK_ADDONS_CHANNEL__.on("storyRenderPhaseChanged", function onPhase({ newPhase }) {
      if (newPhase !== "rendering") return;
      __STORYBOOK_ADDONS_CHANNEL__.off("storyRenderPhaseChanged", onPhase);
      Object.assign(window, { setTimeout: start, clearTimeout: stop });
      spin?.();
    });
  })()`);
  await ui.show(id);
  ui.expectNoErrors(`in ${id}`);
});

test("quick presses in the Interactions panel are each carried out, in turn", async () => {
  await ui.show("popups-modal--dropdown-inside-modal");
  await page.getByRole("tab", { name: /^Interactions/ }).click();
  await canvas.evaluate("window.wasNotReloaded = true");
  const waiting = () => page.locator("[data-testid=icon-waiting]").count();
  const button = (name: string) => page.getByRole("button", { name, disabled: false });
  // Both in one task, so that the panel cannot disable the button in between.
  const pressTwice = (name: string) =>
    button(name).evaluate((element: HTMLElement) => [element.click(), element.click()]);
  const pausedAt = () =>
    canvas.evaluate(
      `Object.keys(__STORYBOOK_ADDON_INTERACTIONS_INSTRUMENTER__.getState("popups-modal--dropdown-inside-modal").resolvers).join()`,
    );

  async function pauseAfter(action: () => Promise<unknown>): Promise<unknown> {
    const before = await pausedAt();
    await action();
    await expect.poll(pausedAt, PATIENCE).not.toBeOneOf([before, ""]);
    return pausedAt();
  }
  const first = await pauseAfter(() => button("Go to start").click());
  await pauseAfter(() => button("Go forward").click());
  const third = await pauseAfter(() => button("Go forward").click());
  await pressTwice("Go back");
  await expect.poll(pausedAt, PATIENCE).toBe(first);
  await pressTwice("Go forward");
  await expect.poll(pausedAt, PATIENCE).toBe(third);
  await button("Go to end").click();
  await ui.settled();
  await expect.poll(waiting, PATIENCE).toBe(0);
  await page.getByLabel("Status of the test run").getByText("Pass").waitFor();
  expect(await canvas.evaluate("window.wasNotReloaded")).toBe(true);
  ui.expectNoErrors("by the end");
});
