import { roleOf } from "../../observe/dom/roles";
import { accessibleName } from "../../observe/names";
import { findWithin, focused, holds, lineOf } from "../../observe/tree";
import { cannotBeChosen, isTextField, itemsIn, outermost } from "../parts";
import type { Scene } from "../scene";
import { NotRun, type Step } from "../step";
import { tabStopsFor } from "../tab-stops";

const DESCRIBING =
  "[aria-haspopup]:not([aria-haspopup=false]), [aria-expanded], [aria-describedby], [popovertarget], [commandfor], summary";

/** Arrives by Tab where the page allows, since only a key makes the focus visible. */
async function tabTo(scene: Scene, stop: HTMLElement): Promise<void> {
  stop.focus();
  if (!scene.is("tooltip") || stop.tabIndex < 0) return;
  scene.stage.addEnds();
  await scene.actor.press("Shift+Tab");
  await scene.actor.press("Tab");
  if (!holds(stop, focused())) stop.focus();
}

function keysToOpen(scene: Scene, stop: Element): string[] {
  if (scene.is("context-menu")) return ["Shift+F10", "ContextMenu"];
  if (isTextField(stop)) return ["ArrowDown", "Alt+ArrowDown", "Space", "Enter", "Backspace", "a"];
  return stop.matches("[role^=menuitem]")
    ? ["ArrowRight", "Enter", "Space", "ArrowDown"]
    : ["Enter", "Space", "ArrowDown"];
}

/** Returns its box, or a sentence that says why no key opens it. */
async function openByKeys(scene: Scene): Promise<HTMLElement | string> {
  await scene.notePage();
  const trigger = await scene.popup.trigger();
  const stops = tabStopsFor(trigger);
  if (stops.length === 0) {
    if (scene.is("context-menu")) throw new NotRun("its region takes no focus, as a context menu's often does not");
    if (findWithin(trigger, (each) => each.matches(":disabled"))) throw new NotRun("its trigger is disabled");
    return "Tab never reaches its trigger";
  }
  if (scene.is("tooltip") && !scene.driver.send) throw new NotRun("needs real input");
  for (const stop of stops) {
    await tabTo(scene, stop);
    const onFocus = scene.is("tooltip") || isTextField(stop) ? await scene.popup.opens() : await scene.popup.shown();
    if (onFocus) return onFocus;
    for (const key of keysToOpen(scene, stop)) {
      await scene.actor.press(key);
      const popup = await scene.popup.opens();
      if (popup) return popup;
    }
  }
  return scene.is("tooltip")
    ? "It does not open when its trigger gets the focus"
    : "Its trigger takes the focus, but no key opens it";
}

/** Whether `act` changes anything in `region`, or closes the popup. */
async function hasEffect(scene: Scene, region: Node, act: () => Promise<void>): Promise<boolean> {
  let hasChanged = false;
  const watcher = new MutationObserver(() => (hasChanged = true));
  const roots = [region, ...lineOf((await scene.popup.shown()) ?? null).flatMap(({ shadowRoot }) => shadowRoot ?? [])];
  for (const root of roots)
    watcher.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  await act();
  await scene.until(() => hasChanged, scene.setup.watch);
  watcher.disconnect();
  return hasChanged;
}

/** Whether an item is marked out as the one that Enter would choose. */
function isOnItem(items: readonly Element[]): boolean {
  const focus = focused();
  const active = focus?.getAttribute("aria-activedescendant") ?? focus?.ariaActiveDescendantElement;
  // A submenu that opens with its menu has the focus.
  const isInSubmenu = !!focus?.matches("[role^=menuitem]:not([aria-expanded=true])");
  return !!active || isInSubmenu || items.some((item) => holds(item, focus));
}

/** The arrows may stop on an item that is disabled, or that only opens a submenu. */
async function passWhatCannotBeChosen(scene: Scene, popup: HTMLElement): Promise<void> {
  const dead = outermost(popup, cannotBeChosen);
  for (let left = dead.length; left > 0 && dead.some((item) => item === focused()); left--) {
    await hasEffect(scene, popup, () => scene.actor.press("ArrowDown"));
  }
}

