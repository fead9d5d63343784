import { showTtl, type SeenPopup } from "../../observe";
import { controlOf } from "../../observe/controls";
import { isCharacter, isDrag, keyOf, listen, targetOf } from "../../observe/events";
import { elementAt, holds } from "../../observe/tree";
import { OVERLAY_CSS } from "./overlay-style";

export interface OverlayOptions {
  badges: boolean;
  /** How long a click or key mark lasts, in milliseconds. With 0 there are none. */
  markFor: number;
  /** The id of the popup to outline. */
  outlined: string | undefined;
}

/**
 * Draws on the canvas. Its one element lies outside `<body>`, where neither a modal nor a query of the page looks, takes
 * no pointer and no focus, and is in the document only while there is something to draw.
 */
export class Overlay {
  private options: OverlayOptions = { badges: false, markFor: 0, outlined: undefined };
  private readonly host = document.createElement("ttl-overlay");
  private readonly pinned = document.createElement("div");
  private readonly marks = document.createElement("div");
  private frame = 0;
  private beneath: Element[] = [];

  constructor(
    private readonly signal: AbortSignal,
    private readonly popups: () => SeenPopup[],
  ) {
    const style = Object.assign(document.createElement("style"), { textContent: OVERLAY_CSS });
    this.host.setAttribute("aria-hidden", "true");
    this.host.attachShadow({ mode: "open" }).append(style, this.pinned, this.marks);
    let down: PointerEvent | undefined;
    listen("pointerdown", signal, (event) => this.markPress((down = event)));
    listen("pointerup", signal, (event) => down && isDrag(down, event) && this.markPress(event));
    listen("keydown", signal, (event) => this.markKey(event));
    signal.addEventListener("abort", () => this.draw());
  }

  set(options: Partial<OverlayOptions>): void {
    this.options = { ...this.options, ...options };
    this.draw();
  }

  /** Popups move, scroll and animate without telling anyone, so this repeats on each frame. */
  private draw(): void {
    cancelAnimationFrame(this.frame);
    const { badges, outlined } = this.options;
    if (this.signal.aborted || !(badges || outlined || this.marks.hasChildNodes())) return this.host.remove();
    this.stayOnTop();
    const wanted = this.popups().flatMap((popup) => [
      ...(popup.id === outlined ? outlineOf(popup) : []),
      ...(badges ? badgeOf(popup) : []),
    ]);
    const drawn = this.pinned.children;
    if (wanted.length !== drawn.length || wanted.some((shape, at) => !shape.isEqualNode(drawn.item(at)))) {
      this.pinned.replaceChildren(...wanted);
    }
    this.frame = requestAnimationFrame(() => this.draw());
  }

  /** A native dialog or popover lies above every z-index, unless the overlay is shown again after it. */
  private stayOnTop(): void {
    if (!this.host.isConnected) document.documentElement.append(this.host);
    const top = [...document.querySelectorAll("body :is(:modal, :popover-open)")];
    const isNew = top.some((element) => !this.beneath.includes(element));
    this.beneath = top;
    if (top.length === 0 || (!isNew && this.host.matches(":popover-open"))) return;
    this.host.popover = "manual";
    this.host.togglePopover(false);
    this.host.togglePopover(true);
  }

  private markPress(event: PointerEvent): void {
    if (event.isTrusted || !this.options.markFor) return;
    // A simulated click has no coordinates unless its author gave some.
    const placed = event.clientX !== 0 || event.clientY !== 0;
    const [left, top] = placed ? [event.clientX, event.clientY] : pointOn(targetOf(event), this.popups());
    this.mark(shape("click", "", { left, top }));
  }

  private markKey(event: KeyboardEvent): void {
    const key = event.isTrusted || !this.options.markFor ? undefined : keyOf(event);
    if (!key) return;
    const last = this.marks.querySelector(".key");
    last?.remove();
    const typed = last?.matches(".typed") && isCharacter(event) ? last.textContent : "";
    this.mark(shape(isCharacter(event) ? "key typed" : "key", typed ? typed + (key === "Space" ? " " : key) : key, {}));
  }

  private mark(element: HTMLElement): void {
    element.style.animationDuration = `${this.options.markFor}ms`;
    setTimeout(() => element.remove(), this.options.markFor);
    this.marks.append(element);
    this.draw();
  }
}

function shape(className: string, text: string, pixels: Record<string, number>): HTMLElement {
  const element = Object.assign(document.createElement("div"), { className, textContent: text });
  for (const [property, value] of Object.entries(pixels)) element.style.setProperty(property, `${value}px`);
  return element;
}

/** Where a hand would have pressed `target`. The middle of a backdrop or of the page is often under a popup. */
function pointOn(target: Element, popups: readonly SeenPopup[]): [left: number, top: number] {
  const box = target.matches("body, html")
    ? new DOMRect(0, 0, innerWidth, innerHeight)
    : target.getBoundingClientRect();
  const at = (across: number, down: number): [number, number] => [
    box.x + box.width * across,
    box.y + box.height * down,
  ];
  const covers = popups.flatMap(({ ttl, surface }) => (ttl > 0 && surface && !holds(surface, target) ? [surface] : []));
  const isClear = ([x, y]: [number, number]): boolean => {
    const hit = elementAt(x, y);
    const isOtherControl = !!hit && !!controlOf(hit) && controlOf(hit) !== controlOf(target);
    return !isOtherControl && !covers.some((cover) => holds(cover, hit));
  };
  return [at(0.5, 0.5), at(0.06, 0.9), at(0.94, 0.9), at(0.06, 0.1), at(0.94, 0.1)].find(isClear) ?? at(0.5, 0.5);
}

/** An open popup is drawn on its surface, and a closed one on its trigger. */
function boxOf({ ttl, surface, trigger }: SeenPopup): DOMRect | undefined {
  const box = (ttl > 0 ? (surface ?? trigger) : trigger)?.getBoundingClientRect();
  const inView = box && box.bottom > 0 && box.right > 0 && box.top < innerHeight && box.left < innerWidth;
  return inView ? box : undefined;
}

function outlineOf(popup: SeenPopup): HTMLElement[] {
  const box = boxOf(popup);
  if (!box) return [];
  const { left, top, width, height } = box;
  const outline = shape(popup.ttl > 0 ? "outline" : "outline closed", "", { left, top, width, height });
  outline.append(shape(top >= 32 ? "name" : height < 80 ? "name below" : "name inside", popup.name, {}));
  return [outline];
}

function isCovered(element: Element, { x, y, width, height }: DOMRect): boolean {
  const hit = elementAt(x + width / 2, y + height / 2);
  return !!element.closest("[inert]") || !(holds(element, hit) || holds(hit, element));
}

function badgeOf(popup: SeenPopup): HTMLElement[] {
  const { ttl, surface, trigger } = popup;
  const box = boxOf(popup);
  // The badge of something that is covered would seem to belong to the cover.
  if (!box || (ttl > 0 ? surface?.closest("[inert]") : trigger && isCovered(trigger, box))) return [];
  const at = { left: Math.min(box.right - 2, innerWidth - 12), top: Math.max(box.top + 2, 12) };
  const tone = ttl === 2 ? "renewed" : ttl > 0 ? "open" : "closed";
  return [shape(`badge ${tone}${popup.inferred ? " inferred" : ""}`, showTtl(ttl), at)];
}
