/** A timer up to this long is part of handling a gesture, and runs before the picture. */
const BRIEF_MS = 40;
/** The last picture waits for timers up to this long. */
const SOON_MS = 1500;
/** A story that never comes to rest has its picture taken after this many frames. */
const PATIENCE_FRAMES = 240;

/** Holds a story still for each picture. Long timers stop, so that the time a picture takes cannot change the story. */
export class Stage {
  private readonly timers = new Map<number, { delay: number; real: number }>();
  private heldSince: number | undefined;
  private heldFor = 0;

  /** Pictures are taken one at a time. */
  private held: Promise<unknown> = Promise.resolve();

  /** `beforeLongTimer` is asked when one is due. If it answers by holding the stage, the timer waits. */
  constructor(
    private readonly isChanging: () => boolean,
    private readonly beforeLongTimer: () => boolean,
  ) {
    localStorage.clear();
    let seed = 1;
    Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    this.takeOverTimers();
  }

  async holdStill(isLast: boolean, takePicture: () => Promise<void>): Promise<void> {
    if (isLast) await this.comeToRest(SOON_MS);
    const holding = this.held.then(() => this.hold(takePicture));
    this.held = holding.catch(() => {});
    await holding;
  }

  private async hold(takePicture: () => Promise<void>): Promise<void> {
    const since = (this.heldSince = performance.now());
    await this.comeToRest(BRIEF_MS);
    await takePicture();
    this.heldFor += performance.now() - since;
    this.heldSince = undefined;
  }

  private takeOverTimers(): void {
    const { timers, beforeLongTimer } = this;
    const isHeld = (): boolean => this.heldSince !== undefined;
    const [startTimer, stopTimer] = [window.setTimeout.bind(window), window.clearTimeout.bind(window)];
    const storyTime = (): number => (this.heldSince ?? performance.now()) - this.heldFor;
    Object.assign(window, {
      setTimeout(callback: unknown, delay = 0, ...args: unknown[]) {
        if (typeof callback !== "function") return startTimer(callback as string, delay);
        const due = storyTime() + Number(delay);
        const fire = (): void => {
          const left = delay > BRIEF_MS ? due - storyTime() : 0;
          const mustWait = left > 1 || (delay > BRIEF_MS && (isHeld() || beforeLongTimer()));
          if (mustWait) return void timers.set(id, { delay, real: startTimer(fire, Math.max(left, 10)) });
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
  }

  private async comeToRest(timersUpTo: number): Promise<void> {
    const isBusy = (): boolean =>
      this.isChanging() ||
      [...this.timers.values()].some(({ delay }) => delay <= timersUpTo) ||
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
}

/**
 * The browser's validation bubble is never painted the same way twice, so it is held back, and the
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
