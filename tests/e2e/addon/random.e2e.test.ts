// GESTURES, SEED and RUNS set the run.
import fc from "fast-check";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { barePages, rest } from "./bare/bare";
import type { Bare } from "./bare/page";

declare const bare: Bare;
const { open, expectToRepeat } = barePages();
const [GESTURES, SEED, RUNS] = [process.env.GESTURES ?? 14, process.env.SEED ?? 1, process.env.RUNS ?? 1].map(Number);

const ITEMS = "[role=option], [role=menuitem]";
const TRIGGERS = "button, [role=combobox], .select__control";
const PRESSABLE = `${TRIGGERS}, ${ITEMS}, input:not([aria-hidden]), h2`;

type Pick = <Item>(items: readonly Item[]) => Item;

async function targetOn(page: Page, pick: Pick, selector: string) {
  return pick(await page.evaluate((selector) => bare.targets(selector), selector));
}

async function click(page: Page, pick: Pick) {
  const { name, x, y } = await targetOn(page, pick, PRESSABLE);
  await page.mouse.click(x, y);
  return `click ${name}`;
}

/** Each says what it did, first by the kind of column that it makes. */
const ACTS: ((page: Page, pick: Pick) => Promise<string>)[] = [
  ...Array.from({ length: 5 }, () => click),
  (page) => page.mouse.click(940, 560).then(() => "click outside"),
  (page) => page.keyboard.press("Escape").then(() => "key Escape"),
  async (page, pick) => {
    const key = pick(["ArrowDown", "Enter", "Backspace", "Escape"]);
    await page.keyboard.press(key);
    return `key ${key}`;
  },
  async (page, pick) => {
    const text = pick(["z", "t", "4"]);
    if (!(await page.evaluate(() => document.activeElement?.matches(":read-write")))) return click(page, pick);
    await page.keyboard.type(text);
    return `type ${text}`;
  },
  async (page, pick) => {
    const from = await targetOn(page, pick, TRIGGERS);
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await rest(page);
    const to = await targetOn(page, pick, ITEMS);
    if (to) await page.mouse.move(to.x, to.y, { steps: 3 });
    await page.mouse.up();
    return `click or drag from ${from.name} to ${to?.name}`;
  },
];

const LIBRARIES = ["Radix", "MUI", "Mantine", "react-select", "native", "hand-made"];
const runs = LIBRARIES.flatMap((library) => Array.from({ length: RUNS }, (_, run) => [library, SEED + run] as const));

test.each(runs)(
  "%s, seed %i: the inspector agrees with the screen, and its recording repeats",
  async (library, seed) => {
    const numbers = fc.sample(fc.noBias(fc.nat()), {
      seed: seed * 100 + LIBRARIES.indexOf(library),
      numRuns: GESTURES * 4,
    });
    const pick: Pick = (items) => items[numbers.pop()! % items.length];
    const page = await open(library);
    await page.evaluate(() => bare.record());
    const done: string[] = [];
    let before = await page.evaluate(() => bare.compare());
    while (done.length < GESTURES) {
      done.push(await pick(ACTS)(page, pick));
      await rest(page);
      const now = await page.evaluate(() => bare.compare());
      const account = [...done, "", ...(await page.evaluate(() => bare.story()))].join("\n");
      expect({ open: now.inTree, unseen: now.unseen }, account).toEqual({ open: now.onScreen, unseen: [] });

      const told = ({ id }) => before.columns.find((column) => column.id === id)?.closings;
      const closing = now.columns.filter((column) => column.closings > (told(column) ?? 0));
      // A run of typing is one column.
      const isOwn = (column) =>
        done.at(-1)!.includes(column.type) && (told(column) === undefined || column.type === "type");
      expect(
        closing.filter((column) => !isOwn(column)),
        account,
      ).toEqual([]);
      const closings = closing.reduce((sum, column) => sum + column.closings - (told(column) ?? 0), 0);
      expect(closings, account).toBeGreaterThanOrEqual(now.gone);
      before = now;
    }
    expect(before.columns.length).toBeGreaterThan(0);
    await expectToRepeat(page, library, done);
  },
);
