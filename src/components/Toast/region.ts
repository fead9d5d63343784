import { isReplay, watchDoublePresses } from "../../dom/double-press";
import { capture, pathOf, stopAll, type Stop } from "../../dom/events";
import { dialogAround } from "../../dom/foreign";
import type { Container } from "../../dom/home";
import type { Hotkey } from "../../dom/hotkey";
import { inNextFrame } from "../../dom/next-frame";
import { pageOf, topModalLayer } from "../../dom/page";
import { isLifted, lift } from "../../dom/stacking";
import { focusedIn, holds } from "../../dom/tree";
import { Clearance } from "./clearance";
import { ToastKeys } from "./keys";

/** An edge of the screen, and a place along it. */
export type ToastPosition = `${"top" | "bottom"}${"" | "-start" | "-end"}`;

export interface RegionSettings {
  position: ToastPosition;
  hotkey: Hotkey | undefined;
  label: string;
  className?: string | undefined;
}

export const DEFAULTS: RegionSettings = {
  position: "bottom-end",
  hotkey: { key: "F8", modifiers: [] },
  label: "Notifications (F8)",
};

const regions = /* @__PURE__ */ new WeakMap<Container, Region>();

export function regionIn(home: Container): Region {
  const region = regions.get(home) ?? new Region(home);
  regions.set(home, region);
  return region;
}

/**
 * The corner in which one container's toasts stack. React portals into it and does not own it, so it can follow the
 * user into another library's dialog and out again, with its toasts and their timers as they are.
 */
export class Region {
  readonly element: HTMLElement;
  readonly keys: ToastKeys;
  settings: RegionSettings = DEFAULTS;
  /** Whether the timers wait: the user is at a toast, or cannot see them. */
  isPaused = false;
  readonly #home: Container;
  readonly #pauseListeners = new Set<() => void>();
  #holders = 0;
  #toasts = 0;
  #stopWatching: Stop | undefined;
  #stopGuarding: Stop | undefined;
  #unlift: Stop | undefined;

  constructor(home: Container) {
    this.#home = home;
    this.element = home.ownerDocument.createElement("section");
    this.element.setAttribute("aria-live", "polite");
    this.element.setAttribute("data-ttl-exempt", "");
    this.keys = new ToastKeys(this.element, () => this.settings.hotkey);
    this.configure(DEFAULTS);
  }

  readonly subscribe = (listener: () => void): Stop => {
    this.#pauseListeners.add(listener);
    return () => void this.#pauseListeners.delete(listener);
  };

  configure(settings: RegionSettings): void {
    const { element } = this;
    const [edge, align] = settings.position.split("-");
    this.settings = settings;
    element.className = `ttl-toasts ${settings.className ?? ""}`.trim();
    element.dataset.edge = edge;
    element.setAttribute("aria-label", settings.label);
    // What it needs in order to work, with or without the stylesheet. The newest toast lies nearest the edge.
    Object.assign(element.style, {
      position: "fixed",
      zIndex: "calc(var(--ttl-z-index, 1000) + 1000)",
      display: "flex",
      flexDirection: edge === "top" ? "column-reverse" : "column",
      insetBlock: edge === "top" ? "0 auto" : "auto 0",
      insetInline: `${align === "end" ? "auto" : 0} ${align === "start" ? "auto" : 0}`,
      margin: "0 auto",
      pointerEvents: "none",
    });
  }

