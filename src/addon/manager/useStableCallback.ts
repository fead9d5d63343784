import { useCallback, useLayoutEffect, useRef } from "react";

/** A function that stays the same from render to render, and calls the latest `callback`. */
export function useStableCallback<Argument>(callback: (argument: Argument) => void): (argument: Argument) => void {
  const latest = useRef(callback);
  useLayoutEffect(() => {
    latest.current = callback;
  });
  return useCallback((argument) => latest.current(argument), []);
}
