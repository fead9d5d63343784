import { ancestry, floats } from "./tree";

/** What was in the page when a layer opened. What comes later may be a portal of one of its children. */
export class Background {
  /** The elements that portals are added to. */
  readonly #parents: Element[];
  // Weak, or a layer that opens while the last one fades would keep that, and so all before it, in memory.
  readonly #earlier: WeakSet<Element>;

  /** `dialog` is the foreign one that the layer is in. Some libraries add nested portals beside that. */
  constructor({ body, documentElement }: Document, dialog: Element | undefined) {
    this.#parents = [...new Set([body, documentElement, ...ancestry(dialog).slice(1)])];
    this.#earlier = new WeakSet(this.#candidates().filter((element) => !isPortalSlot(element)));
    for (const parent of this.#parents) this.#earlier.add(parent);
  }

  /** The outermost elements that have come since, or that were empty then. */
  latecomers(): Element[] {
    return this.#candidates().filter((element) => !this.#earlier.has(element));
  }

  isInLatecomer(element: Element | undefined): boolean {
    const line = ancestry(element);
    return this.latecomers().some((latecomer) => line.includes(latecomer));
  }

  #candidates(): Element[] {
    return this.#parents.flatMap((parent) => [...parent.children]);
  }
}

/** A backdrop is empty too, and so is an app's own container, which React marks, while it renders only a popup. */
function isPortalSlot(element: Element): boolean {
  if (element.localName !== "div" || element.hasChildNodes() || element.shadowRoot || floats(element)) return false;
  return !Object.keys(element).some((key) => key.startsWith("__reactContainer"));
}
