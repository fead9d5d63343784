import { isWaitFor } from "../../host";
import { listen } from "../../observe/events";
import { HOOKS } from "../messages";
import { hooks } from "./hooks";
import { fromTestLibrary } from "./storybook";

/** Holds a play function before each gesture: for the chosen pause, and for a tool that takes pictures. */
export class Playback {
  private pause = 0;
  /** The kit asks for a pause and then calls `userEvent`, which must not pause again. */
  private owed = true;
  private waiting = 0;
  private wake: (() => void) | undefined;

  constructor(private readonly signal: AbortSignal) {
    for (const type of ["pointerdown", "pointerup", "pointermove", "keydown", "input"] as const) {
      listen(type, signal, () => (this.owed = true));
    }
    this.wrapUserEvent();
    signal.addEventListener("abort", () => this.setPause(0));
  }

  setPause(milliseconds: number): void {
    if (milliseconds < this.pause) this.wake?.();
    this.pause = milliseconds;
  }

  async afterStep(step: string): Promise<void> {
    await hooks[Symbol.for(HOOKS.checkpoint)]?.(step);
  }

  private get holds(): boolean {
    return this.pause > 0 || !!hooks[Symbol.for(HOOKS.checkpoint)];
  }

  async beforeGesture(): Promise<void> {
    // Inside `waitFor` a pause would use up its time.
    if (this.waiting > 0) return;
    await hooks[Symbol.for(HOOKS.checkpoint)]?.();
    if (this.pause > 0) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        setTimeout(resolve, this.pause);
      });
    }
    this.owed = false;
  }

  /** Every call of `userEvent` goes through Testing Library's `asyncWrapper`, and so does every `waitFor`. */
  private wrapUserEvent(): void {
    const configure = fromTestLibrary("configure");
    configure((config) => {
      const inner = config.asyncWrapper.bind(config);
      this.signal.addEventListener("abort", () => configure({ asyncWrapper: inner }));
      const hold = async (call: () => unknown): Promise<unknown> => {
        if (isWaitFor(call)) {
          this.waiting++;
          return inner(call).finally(() => this.waiting--);
        }
        if (this.owed) await this.beforeGesture();
        return inner(call);
      };
      return { asyncWrapper: (call: () => unknown) => (this.holds ? hold(call) : inner(call)) };
    });
  }
}
