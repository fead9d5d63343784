import { useRef } from "react";
import { useCommitEffect } from "../../react/context";

/** Holds what the last render gave it, for a listener or a timer that outlives renders. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useCommitEffect(() => {
    latest.current = value;
  });
  return latest;
}
