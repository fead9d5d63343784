import type { ForwardRefExoticComponent, Ref, RefAttributes } from "react";
import type { TtlHandle } from "./types";

/** A component whose `ref` is a `TtlHandle`. */
export type WithHandle<Props> = ForwardRefExoticComponent<Props & RefAttributes<TtlHandle>>;

/** Gives `value` to a ref of either form, and returns a function that takes it back. */
export function attachRef<Value>(ref: Ref<Value> | undefined, value: Value): () => void {
  if (typeof ref === "function") {
    const cleanup: unknown = ref(value);
    return typeof cleanup === "function" ? (cleanup as () => void) : () => void ref(null);
  }
  const box = (ref ?? {}) as { current: Value | null };
  box.current = value;
  return () => void (box.current = null);
}
