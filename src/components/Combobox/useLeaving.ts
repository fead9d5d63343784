import { useEffect } from "react";
import { flushSync } from "react-dom";
import { capture, pathOf } from "../../dom/events";
import { isExempt } from "../../dom/hits";
import type { PopupController } from "../../react/controller";
import { useLatest } from "../parts/useLatest";

/**
 * Calls `onLeave` for a click elsewhere, before the page's handlers, so that Save finds the new value. The tick would
 * be too late. The blur would be too soon: a new chip can push the button from under the pointer.
 */
export function useLeaving(popup: PopupController, onLeave: ((isSaving: boolean) => void) | undefined): void {
  const latest = useLatest(onLeave);
  const isWanted = !!onLeave;
  useEffect(() => {
    const input = popup.trigger as HTMLInputElement | null;
    if (!isWanted || !input) return undefined;
    return capture(input.ownerDocument, "click", (event) => {
      const path = pathOf(event);
      const isOwn = path.some((element) => element === popup.surface || element === input.closest(".ttl-field"));
      if (!isOwn && !isExempt(path)) flushSync(() => latest.current?.(isOnSave(path, input.form)));
    });
  }, [popup, isWanted, latest]);
}

/** Whether a click is on a submit button of `form`. One that closes its popup and has no type may be a Cancel. */
export function isOnSave(path: readonly Element[], form: HTMLFormElement | null): boolean {
  const button = path.find((element) => element.matches("button,input")) as HTMLButtonElement | undefined;
  return !!form && button?.form === form && button.type === "submit" && !button.matches("[data-ttl-close]:not([type])");
}