async function picksByKeys(scene: Scene, popup: HTMLElement): Promise<boolean> {
  const items = (): Element[] => itemsIn(popup, scene.driver);
  for (const key of ["ArrowDown", "Tab"]) {
    const hasMoved = await hasEffect(scene, popup, () => scene.actor.press(key));
    if (!(await scene.popup.shown())) return false;
    await passWhatCannotBeChosen(scene, popup);
    // A button or a link answers Enter by itself, and need not be pressed to show it.
    if (holds(popup, focused()) && focused()?.matches("button, a[href], input[type=checkbox], input[type=radio]"))
      return true;
    if (!isOnItem(items()) && !(hasMoved && key === "ArrowDown")) continue;
    for (const choose of ["Enter", "Space"]) {
      if (await hasEffect(scene, document.body, () => scene.actor.press(choose))) return true;
    }
    const [item] = items();
    const isIdle = !item || !(await hasEffect(scene, document.body, () => scene.actor.click(item)));
    if (isIdle) throw new NotRun("its items do nothing, by the pointer either");
    return false;
  }
  return false;
}

/** What the protocol leaves to each component: that a keyboard and a screen reader can use it at all. */
export const ACCESS_STEPS: Step[] = [
  {
    id: "role",
    rule: undefined,
    title: "Something tells assistive technology what it is",
    takesItOpen: true,
    async run(scene) {
      const popup = await scene.open();
      const trigger = await scene.popup.trigger();
      const ownLine = lineOf(popup).filter((each) => !holds(each, trigger) || each === popup);
      const hasRole = (each: Element): boolean =>
        !!roleOf(each) || each.matches("[aria-modal=true], [popover]:not([popover=manual])");
      if (ownLine.some(hasRole)) return;
      if (scene.isModal) {
        if (findWithin(popup, (each) => each.matches("dialog, [role$=dialog]"))) return;
        throw new Error("It covers the page, but has no dialog role");
      }
      if (
        findWithin(
          popup,
          (each) => hasRole(each) || each.matches("[role=grid], [role=tree], [role=status], [role=alert]"),
        )
      )
        return;
      const round = [...lineOf(trigger).slice(0, 3), ...tabStopsFor(trigger)];
      if (round.some((each) => each.matches(DESCRIBING)) || findWithin(trigger, (each) => each.matches(DESCRIBING)))
        return;
      // A tooltip that only shows its trigger's label adds nothing for a screen reader.
      const text = popup.textContent.trim();
      if (scene.is("tooltip") && text && !holds(trigger, popup) && accessibleName(trigger).includes(text)) return;
      throw new Error("It has no role, and its trigger has no aria-haspopup, aria-expanded or aria-describedby");
    },
  },
  {
    id: "keyboard-open",
    rule: undefined,
    title: (scene) =>
      scene.is("tooltip") ? "It opens when Tab reaches its trigger" : "Tab reaches its trigger, and a key opens it",
    async run(scene) {
      const opened = await openByKeys(scene);
      if (typeof opened === "string") throw new Error(opened);
    },
  },
  {
    id: "keyboard-pick",
    rule: undefined,
    title: "An item can be chosen by keys",
    applies: (scene) => scene.is("menu", "context-menu", "dropdown", "combobox"),
    async run(scene) {
      const opened = scene.failed.has("keyboard-open") || scene.is("context-menu") ? "" : await openByKeys(scene);
      const popup = typeof opened === "string" ? await scene.open() : opened;
      if (itemsIn(popup, scene.driver).length === 0) throw new NotRun("it has no item to choose");
      // Some libraries move the focus a little after opening.
      await scene.until(() => holds(popup, focused()), scene.setup.watch);
      if (!(await picksByKeys(scene, popup)))
        throw new Error("No item could be chosen with the arrow keys, Tab, Enter or Space");
    },
  },
];
