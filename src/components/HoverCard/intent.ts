import type { DOMAttributes, FocusEvent, KeyboardEvent } from "react";
import { capture, stopAll, type Stop } from "../../dom/events";
import { focusFirst, moveQuietly, tabStops } from "../../dom/focus";
import { openPopups, pageAt, pageOf } from "../../dom/page";
import { returnFocus } from "../../dom/return-focus";
import { closest, focusedIn, holds } from "../../dom/tree";
import { isOwnEvent } from "../../react/boundary";
import type { PopupController } from "../../react/controller";
import type { Timer } from "../parts/useTimer";

/** The pointer is in the gap between the trigger and the card while it is this near to both. */
const GAP = 14;

/** Decides from the pointer and the focus when a hover card is wanted. */
export class CardIntent {
  /** Where the pointer is, or where it has left from and so is not heading for. */
  #pointer: "away" | "on" | "left-trigger" | "left-card" = "away";
  #isHeldByFocus = false;
  #hadFocus = false;
  #focusLeftWithWindow = false;
  #wasTouched = false;
  #onLeave: (() => void) | undefined;

  constructor(
    private readonly popup: PopupController,
    private readonly timer: Timer,
  ) {}

  /** `hasAction` is for a trigger whose click does something of its own. */
  triggerHandlers(delay: number, hasAction: boolean): DOMAttributes<HTMLElement> {
    const { popup, timer } = this;
    return {
      onPointerEnter: (event) => {
        if (event.pointerType === "touch") return;
        this.#arrive();
        if (popup.ttl <= 0 && !event.buttons) timer.start(() => popup.show("hover", event), delay);
      },
      onPointerLeave: (event) => {
        if (event.pointerType !== "touch") this.#leave("left-trigger");
      },
      onPointerDown: (event) => {
        timer.cancel();
        this.#wasTouched = event.pointerType === "touch";
      },
      onClick: (event) => {
        // A finger cannot hover. On a link or an action it means that.
        if (this.#wasTouched && !hasAction && !closest(event.target as Element, "a[href]")) popup.toggle(event);
        this.#wasTouched = false;
      },
      onFocus: (event) => this.#onFocus(event, delay),
      onBlur: (event) => {
        this.#isHeldByFocus = false;
        // When the window loses the focus, its element stays the active one, and is focused again on the way back.
        this.#focusLeftWithWindow = focusedIn(popup.document) === event.target;
        if (popup.ttl <= 0) timer.cancel();
      },
      onKeyDown: (event) => {
        const isInto = event.key === "Tab" && !event.shiftKey && popup.ttl > 0;
        if (isInto && popup.surface && focusFirst(tabStops(popup.surface), false)) event.preventDefault();
      },
    };
  }

  surfaceHandlers(): DOMAttributes<HTMLElement> {
    return {
      onPointerEnter: () => this.#arrive(),
      // Selecting its text past the edge is a press that began inside.
      onPointerLeave: (event) => {
        if (event.pointerType !== "touch" && !event.buttons) this.#leave("left-card");
      },
      onFocus: () => {
        this.#hadFocus = true;
      },
      onKeyDown: (event) => this.#tabBack(event),
    };
  }

  /** While it is open: it closes `closeDelay` after the pointer has last come nearer to the card or the trigger. */
  followPointer(closeDelay: number): Stop {
    const { popup, timer } = this;
    let nearest = Infinity;
    const closeUnlessHeld = (): void => {
      if (!this.#isHeld()) popup.close("hover-out");
    };
    const closeSoon = (): void => timer.start(closeUnlessHeld, closeDelay);
    this.#onLeave = () => {
      nearest = Infinity;
      closeSoon();
    };
    return stopAll([
      capture(popup.document, "pointermove", (move) => {
        if (!this.#pointer.startsWith("left")) return;
        const toTrigger = distance(move, popup.trigger);
        const toCard = distance(move, popup.surface);
        const toGoal = this.#pointer === "left-card" ? toTrigger : toCard;
        if (Math.max(toTrigger, toCard) <= GAP) {
          nearest = Infinity;
          timer.cancel();
        } else if (toGoal < nearest) {
          nearest = toGoal;
          closeSoon();
        }
      }),
      () => {
        this.#onLeave = undefined;
      },
    ]);
  }

  /** The focus goes back only if it was in the card. One that the pointer alone opened must not move it. */
  afterClosing(): undefined {
    this.timer.cancel();
    if (this.#hadFocus) returnFocus(this.popup, this.popup.document);
    this.#hadFocus = false;
    this.#isHeldByFocus = false;
    this.#pointer = "away";
  }

  #arrive(): void {
    this.#pointer = "on";
    this.timer.cancel();
  }

  #leave(from: "left-trigger" | "left-card"): void {
    this.#pointer = this.#onLeave ? from : "away";
    if (this.#onLeave) this.#onLeave();
    else if (!this.#isHeldByFocus) this.timer.cancel();
  }

  /** The user is still at it: by keyboard, in a field, or in a popup that has opened from it. */
  #isHeld(): boolean {
    const { surface, document } = this.popup;
    const focused = focusedIn(document);
    return (
      this.#isHeldByFocus ||
      (holds(surface, focused) && !!focused?.matches(":focus-visible")) ||
      openPopups(pageOf(document)).some(({ parent }) => parent === this.popup)
    );
  }

  #onFocus(event: FocusEvent, delay: number): void {
    const { gesture, movingFocus } = pageAt(event.target);
    const isWindowBack = this.#focusLeftWithWindow;
    this.#focusLeftWithWindow = false;
    // Focus that a closing popup hands back must not put a card in the way of the next Escape.
    if (gesture || movingFocus || isWindowBack || !isOwnEvent(event)) return;
    this.#isHeldByFocus = true;
    // Not at once, so that Tab can go down a column of links without visiting each card.
    if (this.popup.ttl <= 0) this.timer.start(() => this.popup.show("focus"), delay);
  }

  /** Shift+Tab from its first link goes to the trigger, and the card stays. */
  #tabBack(event: KeyboardEvent<HTMLElement>): void {
    if (event.key !== "Tab" || !event.shiftKey || event.target !== tabStops(event.currentTarget)[0]) return;
    event.preventDefault();
    moveQuietly(this.popup.document, () => focusFirst([this.popup.trigger]));
    this.#isHeldByFocus = true;
  }
}

function distance({ clientX: x, clientY: y }: PointerEvent, element: Element | null): number {
  if (!element) return Infinity;
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}
