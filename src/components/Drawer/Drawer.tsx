import { forwardRef, type PointerEvent } from "react";
import { isTouchOrPen } from "../../dom/events";
import { pageAt } from "../../dom/page";
import { followSwipe, type Direction } from "../../dom/swipe";
import { isRtl } from "../../dom/tree";
import { isOwnEvent } from "../../react/boundary";
import type { WithHandle } from "../../react/refs";
import { withProps } from "../../react/trigger";
import { useDialog, type DialogProps } from "../Modal/Dialog";
import type { TtlHandle } from "../types";

export interface DrawerProps extends DialogProps {
  /**
   * The edge of the screen that it slides in from. Start and end follow the text direction.
   * @default "end"
   */
  side?: "start" | "end" | "top" | "bottom" | undefined;
  /**
   * Whether a finger or a pen can push it back towards its edge.
   * @default closeOnOutside
   */
  closeOnSwipe?: boolean | undefined;
}

/** A modal panel along one edge of the screen. */
export const Drawer: WithHandle<DrawerProps> = /* @__PURE__ */ forwardRef<TtlHandle, DrawerProps>(function Drawer(
  { side = "end", closeOnSwipe, ...props },
  ref,
) {
  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    const { currentTarget: surface, isPrimary } = event;
    // A mouse drags to select text.
    if (!isTouchOrPen(event) || !isPrimary || !isOwnEvent(event)) return;
    const popup = pageAt(surface).surfaces.get(surface);
    followSwipe(event.nativeEvent, surface, {
      directions: [wayOut(side, isRtl(surface))],
      onSwipe: (up) => popup?.store.ttlDecr(popup, 2, { reason: "swipe", event: up }),
    });
  }
  const swiping = (closeOnSwipe ?? props.closeOnOutside ?? true) ? { onPointerDown } : {};
  return useDialog(withProps(props, swiping), ref, "Drawer", `ttl-drawer ttl-drawer-${side}`);
});

function wayOut(side: DrawerProps["side"], rtl: boolean): Direction {
  if (side === "top") return "up";
  if (side === "bottom") return "down";
  if (side === "start") return rtl ? "right" : "left";
  return rtl ? "left" : "right";
}
