import { expect } from "@storybook/test";
import {
  clearTrace,
  click,
  clickOutside,
  dismissalContract,
  expectTrace,
  expectTtl,
  pressEscape,
  type ContractKind,
} from "ttl-workbench/testing";
import type { Play } from "../../support/lifecycle";
import { eventually, expectFocus, expectGone, find } from "../../support/queries";
import { handles } from "./stage";

export interface Popup {
  /** Its name in the trace. */
  name: string;
  /** The role and the accessible name of what opens it. */
  trigger: [role: string, name: string | RegExp];
  /** The role of its surface, and its accessible name where that is needed. */
  surface: [role: string, name?: string | RegExp];
  kind: ContractKind;
}

export const viewPopup = (name: string, title: string | RegExp, kind: ContractKind = "modal"): Popup => ({
  name,
  kind,
  trigger: ["button", "Open"],
  surface: ["dialog", title],
});
export const dropdown = (name: string, kind: ContractKind = "dropdown"): Popup => ({
  name,
  kind,
  trigger: ["combobox", name],
  surface: ["listbox"],
});
export const popover = (name: string, trigger = name): Popup => ({
  name,
  kind: "popover",
  trigger: ["button", trigger],
  surface: ["dialog", name],
});

async function open({ name, trigger, surface }: Popup): Promise<Record<"opener" | "box", HTMLElement>> {
  const opener = await find(...trigger);
  await click(opener);
  await expectTtl(name, 1);
  return { opener, box: await find(...surface) };
}

/** The plays that every view has. */
export function dismissalPlays(outer: Popup, inner?: Popup): Record<"outsideClick" | "escape" | "ttlDecr", Play> {
  const dismissedBy =
    (title: string, gesture: () => Promise<void>): Play =>
    async ({ step }) => {
      const { opener, box } = await open(outer);
      await step(`${title}: 1 → 0`, async () => {
        await gesture();
        await expectTrace(outer.name, [0, 2, 1, 0]);
        await expectGone(box);
        await expectFocus(opener);
      });
    };
  return {
    outsideClick: dismissedBy("Click outside", clickOutside),
    escape: dismissedBy("Press Escape", pressEscape),
    async ttlDecr({ step }) {
      for (const from of ["view", "root"] as const) {
        await step(`ttlDecr(1) on the ${from}'s handle closes all that is open`, async () => {
          const { box } = await open(outer);
          if (inner) await open(inner);
          await expect(handles[from].current?.ttl).toBe(1);
          handles[from].current?.ttlDecr(1);
          await expect(handles.root.current?.ttl).toBeLessThanOrEqual(0);
          await expectTtl(outer.name, 0);
          await expectGone(box);
        });
      }
    },
  };
}

/** Those, and the plays for a view with a popup that opens from inside another. */
export function viewPlays(
  outer: Popup,
  inner: Popup,
): ReturnType<typeof dismissalPlays> & Record<"nested" | "contract", Play> {
  const subject = ({ trigger, surface, kind }: Popup) => ({
    trigger: { role: trigger[0], name: trigger[1] },
    popup: { role: surface[0], name: surface[1] },
    kind,
  });
  return {
    ...dismissalPlays(outer, inner),
    async nested({ step }) {
      await open(outer);
      const { opener, box } = await open(inner);
      await step("Escape closes only the inner popup, and renews the outer: 1 → 2 → 1", async () => {
        clearTrace();
        await pressEscape();
        await expectTrace(inner.name, [1, 0]);
        await expectTrace(outer.name, [1, 2, 1]);
        await expectGone(box);
        await expectFocus(opener);
      });
      const isModal = outer.kind !== "popover";
      await step(
        isModal ? "A click outside also closes only the inner one" : "A click outside closes the whole chain",
        async () => {
          await open(inner);
          await clickOutside();
          await expectTtl(inner.name, 0);
          await expectTtl(outer.name, isModal ? 1 : 0);
        },
      );
    },
    contract: dismissalContract({ ...subject(outer), child: subject(inner) }),
  };
}

/** Nothing on the page, or in an open view, has to be scrolled sideways. */
export async function fitsTheScreen(): Promise<void> {
  await eventually(() => expect(document.querySelector(".mhr-main, .mhr-popup")).toBeVisible());
  for (const box of [
    document.documentElement,
    ...document.querySelectorAll(".ttl-dialog, .ttl-dialog-body, .mhr-card, .mhr-grid [aria-selected]"),
  ]) {
    await expect(box.scrollWidth, box.className).toBeLessThanOrEqual(box.clientWidth);
  }
}

/** No text in the dialog is cut off, be it by an ellipsis or by the edge of its row. */
export async function showsAllItsText(): Promise<void> {
  await fitsTheScreen();
  const dialog = await find("dialog");
  const boxes = [
    ...dialog.querySelectorAll(".ttl-control, .ttl-control > *, .mhr-grid-rows > *, .mhr-grid-rows small"),
  ];
  await expect(boxes.length).toBeGreaterThan(0);
  const isCut = (box: Element): boolean => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight + 1;
  await expect(boxes.filter(isCut).map((box) => box.textContent)).toEqual([]);
  await eventually(() => {
    const rows = [...dialog.querySelectorAll(".mhr-grid-rows > *")].map((row) => row.getBoundingClientRect());
    return expect(rows.filter((row, at) => row.top < (rows[at - 1]?.bottom ?? -Infinity) - 1)).toEqual([]);
  });
}

/** Waits until the element with this role and name holds the text. */
export async function expectText(
  role: string,
  name: string | RegExp | undefined,
  text: string | RegExp,
): Promise<void> {
  const element = await find(role, name);
  await eventually(() => expect(element).toHaveTextContent(text));
}

export async function choose(field: string, option: string | RegExp): Promise<void> {
  await click(await find("combobox", field));
  const chosen = await find("option", option);
  await click(chosen);
  // The next list may have an option of the same name.
  await expectGone(chosen);
}

/** The text of one column of the picker's rows in view. A negative index counts from the end. */
export function column(index: number): string[] {
  return [...document.querySelectorAll("[role=grid] [role=rowgroup] [role=row]")].map(
    (row) => [...row.children].at(index)?.textContent ?? "",
  );
}
