import { forwardRef, useRef, useState, type PointerEvent, type ReactElement, type SyntheticEvent } from "react";
import { isTouchOrPen } from "../../dom/events";
import type { Box } from "../../dom/placement";
import { anchoredLayer } from "../../react/behaviours";
import { isOwnEvent } from "../../react/boundary";
import type { WithHandle } from "../../react/refs";
import { useTrigger } from "../../react/trigger";
import { useController } from "../../react/useController";
import { focusFirstItem } from "../Menu/items";
import { MenuSurface } from "../Menu/MenuSurface";
import { domProps } from "../parts/props";
import { useTimer } from "../parts/useTimer";
import type { PopupProps, SurfaceAttributes, TtlHandle } from "../types";

export interface ContextMenuProps extends PopupProps, SurfaceAttributes {
  /** The region that it opens in: anything that passes on its props and a ref. It is made focusable. */
  trigger: ReactElement;
}

const LONG_PRESS_MS = 500;
/** How far a finger may wander and still be holding. */
const LONG_PRESS_SLOP = 10;

/** A menu at the pointer. It opens on a right click, a long press, the menu key or Shift+F10. */
export const ContextMenu: WithHandle<ContextMenuProps> = /* @__PURE__ */ forwardRef<TtlHandle, ContextMenuProps>(
  function ContextMenu(props, ref) {
    const { trigger, ...rest } = domProps(props);
    const [popup, open, hasOpened] = useController(props, ref, "popup", rest["aria-label"] ?? "Context menu", {
      triggerIsOutside: true,
    });
    const [anchor, setAnchor] = useState<Box>();
    const timer = useTimer();
    const touch = useRef({ x: 0, y: 0, openedIt: false });

    function openAt(box: Box, event: SyntheticEvent): void {
      event.preventDefault();
      timer.cancel();
      setAnchor(box);
      if (popup.ttl > 0 && popup.surface) focusFirstItem(popup.surface);
      popup.show("context-menu", event);
    }

    const triggerElement = useTrigger(popup, trigger, {
      tabIndex: 0,
      // iOS would show its own callout on a long press.
      style: { WebkitTouchCallout: "none" },
      onContextMenu(event) {
        if (event.defaultPrevented || !isOwnEvent(event)) return;
        touch.current.openedIt = true;
        openAt(pointOf(event), event);
      },
      onKeyDown(event) {
        const isMenuKey = event.key === "ContextMenu" || (event.key === "F10" && event.shiftKey);
        if (isMenuKey && !event.defaultPrevented && isOwnEvent(event))
          openAt((event.target as Element).getBoundingClientRect(), event);
      },
      // iOS sends no contextmenu event, so the long press is timed here.
      onPointerDown(event) {
        touch.current = { x: event.clientX, y: event.clientY, openedIt: false };
        if (!isTouchOrPen(event) || !isOwnEvent(event)) return;
        if ((event.target as Element).closest("[data-ttl-context-region]") !== event.currentTarget) return;
        timer.start(() => {
          touch.current.openedIt = true;
          openAt(pointOf(event), event);
        }, LONG_PRESS_MS);
      },
      onPointerMove({ clientX, clientY }) {
        if (Math.hypot(clientX - touch.current.x, clientY - touch.current.y) > LONG_PRESS_SLOP) timer.cancel();
      },
      onPointerUp: () => timer.cancel(),
      onPointerCancel: () => timer.cancel(),
      // Lifting the finger must not click what is under it.
      onTouchEnd: (event) => {
        if (touch.current.openedIt && event.cancelable) event.preventDefault();
      },
      ...{ "data-ttl-context-region": "" },
    });

    return (
      <>
        {triggerElement}
        {hasOpened && (
          <MenuSurface
            {...rest}
            root={popup}
            popup={popup}
            open={open}
            behaviour={anchoredLayer(popup, { offset: 2 }, "bottom-start", anchor)}
            takeFocus={focusFirstItem}
          />
        )}
      </>
    );
  },
);

function pointOf({ clientX, clientY }: Pick<PointerEvent, "clientX" | "clientY">): Box {
  return { left: clientX, top: clientY, width: 0, height: 0 };
}
