import { useEffect } from "react";
import { flushSync } from "react-dom";
import { capture, pathOf, stopAll } from "../../dom/events";
import { isExempt } from "../../dom/hits";
import type { PopupController } from "../../react/controller";
import { useLatest } from "../parts/useLatest";

/**
 * Calls `onLeave` for a click elsewhere or a submit, before the page's handlers, so that Save finds the new value. The
 * tick would be too late. The blur would be too soon: a new chip can push the button from under the pointer.
 */
export function useLeaving(popup: PopupController, isWanted: boolean, onLeave: () => void): void {
  const latest = useLatest(onLeave);
  useEffect(() => {
    const input = popup.trigger as HTMLInputElement | null;
    if (!isWanted || !input) return undefined;
    const leave = (): void => flushSync(latest.current);
    return stopAll([
      capture(input.ownerDocument, "click", (event) => {
        const path = pathOf(event);
        const isOwn = path.some((element) => element === popup.surface || element === input.closest(".ttl-field"));
        if (!isOwn && !isExempt(path)) leave();
      }),
      capture(input.getRootNode(), "submit", ({ target }) => {
        if (target === input.form) leave();
      }),
    ]);
  }, [popup, isWanted, latest]);
}
