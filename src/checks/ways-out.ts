import { observe } from "../observe";
import { isNative } from "../observe/dom/roles";
import { isOnScreen } from "../observe/on-screen";
import { holds, lineOf, matches } from "../observe/tree";
import type { Context } from "./context";
import type { WayId } from "./notes";
import { closeButtonIn, isTextField, itemsIn } from "./parts";
import { beside, blankOutside } from "./spots";
import { blocked, unlessUnjudged } from "./verdict";

/** One way in which a person might close a popup. */
export interface Way {
  id: WayId;
  /** Ends a sentence, as in "after Escape". */
  words: string;
  /** As a step for a person to repeat. */
  step: string;
  applies(context: Context): boolean;
  /** Returns false if this popup has no such way. */
  act(context: Context, box: HTMLElement): Promise<unknown>;
}

/** A popup may hear Escape only while it has the focus, so the next way is soon tried. */
export const ONE_WAY_MS = 600;

export const WAYS: Record<WayId, Way> = {
  own: {
    id: "own",
    words: "`close`",
    step: "Close it.",
    applies: ({ setup }) => !!setup.close,
    act: async ({ setup }, box) => {
      await setup.close?.(box);
    },
  },
  escape: {
    id: "escape",
    words: "Escape",
    step: "Press Escape.",
    applies: ({ setup }) => setup.closesOnEscape,
    act: pressEscapeFor,
  },
  leave: {
    id: "leave",
    words: "the pointer has left",
    step: "Move the pointer away.",
    applies: ({ popup, setup }) => popup.is("tooltip") && !setup.isStrict,
    act: async ({ user, popup }) => user.unhover(await popup.trigger()),
  },
  outside: {
    id: "outside",
    words: "a press outside",
    step: "Click a blank place outside it.",
    applies: ({ setup }) => setup.closesOnOutside,
    act: async (context, box) => context.user.pressAt(await blankOutside(context, box)),
  },
  button: {
    id: "button",
    words: "a press on its close button",
    step: "Click its close button.",
    applies: ({ setup }) => !setup.isStrict,
    async act({ user, driver }, box) {
      const button = closeButtonIn(box, driver);
      return !!button && user.click(button);
    },
  },
  trigger: {
    id: "trigger",
    words: "a second press on its trigger",
    step: "Click its trigger again.",
    applies: ({ popup, setup }) =>
      !setup.isStrict && !popup.isModal && !popup.is("tooltip") && popup.spec.gesture === "click",
    async act({ popup, user }, box) {
      const trigger = await popup.trigger();
      return trigger.checkVisibility() && !isTextField(trigger) && user.pressAt(beside(trigger, box));
    },
  },
  pick: {
    id: "pick",
    words: "an item is chosen",
    step: "Click its first item.",
    applies: ({ popup, setup }) => !setup.isStrict && popup.is("menu", "dropdown", "combobox"),
    async act({ user, driver }, box) {
      const [item] = itemsIn(box, driver);
      return !!item && user.click(item);
    },
  },
};

export function waysOut(context: Context): Way[] {
  return Object.values(WAYS).filter((way) => way.applies(context));
}

/** Whether the popup had that way, and it was taken. */
export async function take(way: Way, context: Context, box: HTMLElement): Promise<boolean> {
  return way.act(context, box).then(
    (result) => result !== false,
    (error: unknown) => !!unlessUnjudged(error),
  );
}

/** Whether it is the browser's own popup, which answers only real input. */
export function ignoresSimulatedInput({ driver }: Context, box: Element): boolean {
  return !driver.send && lineOf(box).slice(0, 3).some(isNative);
}

/** A tooltip or a list that opened with the popup rightly takes the first Escape. */
export async function pressEscapeFor({ user, until, popup }: Context, box: Element): Promise<void> {
  const observer = observe();
  observer.look();
  for (const { ttl, trigger, surface } of observer.popups()) {
    if (ttl <= 0 || !surface || !holds(box, trigger) || holds(surface, box)) continue;
    await user.press("Escape");
    await until(() => !isOnScreen(surface), ONE_WAY_MS);
    if (!(await popup.settled())) return;
  }
  await user.press("Escape");
}

/** Closes the popup, and whatever was opened with it, in the plainest way that they allow. */
export async function close(context: Context): Promise<void> {
  const { popup, setup, notes } = context;
  for (const other of [context.child, context.sibling]) {
    if (!(await other?.settled())) continue;
    await context.user.press("Escape");
    await other?.closes();
  }
  // A way that is known not to work, or to do harm, is left to the last.
  const isBad = ({ id }: Way): number => {
    const { result, leftBehind, hasReopened } = notes.closings[id] ?? {};
    return result === "stayed" ? 2 : Number(!!leftBehind || hasReopened === false);
  };
  const ways = waysOut(context).filter(({ id }) => id === "own" || !setup.close);
  for (const way of ways.sort((a, b) => Number(a.id === "pick") - Number(b.id === "pick") || isBad(a) - isBad(b))) {
    const box = await popup.settled();
    if (!box) return;
    if (way.id === "escape" && ignoresSimulatedInput(context, box)) closeAsTheBrowserWould(box);
    else if (!(await take(way, context, box))) continue;
    context.closedBy = undefined;
    if (await popup.closes(way === ways.at(-1) ? undefined : ONE_WAY_MS)) return;
  }
  if ((await popup.shown()) && !(await popup.closes()))
    throw blocked("The popup could not be closed. If it has its own way, give `close`");
}

function closeAsTheBrowserWould(box: Element): void {
  box.closest("dialog")?.close();
  box.closest<HTMLElement>(":popover-open")?.hidePopover();
}

/** What the markup declares is no fault: a dialog's `closedby`, which is "none" for one that `show()` opened. */
export function declaresThatItStays(box: Element, way: "escape" | "outside"): boolean {
  const dialog = lineOf(box)
    .slice(0, 3)
    .find((each) => each.localName === "dialog");
  if (!dialog) return false;
  const closedBy = dialog.getAttribute("closedby") ?? (matches(dialog, ":modal") ? "closerequest" : "none");
  return !dialog.hasAttribute("popover") && (way === "escape" ? closedBy === "none" : closedBy !== "any");
}
