import { isDeliberate, isModal, type TtlEvent, type TtlListener, type TtlNode } from "../ttl";
import { capture, pathOf, stopAll, type Stop } from "./events";
import type { Page } from "./page";
import { swallowPress } from "./swallow";

/** The usual limits of a double click and a double tap, from one press going down to the next. */
const MOUSE = { ms: 500, px: 5 };
const FINGER = { ms: 400, px: 30 };

/** What a press did. One that only fell outside a popup leaves the same thing under the pointer. */
type Effect = "fell-outside" | "changed-the-page";

export interface DoublePresses {
  /** Call it for every press, before any other handler. */
  onPointerDown(event: PointerEvent): void;
  stop: Stop;
}

/**
 * A double click or tap is one intent. If its first press opened a modal or closed a popup, the second is kept from
 * the page, and `onSecond` is called so that it can go without a tick.
 */
export function watchDoublePresses(page: Page, view: Window, onSecond: () => void): DoublePresses {
  let last: { down: PointerEvent; target: Element | undefined; effect: Effect | undefined } | undefined;
  /** What the press in progress will inherit, if it turns out to be a second one. */
  let earlier: { effect: Effect; isNewTarget: boolean; isHeld?: boolean } | undefined;
  let stopSwallowing: Stop | undefined;

  function takeAsSecond(event: Event): void {
    if (!last || !earlier) return;
    // A third press belongs to the same intent.
    last.effect = earlier.effect;
    if (earlier.isNewTarget) stopSwallowing = swallowPress(view, event);
    earlier = undefined;
    onSecond();
  }

  function onPointerDown(down: PointerEvent): void {
    const first = last;
    const [target] = pathOf(down);
    last = { down, target, effect: undefined };
    earlier = undefined;
    if (!first?.effect || down.button !== 0) return;
    earlier = { effect: first.effect, isNewTarget: first.effect === "changed-the-page" || target !== first.target };
    if (!down.isTrusted || !isSoonAndNear(first.down, down)) return;
    if (down.pointerType !== "mouse") return takeAsSecond(down);
    // Only the mousedown that follows has the system's own count of clicks. Until then the page must not act.
    earlier.isHeld = earlier.isNewTarget;
    if (earlier.isHeld) down.stopPropagation();
  }

  function onMouseDown(event: MouseEvent): void {
    if (event.detail > 1) takeAsSecond(event);
    else if (earlier?.isHeld && last) replay(page, last.down, last.target);
    earlier = undefined;
  }

  const observer: TtlListener = (event, node) => {
    if (last && last.effect !== "changed-the-page") last.effect = effectOf(event, node) ?? last.effect;
  };
  page.observers.add(observer);
  const stop = stopAll([
    () => page.observers.delete(observer),
    () => stopSwallowing?.(),
    capture(view, "mousedown", onMouseDown),
    capture(view, "keydown", () => {
      last = undefined;
    }),
  ]);
  return { onPointerDown, stop };
}

function effectOf(event: TtlEvent, node: TtlNode): Effect | undefined {
  // A toast or a hover card counts only if one of its own buttons has closed it.
  if (!isDeliberate(node)) {
    const reason = "transition" in event ? event.transition.reason : undefined;
    return reason === "pick" || reason === "close-button" ? "changed-the-page" : undefined;
  }
  if (!("transition" in event)) {
    const counts = node.ttl > 0 && (event.type === "unmount" || isModal(node));
    return counts ? "changed-the-page" : undefined;
  }
  const { from, to, reason } = event.transition;
  if (to > 0) return from <= 0 && isModal(node) ? "changed-the-page" : undefined;
  if (from <= 0 || reason === "parent") return undefined;
  return reason === "outside" ? "fell-outside" : "changed-the-page";
}

function isSoonAndNear(first: PointerEvent, second: PointerEvent): boolean {
  const { ms, px } = second.pointerType === "mouse" ? MOUSE : FINGER;
  const distance = Math.hypot(second.clientX - first.clientX, second.clientY - first.clientY);
  return second.timeStamp - first.timeStamp < ms && distance < px;
}

const replays = new WeakSet<Event>();

/** Whether a pointerdown repeats one that was held back, and then turned out to be a single press. */
export function isReplay(event: Event): boolean {
  return replays.has(event);
}

function replay(page: Page, down: PointerEvent, target: Element | undefined): void {
  const copy = new PointerEvent(down.type, down);
  replays.add(copy);
  target?.dispatchEvent(copy);
  page.claims.set(down, page.claims.get(copy) ?? []);
}
