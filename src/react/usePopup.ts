import { useMemo, type HTMLAttributes, type MouseEvent, type Ref, type RefCallback, type SyntheticEvent } from "react";
import { returnFocus } from "../dom/return-focus";
import { rulesOf, type OpenChangeReason, type PopupKind, type Ttl } from "../ttl";
import { isolation } from "./boundary";
import { useCommitEffect } from "./context";
import type { PopupController } from "./controller";
import type { PopupProps, PopupState, TtlHandle } from "./types";
import { useController } from "./useController";

export interface UsePopupOptions extends PopupProps {
  /**
   * How it takes part in the dismissal rules. Read once.
   * @default "popup"
   */
  kind?: PopupKind | undefined;
}

export interface Popup extends PopupState {
  /** Whether `ttl > 0`. */
  open: boolean;
  /** Stable for the popup's whole life, as are `show` and `close`. */
  handle: TtlHandle;
  /** `makeVisible()`, with a reason for the trace and `onOpenChange`. */
  show: (reason?: OpenChangeReason, event?: SyntheticEvent) => void;
  /** `ttlDecr(2)`, with a reason for the trace and `onOpenChange`. */
  close: (reason?: OpenChangeReason, event?: SyntheticEvent) => void;
  /** Spread on the element that toggles it. */
  triggerProps: { ref: RefCallback<HTMLElement>; "aria-expanded": boolean; onClick: (event: MouseEvent) => void };
  /** Spread on its box if you render that in place. `<PopupSurface>` does it for you. */
  surfaceProps: HTMLAttributes<HTMLElement> & {
    ref: RefCallback<HTMLElement>;
    "data-state": "open" | "closed";
    "data-ttl": Ttl;
  };
}

/** Makes a popup of your own that follows the protocol. `ref` receives its `TtlHandle`. */
export function usePopup(options: UsePopupOptions = {}, ref?: Ref<TtlHandle>): Popup {
  const [popup, open, , ttl] = useController(options, ref, options.kind ?? "popup", "Popup", { rendersInPlace: true });
  const { show, close, triggerProps, surfaceProps } = useMemo(() => bind(popup), [popup]);

  useCommitEffect(() => {
    if (!open && popup.returnTo && rulesOf(popup).holdsFocus) returnFocus(popup, popup.document);
  }, [open, popup]);

  return {
    ttl,
    open,
    handle: popup.handle,
    show,
    close,
    triggerProps: { ...triggerProps, "aria-expanded": open },
    surfaceProps: {
      ...surfaceProps,
      ...(options.isolateEvents && isolation(popup)),
      "data-state": open ? "open" : "closed",
      "data-ttl": ttl,
    },
  };
}

function bind(popup: PopupController) {
  const claim = (event: SyntheticEvent): void => popup.claim(event);
  return {
    show: (reason: OpenChangeReason = "code", event?: SyntheticEvent) => popup.show(reason, event),
    close: (reason: OpenChangeReason = "code", event?: SyntheticEvent) => popup.close(reason, event),
    triggerProps: {
      ref: (element: HTMLElement | null) => popup.setTrigger(element),
      onClick: (event: MouseEvent) => popup.toggle(event),
    },
    surfaceProps: {
      ref: (element: HTMLElement | null) => popup.setSurface(element),
      onPointerDownCapture: claim,
      onPointerUpCapture: claim,
      onFocusCapture: claim,
    },
  };
}
