// Taken now, so that a test's fake timers cannot stop the kit.
const { setTimeout: later } = globalThis;
const { now } = Date;

/** How long the kit waits for something that should happen. Only a failure takes this long. */
export const TIMEOUT_MS = 4000;
const LONGEST_FRAME_MS = 50;

export function nextTask(): Promise<void> {
  return new Promise((resolve) => later(resolve));
}

/** A tab in the background paints no frames, so a timer stands in. */
export function nextFrame(): Promise<void> {
  return new Promise((resolve) => {
    globalThis.requestAnimationFrame?.(() => resolve());
    later(resolve, LONGEST_FRAME_MS);
  });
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
