import type { DOMAttributes, FocusEvent, PointerEvent } from "react";
import { pageAt } from "../../dom/page";
import { focusedIn } from "../../dom/tree";
import { isOwnEvent } from "../../react/boundary";
import type { PopupController } from "../../react/controller";
import type { Timer } from "../parts/useTimer";

/** Time for the pointer to cross the gap between the trigger and the tooltip. */
const LEAVE_GRACE_MS = 150;

/** A tap on a control that acts was for the action. Its tooltip stays only this long. */
const AFTER_TAP_MS = 1500;

/** Decides from the pointer and the focus when a tooltip is wanted. */
export class TooltipIntent {
  #isHeldByFocus = false;
  #wasTouched = false;
  #focusLeftWithWindow = false;

  constructor(
    private readonly popup: PopupController,
    private readonly timer: Timer,
  ) {}

  /** `hasAction` is for a trigger whose click does something of its own. */
  triggerHandlers(delay: number, hasAction: boolean): DOMAttributes<HTMLElement> {
    const { popup, timer } = this;
    return {
      onPointerEnter(event) {
        if (event.pointerType === "touch" || event.buttons) return;
        if (popup.ttl > 0) return timer.cancel();
        // Moving along a toolbar, the user has waited once already.
        const isWarm = popup.store.open.some(({ kind }) => kind === popup.kind);
        const showIfClosed = (): void => {
          if (popup.ttl <= 0) popup.show("hover", event);
        };
        timer.start(showIfClosed, isWarm ? 0 : delay);
      },
      onPointerLeave: (event) => this.#onPointerLeave(event),
      onPointerDown: (event) => {
        timer.cancel();
        this.#wasTouched = event.pointerType === "touch";
        // A tap that opens another popup has no use for a tooltip beneath it.
        if (this.#wasTouched && !event.currentTarget.hasAttribute("aria-haspopup")) popup.toggle(event);
      },
      onPointerCancel: (event) => popup.close("hover-out", event),
      onClickCapture: (event) => {
        if (!this.#wasTouched) popup.close("trigger", event);
        else if (hasAction) timer.start(() => popup.close("timeout"), AFTER_TAP_MS);
        this.#wasTouched = false;
      },
      onFocus: (event) => this.#onFocus(event),
      onBlur: (event) => this.#onBlur(event),
    };
  }

  /** A finger cannot hover over a tooltip, so its taps are for what lies beneath. */
  get letsTapsThrough(): boolean {
    const { openedBy, document } = this.popup;
    const { pointerType } = (openedBy ?? {}) as Partial<globalThis.PointerEvent>;
    return pointerType ? pointerType === "touch" : !!document.defaultView?.matchMedia?.("(pointer:coarse)").matches;
  }

  surfaceHandlers(): DOMAttributes<HTMLElement> {
    return {
      onPointerEnter: () => this.timer.cancel(),
      // Selecting its text past the edge is a press that began inside.
      onPointerLeave: (event) => {
        if (!event.buttons) this.#onPointerLeave(event);
      },
    };
  }

  #onPointerLeave(event: PointerEvent): void {
    if (event.pointerType === "touch") return;
    if (this.#isHeldByFocus) this.timer.cancel();
    else this.timer.start(() => this.popup.close("hover-out"), LEAVE_GRACE_MS);
  }

  #onFocus(event: FocusEvent): void {
    const { gesture, movingFocus } = pageAt(event.target);
    const isWindowBack = this.#focusLeftWithWindow;
    this.#focusLeftWithWindow = false;
    // Focus that a closing popup hands back must not put a tooltip in the way of the next Escape.
    if (gesture || movingFocus || isWindowBack || !isOwnEvent(event)) return;
    this.timer.cancel();
    this.#isHeldByFocus = true;
    if (this.popup.ttl <= 0) this.popup.show("focus", event);
  }

  #onBlur(event: FocusEvent): void {
    const { document, gesture } = pageAt(event.target);
    this.#isHeldByFocus = false;
    // When the window loses the focus, its element stays the active one, and is focused again on the way back.
    this.#focusLeftWithWindow = focusedIn(document) === event.target;
    this.timer.cancel();
    if (gesture?.type !== "press" && this.popup.closeOnOutside !== false) this.popup.close("focus-out", event);
  }
}
