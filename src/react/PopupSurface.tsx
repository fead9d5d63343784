import type { HTMLAttributes, ReactNode } from "react";
import { focusInto } from "../dom/focus";
import { rulesOf } from "../ttl";
import { anchoredLayer, modalLayer, type AnchoredProps, type ArrowProps } from "./behaviours";
import type { PopupController } from "./controller";
import { NODE, type LinkedHandle } from "./scope";
import { Surface } from "./Surface";
import type { Popup } from "./usePopup";

export interface PopupSurfaceProps extends AnchoredProps, ArrowProps, HTMLAttributes<HTMLDivElement> {
  /** What `usePopup` returned. */
  popup: Popup;
}

/**
 * The box of a popup made with `usePopup`, with all that the built-in popups have: a portal, focus handling and an
 * exit animation; then placement beside the trigger or, for the kind "modal", a backdrop over an inert page.
 */
export function PopupSurface({ popup, placement, offset, arrow, ...rest }: PopupSurfaceProps): ReactNode {
  const controller = (popup.handle as LinkedHandle)[NODE] as PopupController;
  const { isModal, holdsFocus } = rulesOf(controller);
  const behaviour = isModal
    ? modalLayer("ttl-backdrop")
    : anchoredLayer(controller, { placement, offset, arrow }, "bottom-start");
  const takeFocus = holdsFocus ? focusInto : undefined;
  return (
    <Surface tabIndex={-1} {...rest} popup={controller} open={popup.open} behaviour={behaviour} takeFocus={takeFocus} />
  );
}
