import type { HOOKS, Snapshot } from "../../src/addon/messages";

/** What the page reports at each point where a picture may be due. */
export interface Checkpoint {
  /** Undefined in a version that has no addon, and in a story that turns it off. */
  snapshot: Snapshot | undefined;
  /** The named step that has just ended. */
  step: string | undefined;
  last: boolean;
}

export interface Stage {
  /** Supplied by the camera. */
  takePicture(checkpoint: Checkpoint): Promise<void>;
  /** Settles after the last picture, with the story's error if it had one. */
  storyEnded: Promise<string | undefined>;
}

interface Channel {
  on(event: string, listener: (detail?: { message?: string; title?: string }) => void): void;
}

/**
 * Runs in the page before Storybook does, so it can use nothing from outside itself. It holds the story still for each
 * picture: long timers stop, so that the time which a picture takes cannot change what the story does.
 */
export function setStage(hooks: typeof HOOKS): void {
  if (window !== window.top || !location.protocol.startsWith("http")) return;
  const stage = globalThis as unknown as Stage & Record<symbol, ((step?: string) => unknown) | undefined>;
  /** A timer up to this long is part of handling a gesture, and runs before the picture. */
  const BRIEF_MS = 50;
  /** The last picture waits for timers up to this long. */
  const SOON_MS = 1500;
  /** A story that never comes to rest has its picture taken after this many frames. */
  const PATIENCE_FRAMES = 240;

  localStorage.clear();
  let seed = 1;
  Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;

  const [startTimer, stopTimer] = [window.setTimeout.bind(window), window.clearTimeout.bind(window)];
  const timers = new Map<number, { delay: number; real: number }>();
  let heldSince: number | undefined;
  let heldFor = 0;
  const storyTime = (): number => (heldSince ?? performance.now()) - heldFor;

  Object.assign(window, {
    setTimeout(callback: unknown, delay = 0, ...args: unknown[]) {
      if (typeof callback !== "function") return startTimer(callback as string, delay);
      const due = storyTime() + Number(delay);
      const fire = (): void => {
        const left = delay > BRIEF_MS ? due - storyTime() : 0;
        if (left > 1) return void timers.set(id, { delay, real: startTimer(fire, Math.max(left, 10)) });
        timers.delete(id);
        callback(...args);
      };
      const id = startTimer(fire, delay);
      timers.set(id, { delay, real: id });
      return id;
    },
    clearTimeout(id: number) {
      stopTimer(timers.get(id)?.real ?? id);
      timers.delete(id);
    },
  });

  async function comeToRest(timersUpTo: number): Promise<void> {
    const isBusy = (): boolean =>
      [...timers.values()].some(({ delay }) => delay <= timersUpTo) ||
      document.fonts.status === "loading" ||
      [...document.images].some(({ complete, loading }) => !complete && loading !== "lazy") ||
      document
        .getAnimations()
        .some(({ playState, effect }) => playState === "running" && effect?.getComputedTiming().endTime !== Infinity);
    for (let frame = 0, calm = 0; calm < 2 && frame < PATIENCE_FRAMES; frame++) {
      await new Promise(requestAnimationFrame);
      calm = isBusy() ? 0 : calm + 1;
    }
  }

  async function checkpoint(step?: string, last = false): Promise<void> {
    if (last) await comeToRest(SOON_MS);
    heldSince = performance.now();
    await comeToRest(BRIEF_MS);
    const snapshot = stage[Symbol.for(hooks.snapshot)]?.() as Snapshot | undefined;
    await stage.takePicture({ snapshot, step, last });
    heldFor += performance.now() - heldSince;
    heldSince = undefined;
  }
  stage[Symbol.for(hooks.checkpoint)] = checkpoint;

  stage.storyEnded = new Promise((resolve) => {
    let channel: Channel | undefined;
    let error: string | undefined;
    const listen = (to: Channel): void => {
      for (const event of ["playFunctionThrewException", "storyThrewException", "storyErrored"]) {
        to.on(event, (detail) => (error ??= detail?.message ?? detail?.title ?? event));
      }
      for (const event of ["storyMissing", "configError"]) {
        to.on(event, (detail) => resolve(detail?.message ?? "The story did not load."));
      }
      to.on("storyFinished", () => resolve(checkpoint(undefined, true).then(() => error)));
    };
    Object.defineProperty(window, "__STORYBOOK_ADDONS_CHANNEL__", {
      get: () => channel,
      set(next: Channel) {
        if (next !== channel) listen(next);
        channel = next;
      },
    });
  });
}

/**
 * Runs in the page. The browser's validation bubble is never painted the same way twice, so it is held back, and the
 * focus goes where the browser would have put it.
 */
export function hideValidationBubbles(): void {
  let onlyChecking = false;
  let focused = false;
  for (const { prototype } of [HTMLFormElement, HTMLInputElement, HTMLSelectElement, HTMLTextAreaElement]) {
    const check = Reflect.get(prototype, "checkValidity") as () => boolean;
    prototype.checkValidity = function () {
      onlyChecking = true;
      const valid = check.call(this);
      onlyChecking = false;
      return valid;
    };
  }
  const holdBack = (event: Event): void => {
    if (event.defaultPrevented || onlyChecking) return;
    event.preventDefault();
    if (!focused) (event.target as HTMLElement).focus();
    focused = true;
    setTimeout(() => (focused = false));
  };
  // Added last, so that it runs after the page's own handlers.
  addEventListener("invalid", ({ target }) => target?.addEventListener("invalid", holdBack, { once: true }), true);
}
