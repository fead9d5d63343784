import { forwardRef, useRef, useState, type MouseEvent, type ReactNode } from "react";
import type { WithHandle } from "../../react/refs";
import { useDialog, type DialogProps } from "../Modal/Dialog";
import { renderable } from "../parts/messages";
import type { ClassNames, OpenChangeDetails, TtlHandle } from "../types";
import { Answers } from "./Answers";

export interface ConfirmDialogProps extends Omit<DialogProps, "footer" | "closeLabel"> {
  /**
   * Called when the user confirms. The dialog then closes, unless this calls `preventDefault()`. If it returns a
   * promise, the dialog is busy until that settles, and stays open with the error if it rejects.
   */
  onConfirm?: ((event: MouseEvent) => void) | ((event: MouseEvent) => PromiseLike<unknown>) | undefined;
  /** Words what `onConfirm` rejected with. By default the error's own message. */
  errorMessage?: ((error: unknown) => ReactNode) | undefined;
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
  /** Classes for its parts: those of any dialog, its two buttons and its error. */
  classNames?: (DialogProps["classNames"] & ClassNames<"cancel" | "confirm" | "error">) | undefined;
}

/** A question that needs an answer. An outside press does not close it. */
export const ConfirmDialog: WithHandle<ConfirmDialogProps> = /* @__PURE__ */ forwardRef<TtlHandle, ConfirmDialogProps>(
  function ConfirmDialog(
    { onConfirm, onCancel, confirmLabel = "Confirm", cancelLabel = "Cancel", danger, errorMessage, ...props },
    ref,
  ) {
    const cancelButton = useRef<HTMLButtonElement>(null);
    const [isBusy, setBusy] = useState(false);
    const onOpenChange = (open: boolean, details: OpenChangeDetails): void => {
      props.onOpenChange?.(open, details);
      // A `PopupClose` of the owner's, such as "Don't save", is an answer of its own.
      const { reason, event } = details;
      const isCancelButton =
        reason === "close-button" && event?.composedPath().includes(cancelButton.current as EventTarget);
      if (!open && (isCancelButton || reason === "escape" || reason === "outside")) onCancel?.();
    };
    const footer = (
      <Answers
        {...{ onConfirm, confirmLabel, cancelLabel, danger, errorMessage }}
        classNames={props.classNames}
        cancelRef={cancelButton}
        onBusyChange={setBusy}
      />
    );
    // An alert dialog's message is read out on opening, so children alone serve as the description.
    const message = props.description
      ? { description: renderable(props.description) }
      : { description: renderable(props.children), children: undefined };
    // Work that has begun cannot be called back, so the dialog stays to show how it ends.
    const dismissal = isBusy
      ? { closeOnOutside: false, closeOnEscape: false }
      : { closeOnOutside: props.closeOnOutside ?? false };
    return useDialog(
      { role: "alertdialog", ...props, ...message, ...dismissal, onOpenChange, footer, closeLabel: null },
      ref,
      "ConfirmDialog",
      "ttl-modal ttl-modal-small ttl-confirm",
    );
  },
);
