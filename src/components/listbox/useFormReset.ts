import { useEffect, useRef, type RefObject } from "react";
import ReactDOM from "react-dom";
import { useCommitEffect } from "../../react/context";

/** React 18 has no form actions. */
function useIsActionPending(): boolean {
  return (ReactDOM as Partial<typeof ReactDOM>).useFormStatus?.().pending ?? false;
}

/**
 * Calls `reset` when the form of `selectRef` is reset. React resets a form by itself after an action, and a controlled
 * field sits that out, as a controlled `<input>` does.
 */
export function useFormReset(
  selectRef: RefObject<HTMLSelectElement | null>,
  formId: string | undefined,
  isControlled: boolean,
  reset: () => void,
): void {
  const latestRef = useRef({ isControlled, reset });
  useCommitEffect(() => {
    latestRef.current = { isControlled, reset };
  });

  // React's reset comes in the commit that ends the action, between the effects' clean-up and their next run.
  const isPending = useIsActionPending();
  const isActionEndingRef = useRef(false);
  useCommitEffect(() => {
    isActionEndingRef.current = false;
    return () => {
      isActionEndingRef.current = isPending;
    };
  }, [isPending]);

  useEffect(() => {
    const select = selectRef.current;
    if (!select || !(select.form ?? formId)) return undefined;
    const onReset = ({ target, defaultPrevented }: Event): void => {
      const { form } = select;
      if (!form || target !== form || defaultPrevented) return;
      const { isControlled, reset } = latestRef.current;
      if (!isControlled) reset();
      else if (!isActionEndingRef.current) unlessByReact(form, reset);
    };
    // Above the form, so that its own handlers have had their chance to cancel.
    const root = select.getRootNode();
    root.addEventListener("reset", onReset);
    return () => root.removeEventListener("reset", onReset);
  }, [selectRef, formId]);
}

/**
 * No status tells of `requestFormReset()`, nor reaches a field outside its form. There the signs are the URL that React
 * gives a form with an action, and its scheduler's message, which is the current event again once the reset is over.
 */
function unlessByReact(form: HTMLFormElement, reset: () => void): void {
  if (!form.getAttribute("action")?.startsWith("javascript:")) return reset();
  queueMicrotask(() => {
    if (form.ownerDocument.defaultView?.event?.type !== "message") reset();
  });
}
