import { roleOf } from "../../../observe/dom/roles";
import { controlOf } from "../../../observe/controls";
import { accessibleName, firstWordsOf, nameOfControl, shorten } from "../../../observe/names";
import { closest, findWithin, holds, lineOf, matches } from "../../../observe/tree";
import type { Driver } from "../../../checks/input/driver";
import { isTextField, itemsIn, outermost } from "../../../checks/parts";
import type { Gesture } from "../../../checks/input/gestures";
import type { Kind } from "../../../checks/kinds";
import { shownPopups, type Shown } from "../../../checks/shown";
import type { Box } from "../../../checks/verdict";
import type { Looks, Sighted } from "../route";
import { classesOf } from "./address";

const LONGEST_TEXT = 200;
const numbers = new WeakMap<Element, number>();
/** No two loads of a page give the same number. */
let count = Math.floor(performance.timeOrigin % 1e9) * 1000;

/** A box that someone has pointed out is a popup, whether or not the observer takes it for one. */
export function asShown(surface: Element | undefined): Shown | undefined {
  if (!surface) return undefined;
  const seen = shownPopups().find((popup) => holds(popup.surface, surface) || holds(surface, popup.surface));
  const name = firstWordsOf(surface);
  const plain = {
    id: "",
    name,
    kind: "popup",
    parent: null,
    ttl: 1,
    trigger: null,
    inferred: { role: roleOf(surface) },
  } as const;
  return { ...(seen ?? plain), surface };
}

export function looksOf({ surface, name }: Shown): Looks {
  return { tag: surface.localName, classes: classesOf(surface), text: textOf(surface), ownName: name };
}

export function textOf(surface: Element): string {
  // What a web component shows may be slotted in from outside it.
  const text = surface.textContent.trim() || firstWordsOf(surface);
  return text.replace(/\s+/g, " ").slice(0, LONGEST_TEXT);
}

export function roleOfShown({ inferred, surface }: Shown): string | null {
  if (inferred) return inferred.role;
  const main = findWithin(surface, (each) => !!roleOf(each));
  return main ? roleOf(main) : null;
}

/** `trigger` is null for a popup that was open from the start. */
function kindOf(popup: Shown, trigger: Element | null, gesture: Gesture, driver: Driver): Kind {
  if (popup.kind === "modal") return "modal";
  if (gesture === "right-click") return "context-menu";
  const role = roleOfWrapped(popup) ?? roleOfShown(popup);
  const isField = !!trigger && (isTextField(trigger) || !!closest(trigger, "[role=combobox]"));
  const isHint = gesture === "hover" || gesture === "focus" || (gesture === "load" && popup.kind === "tooltip");
  if (role === "menu") return "menu";
  if (role === "listbox") return isField ? "combobox" : "dropdown";
  if (isHint && (role === "tooltip" || !findWithin(popup.surface, (each) => controlOf(each) === each))) {
    if (role === "tooltip" || !isList(popup.surface, driver)) return "tooltip";
  }
  if (role === "dialog" || !isList(popup.surface, driver)) return "popover";
  return isField ? "combobox" : isDisclosure(popup, driver) ? "popover" : "menu";
}

/** React Aria puts each list in a dialog that holds nothing else. */
function roleOfWrapped({ surface }: Shown): string | null {
  const list = findWithin(surface, (each) => matches(each, "[role=listbox], [role=menu]"));
  const isAlone = list?.textContent === surface.textContent && !findWithin(surface, isTextField);
  return list && isAlone ? roleOf(list) : null;
}

/** Links that a button shows are no menu: Tab reaches them, and no arrow key is owed. */
function isDisclosure(popup: Shown, driver: Driver): boolean {
  const items = roleOfShown(popup) ? [] : itemsIn(popup.surface, driver);
  return items.length > 0 && items.every((item) => findWithin(item, (each) => matches(each, "a[href]")));
}

/** Whether most of what it says is a run of things to choose. */
function isList(surface: Element, driver: Driver): boolean {
  const items = itemsIn(surface, driver);
  const isForm = items.some(
    (item) =>
      findWithin(item, (each) => isTextField(each)) || outermost(item, (each) => controlOf(each) === each).length > 1,
  );
  const said = items.reduce((length, item) => length + item.textContent.length, 0);
  return !isForm && items.length > 0 && said >= surface.textContent.trim().length * 0.6;
}

export function sight(popup: Shown, trigger: Element | null, gesture: Gesture, driver: Driver, holder?: Kind): Sighted {
  const kind = kindOf(popup, trigger, gesture, driver);
  const isSubmenu = kind === "menu" && (holder === "menu" || holder === "context-menu");
  const isHint = (gesture === "hover" || gesture === "focus") && !isSubmenu;
  if (!numbers.has(popup.surface)) numbers.set(popup.surface, ++count);
  return {
    ...looksOf(popup),
    name: (kind === "tooltip" && popup.name) || (trigger && nameOfTrigger(trigger, popup.surface)) || popup.name,
    kind,
    behavesAs: isHint ? "tooltip" : kind,
    role: roleOfShown(popup),
    ...(kind === "popover" && isDisclosure(popup, driver) && { isDisclosure: true }),
    element: numbers.get(popup.surface) ?? 0,
    box: boxInPage(popup.surface),
    trigger: { ...boxInPage(trigger ?? popup.surface), isField: !!trigger && isTextField(trigger) },
  };
}

function boxInPage(element: Element): Box {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + scrollX, y: y + scrollY, width, height };
}

/** A plain trigger may hold its popup, whose words are no part of its name. */
function nameOfTrigger(trigger: Element, surface: Element): string {
  if (holds(trigger, surface)) return shorten(trigger.getAttribute("aria-label") ?? firstWordsOf(trigger));
  const host = lineOf(trigger).find((each) => each.shadowRoot);
  return nameOfControl(trigger) || (host ? shorten(accessibleName(host)) : "");
}
