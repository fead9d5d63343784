import { useMemo, type ForwardRefExoticComponent, type Ref, type RefAttributes } from "react";
import { stopAll, type Stop } from "../dom/events";
import type { TtlHandle } from "./types";

/** A component whose `ref` is a `TtlHandle`. */
export type WithHandle<Props> = ForwardRefExoticComponent<Props & RefAttributes<TtlHandle>>;

/** Gives `value` to a ref of either form, and returns a function that takes it back. */
export function attachRef<Value>(ref: Ref<Value> | undefined, value: Value): () => void {
  if (typeof ref === "function") {
    const cleanup: unknown = ref(value);
    return typeof cleanup === "function" ? (cleanup as () => void) : () => void ref(null);
  }
  if (!ref) return () => {};
  const box = ref as { current: Value | null };
  box.current = value;
  return () => {
    box.current = null;
  };
}

/** One ref that serves two. */
export function useJoinedRef<Value>(first: Ref<Value>, second: Ref<Value> | undefined): Ref<Value> {
  return useMemo(() => (second ? joined(first, second) : first), [first, second]);
}

/** React 18 calls no clean-up that a ref returns, so this does. */
function joined<Value>(...refs: Ref<Value>[]): Ref<Value> {
  let release: Stop | undefined;
  return (value) => {
    release?.();
    release = value ? stopAll(refs.map((ref) => attachRef(ref, value))) : undefined;
  };
}
