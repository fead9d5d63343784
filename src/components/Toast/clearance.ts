import type { Stop } from "../../dom/events";
import { overrideStyle } from "../../dom/inline-style";
import { roomAboveKeyboard } from "../../dom/keyboard";
import { isModalLayer, type Page, type PageLayer } from "../../dom/page";

type Edges = Record<"left" | "top" | "right" | "bottom", number>;

/**
 * Keeps the toasts off the other popups. They step aside where there is room. Where there is none, a modal is
 * shortened, and a list or a popover has the place to itself until it closes.
 */
export class Clearance {
  readonly #region: HTMLElement;
  readonly #page: Page;
  readonly #sizes: ResizeObserver | undefined;
  /** A modal that has been shortened stays so, or it would change its size with every toast. */
  readonly #shortened = new Map<HTMLElement, Stop>();
  readonly #observed = new WeakSet<Element>();

  constructor(region: HTMLElement, page: Page, onResize: () => void) {
    const Observer = page.document.defaultView?.ResizeObserver;
    this.#region = region;
    this.#page = page;
    this.#sizes = Observer && new Observer(onResize);
    this.#sizes?.observe(region);
  }

  update(isAtTop: boolean): void {
    const region = this.#region;
    const { layers, document } = this.#page;
    const view = document.defaultView as Window;
    const room = roomAboveKeyboard(view);
    let rise = 0;
    if (room) rise = isAtTop ? room.top : room.top + room.height - view.innerHeight;
    let across = 0;
    const shift = (by: number): void => {
      across += by;
      region.style.translate = `${across}px ${rise}px`;
    };

    shift(0);
    const others = layers.filter(
      (layer) =>
        isModalLayer(layer) ||
        (layer.popup.surface?.role !== "tooltip" && !region.contains(layer.popup.trigger ?? null)),
    );
    const boxes = others.map(restingEdges);
    let isInTheWay = false;
    for (const [at, layer] of [...others.entries()].reverse()) {
      const { element } = layer;
      const toasts = region.getBoundingClientRect();
      if (this.#shortened.has(element)) {
        this.#shorten(element, toasts, isAtTop);
        continue;
      }
      const box = boxes[at] as Edges;
      if (!overlap(toasts, box)) continue;
      const aside = stepAside(toasts, box, boxes, view.innerWidth);
      if (aside) shift(aside);
      else if (isModalLayer(layer)) this.#shorten(element, toasts, isAtTop);
      else isInTheWay = true;
    }

    region.toggleAttribute("data-giving-way", isInTheWay && !region.matches(":focus-within"));
    region.toggleAttribute(
      "data-crowded",
      layers.some(({ element }) => this.#shortened.has(element)),
    );
    for (const { popup } of layers) this.#observe(popup.surface);
  }

  stop(): void {
    this.#sizes?.disconnect();
    this.#region.removeAttribute("data-crowded");
    for (const restore of this.#shortened.values()) restore();
  }

  /** With a border, because a drawer is placed against the backdrop's edge, and takes no notice of padding. */
  #shorten(backdrop: HTMLElement, toasts: Edges, isAtTop: boolean): void {
    const screen = backdrop.getBoundingClientRect();
    const border = isAtTop ? "border-top" : "border-bottom";
    const width = isAtTop ? toasts.bottom - screen.top : screen.bottom - toasts.top;
    this.#shortened.get(backdrop)?.();
    this.#shortened.set(backdrop, overrideStyle(backdrop, { [border]: `${width}px solid transparent` }));
  }

  /** Observing anew would report anew, on every frame. */
  #observe(surface: Element | null | undefined): void {
    if (!surface || this.#observed.has(surface)) return;
    this.#observed.add(surface);
    this.#sizes?.observe(surface);
  }
}

/** How far the toasts must move across to lie beside `box`, on the screen and clear of all `boxes`, if they can. */
function stepAside(toasts: DOMRect, box: Edges, boxes: readonly Edges[], screenWidth: number): number | undefined {
  const toItsLeft = box.left - toasts.right;
  const toItsRight = box.right - toasts.left;
  return [toItsLeft, toItsRight].find((by) => {
    const there = new DOMRect(toasts.x + by, toasts.y, toasts.width, toasts.height);
    return there.left >= 0 && there.right <= screenWidth && !boxes.some((other) => overlap(there, other));
  });
}

/** Where a layer's surface is once it has slid in. */
function restingEdges({ element, popup }: PageLayer): Edges {
  const { x, y } = element.getBoundingClientRect();
  const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = popup.surface ?? element;
  const left = x + element.clientLeft + offsetLeft;
  const top = y + element.clientTop + offsetTop;
  return { left, top, right: left + offsetWidth, bottom: top + offsetHeight };
}

/** By more than rounding could make of two boxes that touch. */
function overlap(a: Edges, b: Edges): boolean {
  return Math.min(b.right - a.left, a.right - b.left, b.bottom - a.top, a.bottom - b.top) > 1;
}
