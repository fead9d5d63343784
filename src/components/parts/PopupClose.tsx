import { cloneElement, useEffect, type MouseEvent, type ReactElement } from "react";
import { capture, pathOf } from "../../dom/events";
import { heldSubmit } from "../../dom/held-submit";
import { isOwnEvent } from "../../react/boundary";
import { scriptDocument, useNearestPopup } from "../../react/context";
import { requireElement } from "../../react/one-element";
import { mergeProps } from "../../react/trigger";

export interface PopupCloseProps {
  /**
   * One button. Its own `onClick` runs first, and keeps the popup open by calling `preventDefault()`.
   * A submit button closes the popup only once its form has been submitted. One with no `type` submits only a form
   * that has no other submit button, and never if it reads "Cancel".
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
  // Enter in a field clicks the form's first submit button, which must not be a Cancel.
  useEffect(
    () =>
      capture(popup?.surface?.ownerDocument ?? scriptDocument(), "keydown", (event) => {
        const form = event.key === "Enter" && (pathOf(event)[0] as HTMLInputElement | undefined)?.form;
        if (form) disarmCancels(form);
      }),
    [popup],
  );
  const onClick = (event: MouseEvent): void => {
    if (!popup || !isOwnEvent(event)) return;
    const close = (): void => popup.store.ttlDecr(popup, 2, { reason, event: event.nativeEvent });
    const button = (event.target as Element).closest<HTMLButtonElement>("button,input");
    // Any guess would either save on Cancel or discard on Save, so the popup stays open with all that was entered.
    if (button?.form && disarmCancels(button.form).length > 1) {
      event.preventDefault();
      throw new Error(`PopupClose: several buttons of this form have no type. Give type="submit" to those that save.`);
    }
    if (button?.form && button.type === "submit") closeAfterSubmit(button.form, close);
    else close();
  };
  const child = requireElement(children, "PopupClose", "child");
  return cloneElement(child, mergeProps(child.props as object, { onClick, "data-ttl-close": "" }));
}

/** A button that closes, and submits only because that is the default. */
const UNTYPED_CLOSER = "button[data-ttl-close]:not([type],[name],[formaction])";

/**
 * Stops the form's Cancels from submitting. A button that closes and has no type is one if it says so, or if another
 * button is meant to submit. Returns the buttons of that kind that are left.
 */
function disarmCancels(form: HTMLFormElement): HTMLButtonElement[] {
  const submitters = ([...form.elements] as HTMLButtonElement[]).filter(({ type }) => type === "submit");
  const doubtful = submitters.filter((button) => button.matches(UNTYPED_CLOSER));
  for (const button of doubtful) {
    const saysCancel = /^\s*cancel\s*$/i.test(button.getAttribute("aria-label") ?? button.textContent);
    if (saysCancel || doubtful.length < submitters.length) button.type = "button";
  }
  return doubtful.filter(({ type }) => type === "submit");
}

/** The browser validates and submits after the click's handlers, and only a form that is still in the document. */
function closeAfterSubmit(form: HTMLFormElement, close: () => void): void {
  let shouldClose = false;
  const stop = capture(form, "submit", () => {
    shouldClose = true;
  });
  setTimeout(() => {
    stop();
    const held = heldSubmit(form);
    if (shouldClose) close();
    else if (held) held.onResend = () => closeAfterSubmit(form, close);
  });
}
