import { CALLBACK_FRAME } from "../../messages";
import { Recent } from "./recent";

/** A listener or timer of the page's, while it runs. */
export interface Callback {
  name: string;
  /** An event's type, or "timer". */
  event: string;
  target: EventTarget | null;
  /** Made where it was added or started. */
  origin: Error | undefined;
}

export interface CallbackHost {
  /** Whether a popup is open, and so whether there is anything to find out. */
  isArmed(): boolean;
  /** Takes in the changes that the page has made so far. */
  flush(): void;
}

type Listener = EventListenerOrEventListenerObject;

const CLOSERS =
  /^((pointer|mouse)(down|up|out|leave|move|over)|touch(start|end)|key(down|up)|click|contextmenu|blur|focus(in|out)?|scroll|wheel|resize|cancel|close|submit|change|input)$/;

/**
 * Knows which of the page's listeners or timers is running. No browser tells that, so `addEventListener` and
 * `setTimeout` are wrapped. They go on doing what they did.
 */
export class Callbacks {
  private readonly running: Callback[] = [];
  private readonly ended = new Recent<Callback>();
  private readonly wrappers = new WeakMap<Listener, { wrapper: EventListener; origins: Map<string, Error> }>();
  private isStarting = false;

  constructor(private readonly host: CallbackHost) {
    const { prototype } = EventTarget;
    // A proxy keeps the name, length and "[native code]" that libraries look for.
    prototype.addEventListener = new Proxy(Reflect.get(prototype, "addEventListener"), {
      apply: (add, target, args: unknown[]) => Reflect.apply(add, target, this.wrapListener(args)) as void,
    });
    prototype.removeEventListener = new Proxy(Reflect.get(prototype, "removeEventListener"), {
      apply: (remove, target, args: unknown[]) => {
        const wrapper = this.wrappers.get(args[1] as Listener)?.wrapper;
        if (wrapper) Reflect.apply(remove, target, args.with(1, wrapper));
        Reflect.apply(remove, target, args);
      },
    });
    window.setTimeout = new Proxy(Reflect.get(window, "setTimeout"), {
      apply: (start, target, args: unknown[]) => Reflect.apply(start, target, this.wrapTimer(args)) as number,
    });
  }

  /** The one that is running. */
  current(): Callback | undefined {
    return this.running.at(-1);
  }

  /** The one behind a change that is being reported now, if only one can be. */
  behindChange(): Callback | undefined {
    if (this.running.length > 0 || this.isStarting) return this.current();
    // A framework renders after the listener has returned. Simulated input may have run several by then.
    const ended = this.ended.read();
    const deliberate = ended.filter(({ event }) => !/^(blur|focus)|move$|over$/.test(event));
    const suspects = deliberate.length > 0 ? deliberate : ended;
    return suspects.length === 1 ? suspects[0] : undefined;
  }

  private wrapListener(args: unknown[]): unknown[] {
    const [type, listener] = args as [string, Listener | null];
    if (!listener || !/function|object/.test(typeof listener) || !CLOSERS.test(type)) return args;
    let known = this.wrappers.get(listener);
    if (!known) {
      const origins = new Map<string, Error>();
      const name = typeof listener === "function" ? listener.name : "";
      const run = this.run.bind(this);
      const wrapper = function (this: EventTarget, event: Event): unknown {
        const call = (): unknown =>
          typeof listener === "function" ? listener.call(this, event) : listener.handleEvent(event);
        return run({ name, event: event.type, target: this, origin: origins.get(event.type) }, call);
      };
      this.wrappers.set(listener, (known = { wrapper, origins }));
    }
    known.origins.set(type, new Error());
    return args.with(1, known.wrapper);
  }

  private wrapTimer(args: unknown[]): unknown[] {
    const [callback] = args;
    if (typeof callback !== "function" || !this.host.isArmed()) return args;
    const timer = { name: callback.name, event: "timer", target: null, origin: new Error() };
    return args.with(0, (...given: unknown[]) => this.run(timer, () => Reflect.apply(callback, window, given)));
  }

  private run(callback: Callback, call: () => unknown): unknown {
    if (!this.host.isArmed()) return call();
    this.isStarting = true;
    this.host.flush();
    this.isStarting = false;
    this.running.push(callback);
    try {
      return BOUNDARY[CALLBACK_FRAME](call);
    } finally {
      this.host.flush();
      this.running.pop();
      this.ended.add(callback);
    }
  }
}

/** Shows in a stack where a callback began. What lies under it only sent the event. */
const BOUNDARY = { [CALLBACK_FRAME]: (call: () => unknown): unknown => call() };
