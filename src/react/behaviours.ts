import type { CSSProperties, RefObject } from "react";
import { followAnchor } from "../dom/anchor";
import { prepareModal } from "../dom/modal";
import type { Box, Placement } from "../dom/placement";
import type { PopupController } from "./controller";
import type { LayerBehaviour } from "./Surface";

const Z_INDEX = "var(--ttl-z-index, 1000)";
const COVERING: CSSProperties = { position: "fixed", inset: 0, zIndex: Z_INDEX };
const FLOATING: CSSProperties = {
  position: "fixed",
  left: 0,
  top: 0,
  zIndex: Z_INDEX,
  width: "max-content",
  display: "flex",
  flexDirection: "column",
};

/** Where an anchored popup goes. */
export interface AnchoredProps {
  /** The side of the trigger that it prefers, and its alignment there. It flips when that side is too small. */
  placement?: Placement | undefined;
  /**
   * The gap to the trigger, in pixels.
   * @default 6
   */
  offset?: number | undefined;
}

/** A backdrop over an inert page. */
export function modalLayer(className: string): LayerBehaviour {
  return {
    className,
    style: COVERING,
    prepare: () => prepareModal(document),
  };
}

/** A layer beside the trigger, or beside `anchor`: a box on the screen, or a ref to another element. */
export function anchoredLayer(
  popup: PopupController,
  placement: Placement,
  offset = 6,
  anchor?: Box | RefObject<Element | null>,
): LayerBehaviour {
  return {
    className: "ttl-floating",
    style: FLOATING,
    key: anchor ?? placement + offset,
    prepare: () => (layer) => {
      const target = (anchor && "current" in anchor ? anchor.current : anchor) ?? popup.trigger;
      return target ? followAnchor(layer, target, placement, offset) : undefined;
    },
  };
}
