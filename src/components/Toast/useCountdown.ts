import { useEffect, useRef, useSyncExternalStore } from "react";
import { useLatest } from "../parts/useLatest";
import type { Region } from "./region";

/** A longer timeout would fire at once. */
const LONGEST_MS = 2 ** 31 - 1;

/** Calls `onEnd` once `duration` has passed, not counting the region's pauses. A new `round` starts it again. */
export function useCountdown(region: Region, duration: number, round: unknown, onEnd: () => void): void {
  const isPaused = useSyncExternalStore(region.subscribe, () => region.isPaused);
  const left = useRef(duration);
  const latest = useLatest(onEnd);
  useEffect(() => {
    left.current = duration;
  }, [duration, round]);
  useEffect(() => {
    if (isPaused || !(duration > 0 && duration <= LONGEST_MS)) return undefined;
    const start = Date.now();
    const timer = setTimeout(() => latest.current(), left.current);
    return () => {
      clearTimeout(timer);
      left.current -= Date.now() - start;
    };
  }, [isPaused, duration, round, latest]);
}
