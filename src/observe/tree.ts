// The page as it is drawn: through slots and open shadow roots.

export function isElement(value: unknown): value is Element {
  return (value as Node | null | undefined)?.nodeType === 1;
}

export function parentOf(element: Element): Element | null {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;
}

export function childrenOf(element: Element): Element[] {
  const assigned = element.localName === "slot" ? (element as HTMLSlotElement).assignedElements() : [];
  return assigned.length > 0 ? assigned : [...(element.shadowRoot ?? element).children];
}

/** The element, then each of its ancestors. */
export function lineOf(element: Element | null): Element[] {
  const line: Element[] = [];
  for (let next = element; next; next = parentOf(next)) line.push(next);
  return line;
}

/** Like `contains`. */
export function holds(ancestor: Element | null, element: Element | null): boolean {
  return !!ancestor && lineOf(element).includes(ancestor);
}

/** Like `closest`. */
export function closest(element: Element | null, selector: string): Element | null {
  return lineOf(element).find((each) => each.matches(selector)) ?? null;
}

/** The first element at or under `root`, in the order drawn, that passes `test`. */
export function findWithin(root: Element, test: (element: Element) => boolean): Element | undefined {
  if (test(root)) return root;
  for (const child of childrenOf(root)) {
    const found = findWithin(child, test);
    if (found) return found;
  }
  return undefined;
}

/** What a pointer at this point meets. */
export function elementAt(x: number, y: number, page: Document = document): Element | null {
  let hit = page.elementFromPoint(x, y);
  while (hit?.shadowRoot) {
    const inner = hit.shadowRoot.elementFromPoint(x, y);
    if (!inner || inner === hit) break;
    hit = inner;
  }
  return hit;
}

export function focused(page: Document = document): Element | null {
  let active = page.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}
