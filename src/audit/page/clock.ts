import { willEnd } from "../../observe/on-screen";

// The page's timers, clocks and animations, which the audit winds forward together. A check then takes no longer than
// its work, and comes out the same on a busy machine. Playwright's own clock leaves events' time stamps and CSS
// animations behind, and cannot say when the next timer is due.

interface Timer {
  run(): void;
  due: number;
  /** Set if it repeats. */
  every?: number;
}

/** A shorter timer only means "next", and is never held back. */
const SHORTEST_HELD_MS = 5;
/** Each reading moves a stopped clock on by this much, so that a loop which waits for it ends. */
const TICK_MS = 0.001;

const TIMED_EVENTS = "pointerdown pointerup mousedown mouseup click touchstart touchend keydown keyup".split(" ");

export class Clock {
  private readonly timers = new Map<number, Timer>();
  private readonly frames = new Set<number>();
  private readonly shadowRoots = new Set<WeakRef<ShadowRoot>>();
  private readonly realNow = performance.now.bind(performance);
  private readonly stopReal = window.clearInterval.bind(window);
  /** The page's time, while it is stopped. */
  private stoppedAt: number | undefined;
  private offset = 0;

  /** Call it before the page's own scripts run. */
  constructor() {
    this.takeTimers();
    this.takeFrames();
    this.takeClocks();
    this.takeAnimations();
  }

  /** While it is stopped, time passes only as it is wound. Node stops the browser's own timeline to match. */
  stop(): void {
    this.stoppedAt = this.now();
  }

  run(): void {
    this.offset = this.now() - this.realNow();
    this.stoppedAt = undefined;
  }

  /** Whether the page has asked for a frame, as it does to animate by script. */
  get wantsFrame(): boolean {
    return this.frames.size > 0;
  }

  /** How long until a timer is due, or an animation ends. */
  get next(): number {
    const ends = this.animations().filter(willEnd).map(timeLeftIn);
    const now = this.now();
    return [...this.timers.values()].reduce((soonest, { due }) => Math.min(soonest, due - now), Math.min(...ends));
  }

  /** `between` lets the page deal with one timer before the next. Returns whether an animation has ended. */
  async wind(milliseconds: number, between: () => Promise<unknown>): Promise<boolean> {
    const now = (this.stoppedAt = this.now() + milliseconds);
    let hasEnded = false;
    for (const animation of milliseconds > 0 ? this.animations() : []) {
      if (!willEnd(animation)) continue;
      const isLastTurn = timeLeftIn(animation) <= milliseconds;
      if (isLastTurn) animation.finish();
      else animation.currentTime = Number(animation.currentTime) + milliseconds * animation.playbackRate;
      hasEnded ||= isLastTurn;
    }
    const due = [...this.timers].filter(([, timer]) => timer.due <= now).sort(([, a], [, b]) => a.due - b.due);
    for (const [id] of due) {
      this.fire(id);
      await between();
    }
    return hasEnded;
  }

  private now(): number {
    return this.stoppedAt === undefined ? this.realNow() + this.offset : (this.stoppedAt += TICK_MS);
  }

  private animations(): Animation[] {
    const all = document.getAnimations();
    for (const reference of this.shadowRoots) {
      const root = reference.deref();
      if (!root) this.shadowRoots.delete(reference);
      else if (root.isConnected) all.push(...root.getAnimations());
    }
    return all.filter(({ playbackRate }) => playbackRate !== 0);
  }

  private fire(id: number): void {
    const timer = this.timers.get(id);
    if (timer?.every === undefined) this.clear(id);
    else timer.due = this.now() + timer.every;
    try {
      timer?.run();
    } catch (error) {
      reportError(error);
    }
  }

  private clear(id?: number): void {
    this.timers.delete(Number(id));
    this.stopReal(id);
  }

  private takeTimers(): void {
    const repeat = window.setInterval.bind(window);
    const starter =
      (repeats: boolean) =>
      (handler: TimerHandler, delay?: number, ...args: unknown[]): number => {
        const milliseconds = Math.max(Number(delay) || 0, 0);
        const isShort = milliseconds < SHORTEST_HELD_MS;
        // The real timer repeats, so that one which was held back still fires once it is let go.
        const id = repeat(() => (isShort || this.stoppedAt === undefined) && this.fire(id), milliseconds);
        const run = (): unknown => (typeof handler === "string" ? window.eval(handler) : handler.apply(window, args));
        this.timers.set(id, { run, due: this.now() + milliseconds, ...(repeats && { every: milliseconds }) });
        return id;
      };
    const clear = (id?: number): void => this.clear(id);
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
        callback(this.now());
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
    const now = (): number => this.now();
    const start = Date.now() - this.realNow();
    const date = (): number => Math.floor(start + now());
    performance.now = now;
    Date.now = date;
    const dateOfPage = new Proxy(Date, {
      construct: (Real, args, target) => Reflect.construct(Real, args.length > 0 ? args : [date()], target) as Date,
      apply: (Real) => new Real(date()).toString(),
    });
    globalThis.Date = Date.prototype.constructor = dateOfPage;
    const stamps = new WeakMap<Event, number>();
    Object.defineProperty(Event.prototype, "timeStamp", {
      configurable: true,
      get(this: Event) {
        if (!stamps.has(this)) stamps.set(this, now());
        return stamps.get(this);
      },
    });
    // A page may keep an event, and ask for its time only when the next one comes.
    for (const type of TIMED_EVENTS)
      addEventListener(type, (event) => event.timeStamp, { capture: true, passive: true });
  }

  private takeAnimations(): void {
    const now = (): number => this.now();
    const { shadowRoots } = this;
    const attach = Reflect.get(Element.prototype, "attachShadow");
    Element.prototype.attachShadow = function (options) {
      const root = attach.call(this, options);
      shadowRoots.add(new WeakRef(root));
      return root;
    };
    Object.defineProperty(DocumentTimeline.prototype, "currentTime", { configurable: true, get: now });
    // Motion libraries start an animation at a reading of performance.now().
    const real = Object.getOwnPropertyDescriptor(Animation.prototype, "startTime") as PropertyDescriptor;
    Object.defineProperty(Animation.prototype, "startTime", {
      configurable: true,
      get(this: Animation) {
        const time = real.get?.call(this) as number | null;
        return typeof time === "number" ? now() - Number(this.currentTime) / (this.playbackRate || 1) : time;
      },
      set(this: Animation, time: unknown) {
        real.set?.call(this, time);
        if (typeof time === "number") this.currentTime = (now() - time) * this.playbackRate;
      },
    });
  }
}

function timeLeftIn({ effect, currentTime, playbackRate }: Animation): number {
  const end = playbackRate > 0 ? Number(effect?.getComputedTiming().endTime) : 0;
  return (end - Number(currentTime)) / playbackRate;
}
