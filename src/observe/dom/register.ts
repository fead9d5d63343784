import { accessibleName, firstWordsOf, headingOf, nameOfControl, shorten } from "../names";
import { holds } from "../tree";
import type { SeenPopup } from "../types";
import type { Found } from "./recognise";
import { isDialog } from "./roles";

/** How many closed popups are remembered. */
const LIMIT = 200;

/** The popups that have been seen. A library makes new elements at each opening, and they are still one popup. */
export class Register {
  private readonly popups = new Set<SeenPopup>();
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
      if (old.ttl > 0 || old.kind !== kind || old.inferred?.role !== role) return false;
      // A select is named after its value, and one button may lead to several dialogs.
      if (old.trigger === trigger && trigger) return kind !== "modal" || old.name === name;
      return old.name === name && (old.surface === surface || !old.trigger?.isConnected);
    };
    const facts = { name, kind, parent: parent?.id ?? null, ttl: 1, trigger, surface, inferred: { role } } as const;
    const old = [...this.popups].find(isSame);
    const popup = old ? Object.assign(old, facts, { name: old.name }) : { id: `dom-${++this.count}`, ...facts };
    this.popups.delete(popup);
    this.popups.add(popup);
    const oldest = this.popups.size > LIMIT && [...this.popups].find(({ ttl }) => ttl <= 0);
    if (oldest) this.popups.delete(oldest);
    return popup;
  }
}

function nameOf({ main, surface, role, kind }: Found, trigger: Element | null): string {
  if (kind === "tooltip") return shorten(surface.textContent) || firstWordsOf(surface) || "Tooltip";
  const heading = kind === "modal" || isDialog(role) || !role ? headingOf(surface) : "";
  const own = shorten(accessibleName(main)) || heading;
  return own || (trigger && nameOfControl(trigger)) || firstWordsOf(surface) || `A ${role ?? "box"} with no name`;
}
