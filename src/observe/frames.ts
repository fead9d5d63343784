// Taken now, so that a test's fake timers cannot stop the watching.
const { setTimeout: startTimer, clearTimeout: stopTimer, requestAnimationFrame: requestFrame } = globalThis;

/** A tab in the background paints no frames, so a timer stands in. */
const LONGEST_FRAME_MS = 100;

/**
 * Calls back once the next frame is drawn. The page's layout is then up to date, so reading it costs nothing and
 * cannot start a transition that the page meant to skip.
 */
export function afterFrame(callback: () => void): void {
  let timer = startTimer(finish, LONGEST_FRAME_MS);
  let isDone = false;
  function finish(): void {
    isDone = true;
    callback();
  }
  requestFrame?.(() => {
    if (isDone) return;
    stopTimer(timer);
    timer = startTimer(finish);
  });
}

export function afterTask(callback: () => void): void {
  startTimer(callback);
}
