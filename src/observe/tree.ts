// The page as it is drawn: through slots and open shadow roots.

export function isElement(value: unknown): value is Element {
  return (value as Node | null | undefined)?.nodeType === 1;
}

// A form's fields hide the form's own properties: with <input name="children">, `form.children` is that field.

/** Like `matches`, and safe on a form. */
export function matches(element: Element | null | undefined, selector: string): boolean {
  return !!element && Element.prototype.matches.call(element, selector);
}

/** Like `children`, and safe on a form. */
function ownChildren(parent: Element | ShadowRoot): Element[] {
  const children: Element[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) children.push(child);
  return children;
}

export function parentOf(element: Element): Element | null {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;
}

export function childrenOf(element: Element): Element[] {
  const assigned = element.localName === "slot" ? (element as HTMLSlotElement).assignedElements() : [];
  return assigned.length > 0 ? assigned : ownChildren(element.shadowRoot ?? element);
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
  return lineOf(element).find((each) => matches(each, selector)) ?? null;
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
    if (!inner || inner === hit) return holderOfTextAt(x, y, hit) ?? hit;
    hit = inner;
  }
  return hit;
}

/** The browser reports slotted text as its host, though it is drawn in, and its events pass through, the slot's box. */
function holderOfTextAt(x: number, y: number, host: Element): Element | undefined {
  const range = host.ownerDocument.createRange();
  const isAtPoint = (node: Node): node is Text => {
    if (node.nodeType !== node.TEXT_NODE) return false;
    range.selectNodeContents(node);
    const boxes = [...range.getClientRects()];
    return boxes.some(({ left, right, top, bottom }) => x >= left && x <= right && y >= top - 4 && y <= bottom + 4);
  };
  const slot = [...host.childNodes].find(isAtPoint)?.assignedSlot;
  return lineOf(slot ?? null).find((each) => getComputedStyle(each).display !== "contents");
}

export function focused(page: Document = document): Element | null {
  let active = page.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}
