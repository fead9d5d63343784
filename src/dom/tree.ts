// The tree as it is shown, through slots and open shadow roots, in any window.

/** `instanceof` would fail for an element of another window. */
export function isElement(value: unknown): value is Element {
  return (value as Node | null | undefined)?.nodeType === 1;
}

/** `element` and its ancestors, innermost first. */
export function ancestry(element: Element | null | undefined): Element[] {
  const line: Element[] = [];
  for (
    let each = element;
    each;
    each = each.assignedSlot ?? each.parentElement ?? (each.parentNode as ShadowRoot | null)?.host
  )
    line.push(each);
  return line;
}

export function holds(ancestor: Element | null | undefined, element: Element | null | undefined): boolean {
  return !!ancestor && ancestry(element).includes(ancestor);
}

export function closest(element: Element | null | undefined, selector: string): Element | undefined {
  return ancestry(element).find((each) => each.matches(selector));
}

/** The element that has the focus, or nothing if that has fallen to the body. */
export function focusedIn(root: Document | ShadowRoot): Element | undefined {
  const focused = root.activeElement;
  if (!focused || focused === focused.ownerDocument.body) return undefined;
  if (!focused.shadowRoot) return focused;
  return focusedIn(focused.shadowRoot) ?? focused;
}

/** Whether it is in the document, and not under `display: none`. jsdom has no way to tell the second. */
export function isRendered(element: Element): boolean {
  return element.checkVisibility?.() ?? element.isConnected;
}

export function floats(element: Element): boolean {
  return /absolute|fixed/.test(getComputedStyle(element).position);
}

export function isFixed(element: Element): boolean {
  return getComputedStyle(element).position === "fixed";
}

export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === "rtl";
}

/** A fixed element that fills the screen. */
export function isBackdrop(element: Element): boolean {
  const { clientWidth, clientHeight } = element.ownerDocument.documentElement;
  const { width, height } = element.getBoundingClientRect();
  return width >= clientWidth && height >= clientHeight && isFixed(element);
}
