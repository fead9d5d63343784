// The page's timers and clocks, which the audit winds forward by hand. A check then takes no longer than its work,
// and comes out the same on a busy machine. Playwright's own clock would do, but it leaves events' time stamps behind,
// which Vue 2 compares with the clock, and it cannot say when the next timer is due.

interface Timer {
  run(): void;
  /** On the scale of `wound`. */
  due: number;
  /** Set if it repeats. */
  every?: number;
}

/** A shorter timer only means "next", and is never held back. */
const SHORTEST_HELD_MS = 5;

export class Timers {
  private readonly timers = new Map<number, Timer>();
  private readonly frames = new Set<number>();
  private isHeld = false;
  /** How far the clocks have been wound, in milliseconds. */
  private wound = 0;

  /** Call it before the page's own scripts run. */
  constructor() {
    this.takeTimers();
    this.takeFrames();
    this.takeClocks();
  }

  /** While they are held, timers fire only as the clocks are wound. */
  hold(isHeld: boolean): void {
    this.isHeld = isHeld;
  }

  /** Whether the page has asked for a frame, as it does to animate by script. */
  get wantsFrame(): boolean {
    return this.frames.size > 0;
  }

  /** How long until the next timer is due. */
  get next(): number {
    return Math.min(Infinity, ...[...this.timers.values()].map(({ due }) => due - this.wound));
  }

  /** `between` lets the page deal with one timer before the next fires. */
  async wind(milliseconds: number, between: () => Promise<unknown>): Promise<void> {
    this.wound += milliseconds;
    const due = [...this.timers].filter(([, timer]) => timer.due <= this.wound).sort(([, a], [, b]) => a.due - b.due);
    for (const [id] of due) {
      this.fire(id);
      await between();
    }
  }

  private fire(id: number): void {
    const timer = this.timers.get(id);
    if (timer?.every === undefined) clearTimeout(id);
    else timer.due = this.wound + timer.every;
    try {
      timer?.run();
    } catch (error) {
      reportError(error);
    }
  }

  private takeTimers(): void {
    const [repeat, stop] = [window.setInterval.bind(window), window.clearInterval.bind(window)];
    const starter =
      (repeats: boolean) =>
      (handler: TimerHandler, delay?: number, ...args: unknown[]): number => {
        const milliseconds = Math.max(Number(delay) || 0, 0);
        const isShort = milliseconds < SHORTEST_HELD_MS;
        // The real timer repeats, so that one which was held back still fires once it is let go.
        const id = repeat(() => (isShort || !this.isHeld) && this.fire(id), milliseconds);
        const run = (): unknown => (typeof handler === "string" ? window.eval(handler) : handler.apply(window, args));
        this.timers.set(id, { run, due: this.wound + milliseconds, ...(repeats && { every: milliseconds }) });
        return id;
      };
    const clear = (id?: number): void => {
      this.timers.delete(Number(id));
      stop(id);
    };
    Object.assign(window, {
      setTimeout: starter(false),
      setInterval: starter(true),
      clearTimeout: clear,
      clearInterval: clear,
    });
  }

  private takeFrames(): void {
    const [request, cancel] = [requestAnimationFrame.bind(window), cancelAnimationFrame.bind(window)];
    window.requestAnimationFrame = (callback) => {
      const id = request(() => {
        this.frames.delete(id);
        callback(performance.now());
      });
      this.frames.add(id);
      return id;
    };
    window.cancelAnimationFrame = (id) => {
      this.frames.delete(id);
      cancel(id);
    };
  }

  private takeClocks(): void {
    const [date, now] = [Date.now.bind(Date), performance.now.bind(performance)];
    Date.now = () => date() + Math.floor(this.wound);
    performance.now = () => now() + this.wound;
    const stamps = new WeakMap<Event, number>();
    Object.defineProperty(Event.prototype, "timeStamp", {
      configurable: true,
      get(this: Event) {
        if (!stamps.has(this)) stamps.set(this, performance.now());
        return stamps.get(this);
      },
    });
  }
}
