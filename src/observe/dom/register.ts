import { controlOf } from "../controls";
import { firstWordsOf, headingOf, nameOfControl, nameWithoutValues, shorten } from "../names";
import { findWithin, holds } from "../tree";
import type { SeenPopup } from "../types";
import type { Found } from "./recognise";
import { isDialog } from "./roles";
import { sheetIn } from "./shapes";

/** How many closed popups are remembered. */
const LIMIT = 200;

/** The popups that have been seen. A library makes new elements at each opening, and they are still one popup. */
export class Register {
  private readonly popups = new Set<SeenPopup>();
  /** How each looked, and what its trigger was called. */
  private readonly looks = new WeakMap<SeenPopup, { box: string; trigger: string }>();
  private count = 0;

  /** Those that are open, or that could be opened again. */
  list(): SeenPopup[] {
    return [...this.popups].filter(({ ttl, trigger, surface }) => ttl > 0 || (trigger ?? surface)?.isConnected);
  }

  /** `others` are the popups that are open, of any source. */
  open(found: Found, trigger: Element | null, others: readonly SeenPopup[]): SeenPopup {
    const { surface, kind, role } = found;
    const name = nameOf(found, trigger);
    const parent =
      others.findLast((other) => holds(other.surface, trigger)) ??
      others.findLast((other) => holds(other.surface, surface));
    const isSame = (old: SeenPopup): boolean => {
      if (old.ttl > 0 || old.kind !== kind) return false;
      // A select is named after its value, and one button may lead to several dialogs.
      // A list that says “No options” has lost its role.
      const isAlike = old.inferred?.role === role || !role || !old.inferred?.role;
      if (old.trigger === trigger && trigger) return isAlike && (kind !== "modal" || old.name === name);
      return old.inferred?.role === role && old.name === name && (old.surface === surface || !old.trigger?.isConnected);
    };
    const facts = { name, kind, parent: parent?.id ?? null, ttl: 1, trigger, surface, inferred: { role } } as const;
    const old = [...this.popups].find(isSame);
    const popup = old ? Object.assign(old, facts, { name: old.name }) : { id: `dom-${++this.count}`, ...facts };
    if (parent) this.looks.set(popup, { box: looksOf(found.box), trigger: trigger ? nameOfControl(trigger) : "" });
    this.popups.delete(popup);
    this.popups.add(popup);
    const oldest = this.popups.size > LIMIT && [...this.popups].find(({ ttl }) => ttl <= 0);
    if (oldest) this.popups.delete(oldest);
    return popup;
  }

  /** A box with no role that appears with `parent` is taken for a part of it, unless it has opened from it before. */
  returningWith(parent: SeenPopup, appeared: readonly Element[]): Found[] {
    const { surface: outer } = parent;
    return [...this.popups].flatMap((old) => {
      const looks = old.parent === parent.id && old.ttl <= 0 && !old.inferred?.role && this.looks.get(old);
      if (!outer || !looks) return [];
      const box = appeared.find((each) => each !== outer && holds(outer, each) && looksOf(each) === looks.box);
      if (!box) return [];
      const trigger = findWithin(outer, (each) => controlOf(each) === each && nameOfControl(each) === looks.trigger);
      const surface = sheetIn(box);
      return [{ box, surface, main: surface, role: null, kind: old.kind, trigger: trigger ?? null }];
    });
  }
}

function looksOf(box: Element): string {
  return [box.localName, box.getAttribute("class"), firstWordsOf(box)].join();
}

function nameOf({ main, surface, role, kind }: Found, trigger: Element | null): string {
  // Radix has the text twice, once for screen readers.
  if (kind === "tooltip")
    return (
      shorten((surface.querySelector("[role=tooltip]") ?? surface).textContent) || firstWordsOf(surface) || "Tooltip"
    );
  const heading = kind === "modal" || isDialog(role) || !role ? headingOf(surface) : "";
  const own = shorten(nameWithoutValues(main)) || heading;
  return own || (trigger && nameOfControl(trigger)) || firstWordsOf(surface) || `A ${role ?? "box"} with no name`;
}