  /** Keeps it in the page. A screen reader notices only what is added to a live region that was there before. */
  hold(): Stop {
    this.#holders += 1;
    if (this.#holders === 1) {
      this.#home.append(this.element);
      this.#stopGuarding = guardDoublePresses(this.element.ownerDocument);
    }
    return () => {
      this.#holders -= 1;
      if (this.#holders > 0) return;
      this.element.remove();
      this.#stopGuarding?.();
    };
  }

  /** A toast is about to be rendered into it. */
  admit(): Stop {
    const release = this.hold();
    this.#count(1);
    if (this.#toasts === 1) this.#stopWatching = this.#watch();
    return () => {
      this.#count(-1);
      if (this.#toasts === 0) this.#stopWatching?.();
      release();
    };
  }

  /** Tall toasts share the height of the screen. */
  #count(change: number): void {
    this.#toasts += change;
    this.element.style.setProperty("--_ttl-toasts", `${this.#toasts}`);
  }

  #watch(): Stop {
    const { element } = this;
    const document = element.ownerDocument;
    const view = document.defaultView as Window & typeof globalThis;
    const page = pageOf(document);
    let isHovered = false;

    const checkPause = (): void => {
      const isUnseen = document.hidden || element.hasAttribute("data-giving-way");
      this.isPaused = isHovered || isUnseen || holds(element, focusedIn(document));
      for (const listener of this.#pauseListeners) listener();
    };
    const arrange = (): void => {
      if (!holds(element, focusedIn(document))) this.#moveInto(this.#hostFor(document));
      clearance.update(this.settings.position.startsWith("top"));
      checkPause();
    };
    const [arrangeSoon, cancelArranging] = inNextFrame(view, arrange);
    const onPointer = (event: PointerEvent): void => {
      isHovered = event.type === "pointerover" && pathOf(event).includes(element);
      checkPause();
    };
    const onPointerOut = (event: PointerEvent): void => {
      // Unless the pointer has left the window, a pointerover follows.
      if (!event.relatedTarget) onPointer(event);
    };
    const onFocus = (): void => {
      this.keys.noteFocus();
      checkPause();
      arrangeSoon();
    };
    const clearance = new Clearance(element, page, arrangeSoon);

    page.observers.add(arrangeSoon);
    arrange();
    return stopAll([
      this.keys.listen(page, view),
      // The window does not hear the pointer or the focus move within a shadow root.
      ...[view, this.#home.getRootNode()].flatMap((target) => [
        capture(target, "pointerover", onPointer),
        capture(target, "pointerout", onPointerOut),
        capture(target, "focusin", onFocus),
        capture(target, "focusout", arrangeSoon),
      ]),
      capture(view, "fullscreenchange" as keyof WindowEventMap, arrangeSoon),
      capture(view.visualViewport ?? view, "resize", arrangeSoon),
      capture(document, "visibilitychange" as keyof WindowEventMap, checkPause),
      () => {
        page.observers.delete(arrangeSoon);
        cancelArranging();
        clearance.stop();
        element.removeAttribute("dir");
        this.#moveInto(this.#home);
      },
    ]);
  }

  /** Another library's dialog, or the browser's, disables all that is outside it. So does a full screen. */
  #hostFor(document: Document): Container {
    const home = this.#home;
    const focused = focusedIn(document);
    const screen = document.fullscreenElement;
    // The focus falls to the body when what had it is removed, and the dialog is still there.
    const dialog = dialogAround(focused ?? this.element.parentElement);
    const host = dialog ?? (screen?.matches("video,iframe") ? null : screen);
    return host && !holds(host, home as Element) ? host : home;
  }

  #moveInto(host: Container): void {
    const { element } = this;
    if (element.parentNode !== host) {
      this.#unlift?.();
      this.#unlift = undefined;
      host.append(element);
      // Its new host may have hidden it with the rest of the page.
      for (const name of ["aria-hidden", "inert"]) element.removeAttribute(name);
    }
    if (host !== this.#home) this.#unlift ??= lift(element);
    // The top layer stacks by arrival, and a modal of ours may have been lifted since.
    if (isLifted(element) && element.isConnected && topModalLayer(pageOf(element.ownerDocument))) {
      element.togglePopover(false);
      element.togglePopover(true);
    }
  }
}

/** A double click on a toast's button must not reach what lay beneath. With other popups in the app, the root sees to it. */
function guardDoublePresses(document: Document): Stop | undefined {
  const page = pageOf(document);
  const view = document.defaultView;
  if (!view || page.stopListening) return undefined;
  const doubles = watchDoublePresses(page, view, () => {});
  return stopAll([
    doubles.stop,
    capture(view, "pointerdown", (event) => {
      if (!page.stopListening && !isReplay(event)) doubles.onPointerDown(event);
    }),
  ]);
}
