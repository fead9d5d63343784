import { useState } from "react";

/**
 * A value that its owner controls or, while `value` is undefined, that keeps itself. When the owner sets it back to
 * undefined, it starts again from `defaultValue`.
 */
export function useControllable<Value>(
  value: Value | undefined,
  defaultValue: Value,
  onChange: ((value: Value) => void) | undefined,
): readonly [Value, (value: Value) => void] {
  const [start] = useState({ value: defaultValue });
  const [own, setOwn] = useState(start);
  if (value !== undefined && own !== start) setOwn(start);
  const current = value === undefined ? own.value : value;
  const set = (next: Value): void => {
    if (Object.is(next, current)) return;
    if (value === undefined) setOwn({ value: next });
    onChange?.(next);
  };
  return [current, set];
}
