import { cloneElement, type MouseEvent, type ReactElement } from "react";
import { capture } from "../../dom/events";
import { isOwnEvent } from "../../react/boundary";
import { useNearestPopup } from "../../react/context";
import { requireElement } from "../../react/one-element";
import { mergeProps } from "../../react/trigger";

export interface PopupCloseProps {
  /**
   * One button. Its own `onClick` runs first, and keeps the popup open by calling `preventDefault()`.
   * A submit button closes the popup only once its form has been submitted.
   */
  children: ReactElement;
  /**
   * The reason that `onOpenChange` and the trace get.
   * @default "close-button"
   */
  reason?: "close-button" | "pick" | undefined;
}

/** Makes its child close the popup that it is in. */
export function PopupClose({ children, reason = "close-button" }: PopupCloseProps): ReactElement {
  const popup = useNearestPopup("PopupClose");
  const onClick = (event: MouseEvent): void => {
    if (!popup || !isOwnEvent(event)) return;
    const close = (): void => popup.store.ttlDecr(popup, 2, { reason, event: event.nativeEvent });
    const button = (event.target as Element).closest<HTMLButtonElement>("button,input");
    if (button?.form && button.type === "submit") closeAfterSubmit(button, button.form, close);
    else close();
  };
  const child = requireElement(children, "PopupClose", "child");
  return cloneElement(child, mergeProps(child.props as object, { onClick }));
}

/** The browser validates and submits after the click's handlers, and only a form that is still in the document. */
function closeAfterSubmit(button: Element, form: HTMLFormElement, close: () => void): void {
  // A button with no type, beside the real submit button, is most likely a Cancel: it closes an invalid form too.
  let shouldClose = !button.hasAttribute("type") && [...form.elements].some((other) => other.matches("[type=submit]"));
  const stop = capture(form, "submit", () => {
    shouldClose = true;
  });
  setTimeout(() => {
    stop();
    if (shouldClose) close();
  });
}
