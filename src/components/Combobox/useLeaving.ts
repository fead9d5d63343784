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
export function useLeaving(popup: PopupController, onLeave: (() => void) | undefined): void {
  const latest = useLatest(onLeave);
  const isWanted = !!onLeave;
  useEffect(() => {
    const input = popup.trigger;
    if (!isWanted || !input) return undefined;
    return capture(input.ownerDocument, "click", (event) => {
      const path = pathOf(event);
      const isOwn = path.some((element) => element === popup.surface || element === input.closest(".ttl-field"));
      if (!isOwn && !isExempt(path)) flushSync(() => latest.current?.());
    });
  }, [popup, isWanted, latest]);
}
