import { focused, holds, lineOf, matches } from "../../observe/tree";
import { KEYBOARD, type Check } from "../check";
import type { Context } from "../context";
import { openByKeys } from "../keyboard";
import { KINDS, LISTS } from "../kinds";
import { cannotBeChosen, itemsIn, outermost } from "../parts";
import { doesNotApply, failed, PASSED, type Verdict } from "../verdict";

export const keyboardPick: Check<"keyboard-pick"> = {
  id: "keyboard-pick",
  title: "An item can be chosen by keys",
  kinds: LISTS,
  faultOf: KINDS,
  turn: "last",
  awaitsServer: true,
  guidance: {
    problem: "The keyboard cannot choose an item",
    hurts: "Keyboard, switch and screen reader users, who can see the choices at best.",
    repeat: "Press the down arrow or Tab, and then Enter.",
    fix: "Move a highlight with the arrow keys and choose with Enter, or make each item a <button> or a link.",
    standard: KEYBOARD,
  },
  async run(context) {
    const { popup, notes, driver } = context;
    const isForPointer = notes.failed.includes("keyboard-open") || popup.is("context-menu") || !popup.spec.trigger;
    const opened = isForPointer ? "" : await openByKeys(context);
    const box = typeof opened === "string" ? await popup.open() : opened;
    if (itemsIn(box, driver).length === 0) return doesNotApply("it has no item to choose");
    // Some libraries move the focus a little after opening.
    await context.until(() => holds(box, focused()), context.setup.watch);
    // An entrance that a script animates would pass for the answer to a key.
    const rest = (): Promise<unknown> => context.until(() => false, context.setup.watch);
    for (let left = 5; left > 0 && (await hasEffect(context, box, rest));) left--;
    return pickByKeys(context, box);
  },
};

async function pickByKeys(context: Context, box: HTMLElement): Promise<Verdict> {
  const { popup, user, driver } = context;
  const failure = failed("No item could be chosen with the arrow keys, Tab, Enter or Space");
  for (const key of ["ArrowDown", "Tab"]) {
    const hasMoved = await hasEffect(context, box, () => user.press(key));
    if (!(await popup.shown())) return failure;
    await passWhatCannotBeChosen(context, box);
    // A button or a link answers Enter by itself, and need not be pressed to show it.
    if (holds(box, focused()) && matches(focused(), "button, a[href], input[type=checkbox], input[type=radio]"))
      return PASSED;
    if (!isOnItem(itemsIn(box, driver)) && !(hasMoved && key === "ArrowDown")) continue;
    for (const choose of ["Enter", "Space"])
      if (await hasEffect(context, document.body, () => user.press(choose))) return PASSED;
    const [item] = itemsIn(box, driver);
    const isIdle = !item || !(await hasEffect(context, document.body, () => user.click(item)));
    return isIdle ? doesNotApply("its items do nothing, by the pointer either") : failure;
  }
  return failure;
}

/** Whether `act` changes anything in `region`, or closes the popup. */
async function hasEffect(context: Context, region: Node, act: () => Promise<unknown>): Promise<boolean> {
  let hasChanged = false;
  const watcher = new MutationObserver(() => (hasChanged = true));
  const box = await context.popup.shown();
  const shadowRoots = lineOf(box ?? null).flatMap(({ shadowRoot }) => shadowRoot ?? []);
  // A web component's items may be slotted in from outside it.
  const items = box ? itemsIn(box, context.driver) : [];
  for (const root of [region, ...shadowRoots, ...items])
    watcher.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  await act();
  await context.until(() => hasChanged, context.setup.watch);
  watcher.disconnect();
  return hasChanged;
}

/** Whether an item is marked out as the one that Enter would choose. */
function isOnItem(items: readonly Element[]): boolean {
  const focus = focused();
  const active = focus?.getAttribute("aria-activedescendant") ?? focus?.ariaActiveDescendantElement;
  // A submenu that opens with its menu has the focus.
  const isInSubmenu = matches(focus, "[role^=menuitem]:not([aria-expanded=true])");
  return !!active || isInSubmenu || items.some((item) => holds(item, focus));
}

/** The arrows may stop on an item that is disabled, or that only opens a submenu. */
async function passWhatCannotBeChosen(context: Context, box: HTMLElement): Promise<void> {
  const dead = outermost(box, cannotBeChosen);
  for (let left = dead.length; left > 0 && dead.some((item) => item === focused()); left--)
    await hasEffect(context, box, () => context.user.press("ArrowDown"));
}
