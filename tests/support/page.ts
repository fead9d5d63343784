import { onTestFinished, vi } from "vitest";
import { connect } from "../../src/dom/connect";
import { hearGestures } from "../../src/dom/gestures";
import { Layer, type Behaviour } from "../../src/dom/layer";
import { pageOf, type PagePopup } from "../../src/dom/page";
import { TtlStore } from "../../src/ttl";

hearGestures();

// A page with no React in it, for the tests beside the files of src/dom.

export const PAGE_SIZE = { width: 600, height: 400 };

/** A document of its own until the test ends. It lies in the top left corner, so real input can use its coordinates. */
export function freshPage(markup = "") {
  const frame = document.createElement("iframe");
  frame.style.cssText = `position:fixed;left:0;top:0;border:0;width:${PAGE_SIZE.width}px;height:${PAGE_SIZE.height}px`;
  document.body.append(frame);
  const view = frame.contentWindow as Window & typeof globalThis;
  view.document.write(`<!doctype html><style>body { margin: 0 }</style><body>${markup}`);
  view.document.close();
  onTestFinished(() => frame.remove());

  const errors: unknown[] = [];
  const noteError = (event: ErrorEvent) => {
    event.preventDefault();
    errors.push(event.error ?? event.message);
  };
  for (const each of [window, view]) each.addEventListener("error", noteError);
  onTestFinished(() => {
    window.removeEventListener("error", noteError);
    if (errors.length > 0) throw errors[0];
  });

  const $ = (id: string) => view.document.getElementById(id) as HTMLElement;
  const add = (more: string, parent: Element = view.document.body) => parent.insertAdjacentHTML("beforeend", more);
  return { frame, view, document: view.document, page: pageOf(view.document), $, add };
}

/** A store that hears the gestures of `target`. Its popups take the elements `NAME` and `NAME-trigger`. */
export function rootIn(target: Document) {
  const store = new TtlStore();
  const stop = connect(store, target);
  onTestFinished(() => {
    if (pageOf(target).stores.has(store)) stop();
  });
  function popup(name: string, more: Partial<PagePopup> = {}) {
    const [surface, trigger] = [name, `${name}-trigger`].map((id) => target.getElementById(id));
    const node: PagePopup = { id: `#${name}`, name, kind: "popup", parent: null, ttl: 1, store, surface, trigger };
    Object.assign(node, more);
    if (node.surface) pageOf(target).surfaces.set(node.surface, node);
    store.attach(node);
    return node;
  }
  /** Why each popup stayed or closed, since the last call. */
  const outcomes = () =>
    store.trace
      .splice(0)
      .filter(({ reason }) => reason !== "tick" && reason !== "settle")
      .map(({ name, reason }) => `${name} ${reason}`);
  return { store, stop, popup, outcomes };
}

/** Opens `popup` in a layer, as React would. `render` puts the markup in the page, and returns the layer's element. */
export function openLayer(popup: PagePopup, target: Document, render: () => HTMLElement, behaviour?: Behaviour) {
  const layer = new Layer(popup, target.body, { needsLift: false, onLost() {} });
  layer.element = render();
  if (behaviour) layer.behave(behaviour);
  return layer.enter(() => {});
}

/** Sends a simulated event that bubbles and can be cancelled, and returns it. */
export function fire(target: EventTarget, type: string, init: PointerEventInit & KeyboardEventInit = {}) {
  const Kind = type.startsWith("key") ? KeyboardEvent : PointerEvent;
  const event = new Kind(type, { bubbles: true, cancelable: true, composed: true, ...init });
  target.dispatchEvent(event);
  return event;
}

export function firePress(target: EventTarget, init: PointerEventInit = {}) {
  for (const type of ["pointerdown", "pointerup", "click"]) fire(target, type, init);
}

/** Timers run only when the test says so. */
export function holdTimers() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
}

/** Two frames: by then every resize and intersection observer has reported. */
export async function observersReported() {
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
}

/** Runs `work` first in each frame until the test ends, as an app's animation does. */
export function onEveryFrame(view: Window, work: () => void) {
  let frame = view.requestAnimationFrame(function repeat() {
    frame = view.requestAnimationFrame(repeat);
    work();
  });
  onTestFinished(() => view.cancelAnimationFrame(frame));
}

export const box = (left: number, top: number, width: number, height: number) =>
  `position:fixed;left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
