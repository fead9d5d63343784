import { isWithin, rulesOf } from "../ttl";
import { Background } from "./background";
import { extendTo } from "./connect";
import { capture, stopAll, type Stop } from "./events";
import { exitAnimations } from "./exit";
import { moveQuietly } from "./focus";
import { dialogAround } from "./foreign";
import { supplyTokens, type Container } from "./home";
import { overrideStyle } from "./inline-style";
import {
  LAYER,
  openPopups,
  pageOf,
  topModalLayer,
  type FocusReturn,
  type Page,
  type PageLayer,
  type PagePopup,
} from "./page";
import { noteFocus, returnFocus } from "./return-focus";
import { isLifted, keepLatecomersAbove, lift, stackOver } from "./stacking";
import { closest, focusedIn, isElement, isRendered } from "./tree";

/** What makes a layer a modal, or anchors it. */
export type Behaviour = (layer: PageLayer) => Stop | undefined;

export interface LayerSettings {
  /** Whether its container could clip or cover it. */
  needsLift: boolean;
  /** Called if its container is hidden or removed while it is open, as when a foreign dialog closes. */
  onLost: () => void;
}

/** One opening's hold on the page: its place in the stack, its behaviour and the focus. React owns its markup. */
export class Layer implements PageLayer {
  reposition: (() => void) | undefined;
  raiseLatecomers: (() => void) | undefined;
  /** Set by React, before any method is called. */
  element!: HTMLElement;
  readonly background: Background;
  readonly #page: Page;
  readonly #settings: LayerSettings;
  readonly #returnTo: FocusReturn;
  #behaviour: Behaviour | undefined;
  #takeFocus: ((surface: HTMLElement) => void) | undefined;
  #stopBehaviour: Stop | undefined;
  #stopRest: Stop | undefined;
  #unlift: Stop | undefined;
  #unhide: Stop | undefined;
  #isEntered = false;
  #hasLeftEarly = false;

  /** Make it before the popup's content is in the page, where that could add portals or take the focus. */
  constructor(
    readonly popup: PagePopup,
    container: Container,
    settings: LayerSettings,
  ) {
    const document = container.ownerDocument;
    this.background = new Background(document, isElement(container) ? dialogAround(container) : undefined);
    this.#page = pageOf(document);
    this.#settings = settings;
    // One that is only moving to another container has its opener already.
    const noted = popup.layer ? popup.returnTo : undefined;
    this.#returnTo = noted ?? noteFocus(popup, document);
  }

