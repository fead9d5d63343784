// Taken now, so that a test's fake timers cannot stop the kit.
const { setTimeout: later, requestAnimationFrame: requestFrame } = globalThis;
const { now } = Date;

/** How long the kit waits for something that should happen. Only a failure takes this long. */
export const TIMEOUT_MS = 4000;
let longestFrame = 50;

/** For a page that is known to be painted. A frame that is late, as under load, is then waited for. */
export function awaitLateFrames(): void {
  longestFrame = 5000;
}

export function nextTask(): Promise<void> {
  return new Promise((resolve) => later(resolve));
}

/** A tab in the background paints no frames, so a timer stands in. */
export function nextFrame(): Promise<void> {
  return new Promise((resolve) => {
    requestFrame?.(() => resolve());
    later(resolve, longestFrame);
  });
}

export async function frames(count: number): Promise<void> {
  for (let left = count; left > 0; left--) await nextFrame();
}

/** Lets the page finish with a gesture: its deferred handlers, then the render that they cause. */
export async function settle(): Promise<void> {
  await nextTask();
  await nextFrame();
  await nextTask();
}

/** Asks once a frame until the answer is truthy or time is up, and returns the last answer. */
export async function poll<Answer>(ask: () => Answer | Promise<Answer>, timeout: number = TIMEOUT_MS): Promise<Answer> {
  const deadline = now() + timeout;
  for (;;) {
    const answer = await ask();
    if (answer || now() >= deadline) return answer;
    await nextFrame();
  }
}
