import { hearGestures } from "../dom/gestures";
import { useCounter } from "./useCounter";

hearGestures();

/** `useCounter` for a popup that gestures close. Importing this is what puts their listeners in a bundle. */
export function useController(...args: Parameters<typeof useCounter>): ReturnType<typeof useCounter> {
  return useCounter(...args);
}
