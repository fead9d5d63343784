import { useEffect, type RefObject } from "react";
import { fiberOf } from "../../react/fiber";
import { useLatest } from "../parts/useLatest";

/**
 * Calls `reset` when the form of `selectRef` is reset. React resets a form by itself after an action and on
 * `requestFormReset()`, and a controlled field sits that out, as a controlled `<input>` does.
 */
export function useFormReset(
  selectRef: RefObject<HTMLSelectElement | null>,
  formId: string | undefined,
  isControlled: boolean,
  reset: () => void,
): void {
  const latest = useLatest({ isControlled, reset });
  useEffect(() => {
    const select = selectRef.current;
    if (!select || !(select.form ?? formId)) return undefined;
    if (select.form) noteRequests(select.form, undefined);
    const onReset = (event: Event): void => {
      const { form } = select;
      if (!form || event.target !== form) return;
      const isByReact = noteRequests(form, event);
      if (!event.defaultPrevented && !(isByReact && latest.current.isControlled)) latest.current.reset();
    };
    // Above the form, so that its own handlers have had their chance to cancel.
    const root = select.getRootNode();
    root.addEventListener("reset", onReset);
    return () => root.removeEventListener("reset", onReset);
  }, [selectRef, formId, latest]);
}

/** The reset event that each of React's requests has led to. */
const served = /* @__PURE__ */ new WeakMap<object, Event | undefined>();

/**
 * Whether `event` serves a request of React's. React keeps a new object in the form's second hook for each request,
 * and resets the form as it commits a copy of the fiber in which that differs.
 */
function noteRequests(form: HTMLFormElement, event: Event | undefined): boolean {
  const fiber = fiberOf(form);
  const [one, other] = [fiber, fiber?.alternate].map((copy) => copy?.memoizedState?.next?.memoizedState);
  if (!one || !other || one === other) return false;
  for (const request of [one, other]) if (!served.has(request)) served.set(request, event);
  return served.get(one) === event || served.get(other) === event;
}
