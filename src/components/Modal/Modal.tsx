import { forwardRef } from "react";
import type { WithHandle } from "../../react/refs";
import type { TtlHandle } from "../types";
import { useDialog, type DialogProps } from "./Dialog";

export interface ModalProps extends DialogProps {
  /**
   * How wide it may grow.
   * @default "medium"
   */
  size?: "small" | "medium" | "large" | undefined;
}

/** A dialog over an inert page. It traps the focus, locks the scroll, and returns the focus on closing. */
export const Modal: WithHandle<ModalProps> = /* @__PURE__ */ forwardRef<TtlHandle, ModalProps>(function Modal(
  { size = "medium", ...props },
  ref,
) {
  return useDialog(props, ref, "Modal", `ttl-modal ttl-modal-${size}`);
});
