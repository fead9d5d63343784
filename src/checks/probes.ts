import { matches } from "../observe/tree";
import { doesNotApply, Unjudged } from "./verdict";

export const PROBE = "[data-dismissal-contract]";

export function isProbe(element: Element | null): boolean {
  return matches(element, PROBE);
}

const SIZE = 28;
const INSET = 32;
const NARROWEST_SCROLLBAR = 4;
const AT_END = "position:fixed;bottom:0;left:0";

/** Puts into the page the things that a check needs, such as a button that stops events, and takes them out again. */
export class Probes {
  private readonly undo: (() => void)[] = [];

  /** A small element in the corner of the page that is farthest from `trigger`. Add it before the popup opens. */
  addToPage<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, trigger: Element): HTMLElementTagNameMap[Tag] {
    const { left, top, width, height } = trigger.getBoundingClientRect();
    const across = left + width / 2 > innerWidth / 2 ? "left" : "right";
    const down = top + height / 2 > innerHeight / 2 ? "top" : "bottom";
    // For a popup inside a dialog, the dialog is the page.
    const page = trigger.closest("dialog,[role=dialog],[role=alertdialog]") ?? trigger.closest("body > :has(*)");
    const element = this.create(tag, `position:fixed;${across}:${INSET}px;${down}:${INSET}px`);
    insert(page && page !== trigger ? page : document.body, "beforeend", element);
    return element;
  }

  /** A small element over the first corner of `popup`'s content, where it moves nothing. */
  addToPopup<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, popup: Element): HTMLElementTagNameMap[Tag] {
    const element = this.create(tag, "position:absolute;z-index:2147483647;height:12px;margin:6px");
    insert(popup, "afterbegin", element);
    return element;
  }

  /** A button at the end of `body` and over the middle of `popup`, as a password manager adds one. */
  addOver(popup: Element): HTMLButtonElement {
    const { left, top, width, height } = popup.getBoundingClientRect();
    const position = `left:${left + width / 2}px;top:${top + height / 2 - SIZE / 2}px`;
    return document.body.appendChild(this.create("button", `position:fixed;z-index:2147483647;${position}`));
  }

  /** A button that Tab visits just before `trigger`. */
  addBefore(trigger: Element): HTMLButtonElement {
    const button = this.create("button", "position:fixed;top:0;left:0");
    insert(trigger, "beforebegin", button);
    return button;
  }

  /**
   * Buttons before and after `body`, which stand in for the browser's own controls. Once Tab has really gone there,
   * headless Firefox sends the page no more focus events.
   */
  addEnds(): HTMLElement[] {
    const [first, last] = [this.create("button", AT_END), this.create("button", AT_END)];
    document.body.before(first);
    document.body.after(last);
    return [first, last];
  }

  /** How wide this browser's scrollbars are. Some lie over the page, and take no room. */
  private scrollbarWidth(): number {
    const box = document.body.appendChild(
      this.create("div", "position:fixed;visibility:hidden;border:0;overflow:scroll"),
    );
    const width = box.offsetWidth - box.clientWidth;
    box.remove();
    return width;
  }

  /** Makes the page scroll, and returns a line as wide as the page's content. */
  lengthenPage(): HTMLElement {
    const { scrollX: left, scrollY: top } = window;
    const spacer = this.create("div", "position:absolute;top:0;left:0;width:1px;height:150vh;visibility:hidden");
    const line = this.create("div", "width:auto;height:0;visibility:hidden;border:0");
    document.body.append(line);
    // Outside the body, which may clip what it holds.
    document.documentElement.append(spacer);
    this.afterwards(() => window.scrollTo({ left, top, behavior: "instant" }));
    return line;
  }

  /** Like `lengthenPage`, for a check that needs the page's scrollbar to take room. */
  showPageScrollbar(): HTMLElement {
    const line = this.lengthenPage();
    if (pageScrollbarWidth() > 0) return line;
    const isOverlay = this.scrollbarWidth() < NARROWEST_SCROLLBAR;
    const why = isOverlay
      ? "scrollbars take no room in this browser"
      : "the page shows no scrollbar, however long it is";
    throw new Unjudged(doesNotApply(why));
  }

  afterwards(undo: () => void): void {
    this.undo.push(undo);
  }

  clear(): void {
    for (const undo of this.undo.splice(0)) undo();
  }

  private create<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, style: string): HTMLElementTagNameMap[Tag] {
    const element = document.createElement(tag);
    const look =
      "box-sizing:border-box;margin:0;padding:0;border:2px dashed #b45309;border-radius:4px;background:#fef3c7";
    element.style.cssText = `width:${SIZE}px;height:${SIZE}px;${look};${style}`;
    element.setAttribute("data-dismissal-contract", "");
    // A team may run axe between gestures. It wants a name on every control, and none on a plain element.
    if (tag !== "div") element.setAttribute("aria-label", "Added by the dismissal contract");
    if (element instanceof HTMLButtonElement) element.type = "button";
    this.afterwards(() => element.remove());
    return element;
  }
}

export function pageScrollbarWidth(): number {
  const width = innerWidth - document.documentElement.clientWidth;
  return width >= NARROWEST_SCROLLBAR ? width : 0;
}

/** A form's field named "prepend" or "append" would hide those methods. */
function insert(anchor: Element, where: InsertPosition, element: Element): void {
  anchor.insertAdjacentElement(where, element);
}
