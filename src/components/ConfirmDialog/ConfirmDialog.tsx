import { forwardRef, useRef, type MouseEvent, type ReactNode } from "react";
import type { WithHandle } from "../../react/refs";
import { useDialog, type DialogProps } from "../Modal/Dialog";
import { PopupClose } from "../parts/PopupClose";
import type { OpenChangeDetails, TtlHandle } from "../types";

export interface ConfirmDialogProps extends Omit<DialogProps, "footer" | "closeLabel"> {
  /** Called when the user confirms. The dialog then closes, unless this calls `preventDefault()`. */
  onConfirm?: ((event: MouseEvent) => void) | undefined;
  /** Called when the user backs out, by the cancel button or by Escape. */
  onCancel?: (() => void) | undefined;
  /**
   * The text of the confirming button. Name the action.
   * @default "Confirm"
   */
  confirmLabel?: ReactNode;
  /**
   * The text of the button that backs out, which has the focus at first.
   * @default "Cancel"
   */
  cancelLabel?: ReactNode;
  /**
   * Whether the action destroys something.
   * @default false
   */
  danger?: boolean | undefined;
  /**
   * Whether a press outside closes it.
   * @default false
   */
  closeOnOutside?: boolean | undefined;
}

/** A question that needs an answer. An outside press does not close it. */
export const ConfirmDialog: WithHandle<ConfirmDialogProps> = /* @__PURE__ */ forwardRef<TtlHandle, ConfirmDialogProps>(
  function ConfirmDialog(
    { onConfirm, onCancel, confirmLabel = "Confirm", cancelLabel = "Cancel", danger, closeOnOutside = false, ...props },
    ref,
  ) {
    const cancelButton = useRef<HTMLButtonElement>(null);
    const onOpenChange = (open: boolean, details: OpenChangeDetails): void => {
      props.onOpenChange?.(open, details);
      // A `PopupClose` of the owner's, such as "Don't save", is an answer of its own.
      const { reason, event } = details;
      const isCancelButton =
        reason === "close-button" && event?.composedPath().includes(cancelButton.current as EventTarget);
      if (!open && (isCancelButton || reason === "escape" || reason === "outside")) onCancel?.();
    };
    const footer = (
      <>
        <PopupClose>
          <button ref={cancelButton} type="button" className="ttl-button" data-autofocus="">
            {cancelLabel}
          </button>
        </PopupClose>
        <PopupClose reason="pick">
          <button type="button" className="ttl-button" data-variant={danger ? "danger" : "primary"} onClick={onConfirm}>
            {confirmLabel}
          </button>
        </PopupClose>
      </>
    );
    // An alert dialog's message is read out on opening, so children alone serve as the description.
    const message = props.description ? {} : { description: props.children, children: undefined };
    return useDialog(
      { role: "alertdialog", ...props, ...message, closeOnOutside, onOpenChange, footer, closeLabel: null },
      ref,
      "ConfirmDialog",
      "ttl-modal ttl-modal-small ttl-confirm",
    );
  },
);
