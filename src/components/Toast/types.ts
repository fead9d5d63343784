import type { MouseEvent, ReactNode } from "react";
import type { ClassNames, PopupProps, SurfaceAttributes } from "../types";

export interface ToastAction {
  /** The button's text. */
  label: ReactNode;
  /** The toast then closes, unless this calls `preventDefault()`. */
  onClick: (event: MouseEvent) => void;
}

export interface ToastProps extends Omit<PopupProps, "closeOnOutside">, SurfaceAttributes {
  /** The message. */
  title?: ReactNode;
  /** A line under the message. */
  description?: ReactNode;
  /**
   * Its icon and colour. A screen reader is interrupted for an error, and a loading toast stays until it changes.
   * @default "plain"
   */
  variant?: "plain" | "info" | "success" | "warning" | "error" | "loading" | undefined;
  /** Shown in place of the variant's icon. */
  icon?: ReactNode;
  /** A button, such as Undo, or several. */
  action?: ToastAction | readonly ToastAction[] | undefined;
  /**
   * How long it stays, in milliseconds: 5,000 by default, and 10,000 with an action. `Infinity` or 0 keeps it.
   * The time does not run while a toast is under the pointer, has the focus, or cannot be seen.
   */
  duration?: number | undefined;
  /**
   * The accessible name of the close button, or `null` for no button.
   * @default "Dismiss"
   */
  closeLabel?: string | null | undefined;
  /**
   * Whether Escape closes it while it has the focus. At any other time the key is for the other popups.
   * @default true
   */
  closeOnEscape?: boolean | undefined;
  /**
   * Whether it can be swiped away, sideways or towards its edge of the screen. A mouse on its words selects them.
   * @default true
   */
  closeOnSwipe?: boolean | undefined;
  /** Classes for its parts. `className` goes to the toast itself. */
  classNames?: ClassNames<"icon" | "title" | "description" | "action" | "close"> | undefined;
}
