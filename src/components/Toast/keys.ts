import { capture, isComposing, stopAll, type Stop } from "../../dom/events";
import { FOCUSABLE, focusFirst, moveQuietly } from "../../dom/focus";
import { fitOf, isForField, type Hotkey } from "../../dom/hotkey";
import { openPopups, topModalLayer, pageOf, type Page } from "../../dom/page";
import { closest, focusedIn, holds } from "../../dom/tree";

const OPEN_TOAST = "[data-ttl][data-state=open]";

/** The keyboard's way to the toasts, through them, and back to where it was. */
export class ToastKeys {
  #cameFrom: Element | undefined;
  /** Set from the hotkey until the focus leaves. Otherwise Tab is the page's own. */
  #isVisiting = false;

  constructor(
    private readonly region: HTMLElement,
    private readonly hotkey: () => Hotkey | undefined,
  ) {}

  listen(page: Page, view: Window): Stop {
    const outer = page.takeEscape;
    const takeEscape = (event: KeyboardEvent): boolean => this.#takeEscape(page, event) || !!outer?.(event);
    page.takeEscape = takeEscape;
    this.noteFocus();
    return stopAll([
      capture(view, "keydown", (event) => {
        // In an app with only toasts, no root listens for Escape.
        if (event.key === "Escape" && !page.stopListening && !isComposing(event)) this.#takeEscape(page, event);
        else this.#onKeyDown(event, view);
      }),
      () => {
        if (page.takeEscape === takeEscape) page.takeEscape = outer;
      },
    ]);
  }

  /** Call it whenever the focus has moved. */
  noteFocus(): void {
    const focused = focusedIn(this.region.ownerDocument);
    if (holds(this.region, focused)) return;
    this.#cameFrom = focused;
    this.#isVisiting = false;
  }

  /** Hands the focus back, if it is in `part`. */
  leave(part: Element | null): void {
    const document = this.region.ownerDocument;
    const focused = focusedIn(document);
    if (!holds(part, focused)) return;
    const modal = topModalLayer(pageOf(document))?.popup.surface;
    moveQuietly(document, () => {
      if (!focusFirst([this.#cameFrom, modal])) (focused as HTMLElement).blur();
    });
  }

  #onKeyDown(event: KeyboardEvent, view: Window): void {
    const hotkey = this.hotkey();
    const isHotkey = !!hotkey && fitOf(hotkey, event, view) > 0 && !isForField(event);
    const isTab = event.key === "Tab" && this.#isVisiting;
    if (!isHotkey && !isTab) return;
    // Newest first, each toast and then its controls.
    const toasts = [...this.region.querySelectorAll(OPEN_TOAST)].reverse();
    const stops = toasts.flatMap((toast) => [toast, ...toast.querySelectorAll(FOCUSABLE)]);
    const at = stops.indexOf(focusedIn(view.document) as Element);
    const isInside = at >= 0;
    const isEntering = isHotkey && !isInside && stops.length > 0;
    if (!isInside && !isEntering) return;
    // Another library's focus trap must not act on it too.
    event.preventDefault();
    event.stopPropagation();
    this.#isVisiting = true;
    if (isHotkey && isInside) return this.leave(this.region);
    const ahead = event.shiftKey ? stops.slice(0, at).reverse() : stops.slice(at + 1);
    if (!focusFirst(isEntering ? stops : ahead, false)) this.leave(this.region);
  }

  #takeEscape(page: Page, event: KeyboardEvent): boolean {
    const focused = focusedIn(page.document);
    const surface = holds(this.region, focused) ? closest(focused, OPEN_TOAST) : undefined;
    const toast = surface && page.surfaces.get(surface);
    // A list or a tooltip that has opened from the toast comes first.
    if (!toast || openPopups(page).some(({ trigger }) => holds(surface, trigger))) return false;
    event.preventDefault();
    event.stopPropagation();
    this.leave(surface);
    if (toast.closeOnEscape !== false) toast.store.ttlDecr(toast, 2, { reason: "escape", event });
    return true;
  }
}
