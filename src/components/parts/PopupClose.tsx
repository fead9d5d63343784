import { cloneElement, useEffect, type MouseEvent, type ReactElement } from "react";
import { capture, pathOf } from "../../dom/events";
import { isOwnEvent } from "../../react/boundary";
import { scriptDocument, useNearestPopup } from "../../react/context";
import { requireElement } from "../../react/one-element";
import { mergeProps } from "../../react/trigger";

export interface PopupCloseProps {
  /**
   * One button. Its own `onClick` runs first, and keeps the popup open by calling `preventDefault()`.
   * A submit button closes the popup only once its form has been submitted. One with no `type` submits only a form
   * that has no other submit button.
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
        if (form) for (const button of submittersOf(form)) if (button.matches(CLOSER)) disarmIfCancel(button);
      }),
    [popup],
  );
  const onClick = (event: MouseEvent): void => {
    if (!popup || !isOwnEvent(event)) return;
    const close = (): void => popup.store.ttlDecr(popup, 2, { reason, event: event.nativeEvent });
    const button = (event.target as Element).closest<HTMLButtonElement>("button,input");
    if (button) disarmIfCancel(button);
    if (button?.form && button.type === "submit") closeAfterSubmit(button.form, close);
    else close();
  };
  const child = requireElement(children, "PopupClose", "child");
  return cloneElement(child, mergeProps(child.props as object, { onClick, "data-ttl-close": "" }));
}

const CLOSER = "[data-ttl-close]";
/** A button that submits only because that is the default. */
const UNTYPED = "button:not([type],[name],[formaction])";

function submittersOf(form: HTMLFormElement): HTMLButtonElement[] {
  return ([...form.elements] as HTMLButtonElement[]).filter(({ type }) => type === "submit");
}

/** Beside a button that is meant to submit, one that closes and has no type is a Cancel. */
function disarmIfCancel(button: HTMLButtonElement): void {
  if (!button.form || !button.matches(UNTYPED)) return;
  const others = submittersOf(button.form).filter((other) => other !== button);
  if (others.some((other) => !other.matches(UNTYPED + CLOSER))) button.type = "button";
  else if (process.env.NODE_ENV !== "production" && others.length > 0)
    console.warn('PopupClose: several buttons of this form have no type. Give the one that saves type="submit".');
}

/** The browser validates and submits after the click's handlers, and only a form that is still in the document. */
function closeAfterSubmit(form: HTMLFormElement, close: () => void): void {
  let shouldClose = false;
  const stop = capture(form, "submit", () => {
    shouldClose = true;
  });
  setTimeout(() => {
    stop();
    if (shouldClose) close();
  });
}
