import type { CSSProperties, RefObject } from "react";
import { followAnchor } from "../dom/anchor";
import type { Behaviour } from "../dom/layer";
import { prepareModal } from "../dom/modal";
import { isPlacement, type Box, type Placement } from "../dom/placement";
import type { PopupController } from "./controller";
import { warn } from "./warn";

// Radix switches the pointer off for the whole body, and a container may give its children margins.
const ANY_LAYER: CSSProperties = {
  position: "fixed",
  zIndex: "var(--ttl-z-index, 1000)",
  pointerEvents: "auto",
  margin: 0,
};
const COVERING: CSSProperties = { ...ANY_LAYER, inset: 0, boxSizing: "border-box" };
const FLOATING: CSSProperties = {
  ...ANY_LAYER,
  left: 0,
  top: 0,
  width: "max-content",
  display: "flex",
  flexDirection: "column",
};
const OFFSET = 6;
const ARROW_OFFSET = 10;

/** What makes a layer a modal, or anchors it. Passed in, so that a bundle holds only the kinds that it uses. */
export interface LayerBehaviour {
  className: string;
  /** What the layer needs in order to work, with or without the stylesheet. */
  style: CSSProperties;
  /** Runs before the popup is in the document. What it returns runs once the popup is there, and open. */
  prepare(document: Document): Behaviour;
  /** When this changes, the behaviour starts again. */
  key?: unknown;
}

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

/** For the popups that can point at their trigger. */
export interface ArrowProps {
  /**
   * Whether it has an arrow, which takes the surface's background and border. The default `offset` is then 10.
   * @default false
   */
  arrow?: boolean | undefined;
}

/** A backdrop over an inert page. */
export function modalLayer(className: string): LayerBehaviour {
  return { className, style: COVERING, prepare: prepareModal };
}

/**
 * A layer beside the trigger, or beside `anchor`: a box on the screen, or a ref to another element.
 * `usual` is where it goes when the props name no placement, or one that does not exist.
 */
export function anchoredLayer(
  popup: PopupController,
  { placement, offset, arrow }: AnchoredProps & ArrowProps,
  usual: Placement,
  anchor?: Box | RefObject<Element | null>,
): LayerBehaviour {
  const isRef = anchor && "current" in anchor;
  const gap = Number(offset ?? (arrow ? ARROW_OFFSET : OFFSET));
  const anchoring = {
    anchor: () => (isRef ? anchor.current : anchor) ?? popup.trigger,
    placement: isPlacement(placement) ? placement : usual,
    offset: Number.isFinite(gap) ? gap : OFFSET,
    arrow,
    pointer: () => popup.openedBy,
  };
  return {
    className: arrow ? "ttl-floating ttl-pointing" : "ttl-floating",
    style: FLOATING,
    key: anchor && !isRef ? anchor : `${placement} ${offset} ${arrow}`,
    prepare: () => (layer) => {
      if (process.env.NODE_ENV !== "production") {
        if (anchoring.placement !== (placement ?? usual))
          warn(
            popup,
            `placement "${placement}" does not exist. Give top, bottom, start, end, left or right, alone or with -start or -end.`,
          );
        if (anchoring.offset !== gap) warn(popup, `offset must be a number of pixels, not ${JSON.stringify(offset)}.`);
        // A trigger that comes later in the tree has no element yet.
        queueMicrotask(() => {
          if (layer.element.isConnected && !anchoring.anchor())
            warn(popup, "its trigger gave no element to lie beside. A trigger must pass on its ref.");
        });
      }
      return followAnchor(layer, anchoring);
    },
  };
}