  /** Sets the behaviour, in place of one that is running. */
  behave(behaviour: Behaviour): void {
    this.#behaviour = behaviour;
    if (!this.#stopRest) return;
    this.#stopBehaviour?.();
    this.#stopBehaviour = behaviour(this);
  }

  /** React has shown it open. What this returns is for when React closes, suspends or unmounts it. */
  enter(takeFocus: ((surface: HTMLElement) => void) | undefined): Stop {
    this.#takeFocus = takeFocus;
    this.#isEntered = true;
    this.#unhide?.();
    this.#unhide = undefined;
    this.popup.layer = this;
    this.popup.returnTo = this.#returnTo;
    extendTo(this.popup.store, this.#page.document);
    supplyTokens(this.element);
    this.restart();
    return () => {
      this.#isEntered = false;
      this.stop();
      if (this.popup.layer === this) this.popup.layer = undefined;
      // React is still at work, and Strict Mode enters again at once.
      queueMicrotask(() => this.#afterUnmountOrSuspense());
    };
  }

  /** React has shown it closed. While it fades it must take no gesture and no focus. */
  fade(): void {
    this.#hasLeftEarly = false;
    this.element.setAttribute("inert", "");
    this.#returnFocus();
  }

  leaveEarly(): boolean {
    this.#showAs("closed");
    const hasExit = exitAnimations(this.popup.surface ?? null).length > 0;
    // Now, because a field that is removed with the focus hears no blur.
    if (!hasExit && rulesOf(this.popup).holdsFocus) returnFocus(this.popup, this.#page.document);
    return !hasExit;
  }

  #showAs(state: "open" | "closed"): void {
    this.#hasLeftEarly = state === "closed";
    this.element.toggleAttribute("inert", this.#hasLeftEarly);
    for (const element of [this.element, this.popup.surface]) element?.setAttribute("data-state", state);
  }

  restart(): void {
    if (this.#hasLeftEarly) this.#showAs("open");
    // React commits in the order of the tree, which need not be the order of opening.
    const above = this.#layersAbove();
    for (const other of [this, ...above]) other.stop();
    // It lay beneath a modal, which must cover the page anew to let go of it.
    if (this.element.inert) topModalLayer(this.#page)?.restart();
    this.#start();
    for (const other of above) other.restart();
  }

  stop(): void {
    if (!this.#stopRest) return;
    const { layers } = this.#page;
    layers.splice(layers.indexOf(this), 1);
    const stopRest = this.#stopRest;
    this.#stopBehaviour?.();
    stopRest();
    this.#stopRest = undefined;
  }

  #start(): void {
    const { element, popup } = this;
    const { layers, document } = this.#page;
    const beneath = layers.map((layer): Element => layer.element);
    layers.push(this);
    if (this.#settings.needsLift || beneath.some(isLifted)) {
      this.#unlift?.();
      this.#unlift = lift(element);
    } else stackOver(element, beneath, popup.trigger);
    this.#stopRest = stopAll([
      this.#takeFocus && keepLatecomersAbove(this),
      keepOutOfOuterForm(element),
      this.#watchContainer(),
    ]);
    this.#stopBehaviour = this.#behaviour?.(this);

    // A popup above that mounted in the same commit may have the focus already, by `autoFocus`.
    const holder = closest(focusedIn(document), `${LAYER}[data-state=open]`);
    if (holder && holder !== element && !beneath.includes(holder)) return;
    moveQuietly(document, () => {
      if (popup.surface) this.#takeFocus?.(popup.surface);
    });
  }

  #watchContainer(): Stop | undefined {
    const { element } = this;
    const { ResizeObserver } = this.#page.document.defaultView ?? {};
    // With no other place to go, as under a container that is hidden from the start, it would move for ever.
    if (!this.#settings.needsLift || !ResizeObserver || !isRendered(element)) return undefined;
    const observer = new ResizeObserver(() => {
      if (!isRendered(element)) this.#settings.onLost();
    });
    observer.observe(element);
    return () => observer.disconnect();
  }

  #layersAbove(): PageLayer[] {
    const stack = openPopups(this.#page);
    const at = stack.indexOf(this.popup);
    const isAbove = (other: PagePopup): boolean =>
      isWithin(other, this.popup) || (at >= 0 && stack.indexOf(other) > at);
    return this.#page.layers.filter((layer) => layer !== this && isAbove(layer.popup));
  }

  #afterUnmountOrSuspense(): void {
    const { element } = this;
    if (this.#isEntered || (element.dataset.state === "closed" && !this.#hasLeftEarly)) return;
    if (!element.isConnected) this.#returnFocus();
    // React 18 takes the effects from a suspended portal, but may leave it on screen.
    else if (element.style.display !== "none") this.#unhide ??= overrideStyle(element, { display: "none" });
  }

  #returnFocus(): void {
    if (rulesOf(this.popup).holdsFocus && !this.popup.layer) returnFocus(this.popup, this.#page.document);
  }
}

/** A foreign dialog may be a form. The popup's controls must not submit it, nor be submitted with it. */
function keepOutOfOuterForm(layer: HTMLElement): Stop | undefined {
  const form = layer.closest("form");
  if (!form) return undefined;
  const disown = (): void => {
    for (const control of [...form.elements]) {
      if (layer.contains(control) && !control.hasAttribute("form")) control.setAttribute("form", "");
    }
  };
  disown();
  return stopAll([capture(form, "click", disown), capture(form, "keydown", disown)]);
}
