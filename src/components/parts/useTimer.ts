import { useEffect, useState } from "react";

export interface Timer {
  /** Replaces whatever was waiting. */
  start(callback: () => void, delay: number): void;
  cancel(): void;
}

/** One timeout at a time, cancelled on unmounting. */
export function useTimer(): Timer {
  const [timer] = useState(createTimer);
  useEffect(() => () => timer.cancel(), [timer]);
  return timer;
}

function createTimer(): Timer {
  let id: ReturnType<typeof setTimeout> | undefined;
  return {
    start(callback, delay) {
      clearTimeout(id);
      id = setTimeout(callback, delay);
    },
    cancel: () => clearTimeout(id),
  };
}
