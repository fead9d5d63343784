import { isAnimating, isOnScreen } from "../on-screen";
import { isElement, matches } from "../tree";
import { Crowds } from "./crowds";
import { roleOf } from "./roles";

/** How many elements under one whose attributes changed are looked at again. A class on `body` must not cost them all. */
const NEARBY = 60;
const EMPTY = new Set(["script", "style", "template", "link", "svg", "option", "input", "br"]);
const PAINTED: CheckVisibilityOptions = { checkOpacity: true, checkVisibilityCSS: true };

export function floats(element: Element): boolean {
  const { position } = getComputedStyle(element);
  return position === "fixed" || position === "absolute";
}

/**
 * The elements that could be popups: those that float or have a popup's role. Each element is looked at when it comes
 * into the page or changes, so that a gesture costs only as much as there are such elements.
 */
export class Boxes {
  /** Each with whether it was on screen at the last look. */
  private readonly watched = new Map<Element, boolean>();
  /** Those with `display: none`. What they hold is looked at when they show. */
  private readonly dormant = new Set<Element>();
  /** Changed since the last look, each with how many elements under it to look at. */
  private readonly changed = new Map<Element, number>();
  /** Not on screen yet, but moving. */
  private arriving = new Set<Element>();
  private readonly crowds = new Crowds();

  /** `onRoot` is told of each shadow root met, perhaps more than once. */
  constructor(
    page: Document,
    private readonly onRoot: (root: ShadowRoot) => void,
  ) {
    // A script that is injected into a page may run before there is one.
    if (page.documentElement) this.changed.set(page.documentElement, Infinity);
  }

  get isMoving(): boolean {
    return this.arriving.size > 0;
  }

  note(record: MutationRecord): void {
    const { type, target, addedNodes } = record;
    for (const node of addedNodes) if (isElement(node)) this.changed.set(node, Infinity);
    if (type === "attributes" && isElement(target) && !this.changed.has(target)) this.changed.set(target, NEARBY);
    this.crowds.note(record);
  }

  /** Its state, such as `:hover` or `:checked`, may have changed. */
  noteEventAt(target: EventTarget | null | undefined): void {
    if (isElement(target)) this.crowds.noteEventAt(target);
  }

  /**
   * The boxes that have come on screen since the last look. `isQuiet` says that nothing has happened since then that
   * could hide one, so the many that are showing need not be asked.
   */
  look(isQuiet: boolean): Element[] {
    const suspects = this.arriving;
    this.arriving = new Set();
    for (const element of this.dormant) {
      if (element.isConnected && getComputedStyle(element).display === "none") continue;
      this.dormant.delete(element);
      this.changed.set(element, Infinity);
    }
    const visited = new Map<Element, number>();
    for (const [element, budget] of this.changed)
      if (element.isConnected) this.scan(element, budget, visited, suspects);
    this.changed.clear();

    const appeared: Element[] = [];
    const isVouchedFor = isQuiet ? () => true : this.crowds.vouch(isPlainlyShown);
    this.watched.forEach((wasShown, element) => {
      const isSuspect = suspects.has(element);
      if (wasShown && !isSuspect && (isVouchedFor(element) || isPlainlyShown(element))) return;
      if (!element.isConnected) return this.forget(element);
      const isShown = (isSuspect || wasShown || element.checkVisibility(PAINTED)) && isOnScreen(element);
      if (isShown !== wasShown) this.watched.set(element, isShown);
      if (isShown && !wasShown) appeared.push(element);
      if (!isShown) this.crowds.noteHidden(element);
      else if (isSuspect) this.crowds.add(element);
      if (!isShown && isSuspect && isAnimating(element)) this.arriving.add(element);
    });
    return appeared;
  }

  /** A closed popup's boxes are to count as new the next time that they show. */
  hide(elements: readonly Element[]): void {
    for (const element of elements) {
      if (this.watched.has(element)) this.watched.set(element, false);
      this.crowds.noteHidden(element);
    }
  }

  private forget(element: Element): void {
    this.watched.delete(element);
    this.crowds.delete(element);
  }

  private scan(root: Element, budget: number, visited: Map<Element, number>, suspects: Set<Element>): void {
    const queue = [root];
    for (const [at, element] of queue.entries()) {
      if (at > budget) return;
      if ((visited.get(element) ?? -1) >= budget || EMPTY.has(element.localName)) continue;
      visited.set(element, budget);
      const { display, position } = getComputedStyle(element);
      if (display === "none") {
        this.dormant.add(element);
        continue;
      }
      if (position === "fixed" || position === "absolute" || roleOf(element)) {
        if (!this.watched.has(element)) this.watched.set(element, false);
        suspects.add(element);
      } else this.forget(element);
      if (element.shadowRoot) this.onRoot(element.shadowRoot);
      else if (element.localName.includes("-")) this.awaitDefinition(element);
      for (const parent of [element.shadowRoot, element]) {
        for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) queue.push(child);
      }
    }
  }

  /** A custom element gets its shadow root when its code loads, which no mutation tells of. */
  private awaitDefinition(element: Element): void {
    if (matches(element, ":defined")) return;
    const registry = element.ownerDocument.defaultView?.customElements;
    void registry?.whenDefined(element.localName).then(() => {
      this.changed.set(element, Infinity);
      if (element.shadowRoot) this.onRoot(element.shadowRoot);
    });
  }
}

/** Most boxes are as they were, which the cheap questions can tell. `offsetHeight` would cost half as much again. */
function isPlainlyShown(element: Element): boolean {
  return element.checkVisibility(PAINTED) && element.clientHeight > 1;
}
