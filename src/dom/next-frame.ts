import type { Stop } from "./events";

/**
 * Returns a way to ask for `work` in the next frame, and a way to withdraw that. Asking again does not put it off, or a
 * page that animates would do so for ever.
 */
export function inNextFrame(view: Window, work: () => void): [ask: () => void, withdraw: Stop] {
  let frame: number | undefined;
  const ask = (): void => {
    frame ??= view.requestAnimationFrame(() => {
      frame = undefined;
      work();
    });
  };
  const withdraw = (): void => {
    if (frame !== undefined) view.cancelAnimationFrame(frame);
    frame = undefined;
  };
  return [ask, withdraw];
}
