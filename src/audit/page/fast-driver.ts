import { moveTo, realHands, type Driver, type Hands, type Until } from "../../checks/input/driver";
import type { InputStep } from "../../checks/input/steps";
import { nextFrame } from "../../checks/input/waiting";
import type { ProbeOptions } from "../explore/page/page-probe";
import { observe } from "../../observe";
import { willEnd } from "../../observe/on-screen";
import type { Timers } from "./timers";

/** In the page's time, which costs nothing where nothing happens. */
export const FAST_PACE: ProbeOptions["pace"] = {
  timeout: 2000,
  watch: 400,
  afterHover: 2000,
  afterPress: 2000,
  forNotice: 8000,
};

/** A person takes this long between gestures. Many libraries ignore a press that comes sooner. */
const PAUSE_MS = 200;
const PRESS_MS = 60;
/** How much of the page's time a frame stands for. */
const FRAME_MS = 40;
/** A page that never rests is given this many turns in one wait. */
const MOST_TURNS = 25;

export interface Outside {
  send(steps: readonly InputStep[]): Promise<void>;
  /** Waits for the page's requests to end, and returns whether there were any. */
  loaded(): Promise<boolean>;
}

/** Settles when the page has no task of its own left to run, however slow the machine is. */
export function idle(): Promise<unknown> {
  return scheduler.postTask(() => {}, { priority: "background" });
}

/** Real input, and waits that end as soon as nothing more can happen. */
export function fastDriver(timers: Timers, outside: Outside): Driver {
  const isBusy = (): boolean => timers.wantsFrame || !observe().isSettled || document.getAnimations().some(willEnd);

  const until: Until = async (ask, milliseconds = FAST_PACE.timeout) => {
    const shortestTurn = Math.max(FRAME_MS, milliseconds / MOST_TURNS);
    for (let left = milliseconds; ;) {
      await idle();
      const answer = await ask();
      if (answer || left <= 0) return answer;
      const wasBusy = isBusy();
      if (wasBusy) await nextFrame();
      else if (await outside.loaded()) {
        left -= FRAME_MS;
        continue;
      }
      const turn = Math.min(wasBusy ? shortestTurn : Math.max(timers.next, shortestTurn), left);
      left -= turn;
      await timers.wind(turn, idle);
    }
  };

  async function send(steps: readonly InputStep[], thenWait = 0): Promise<void> {
    await outside.send(steps);
    await idle();
    await timers.wind(thenWait, idle);
  }

  const hands: Hands = {
    ...realHands(send),
    // A page may do one thing as a button goes down and undo it as it comes up, if it has the time between.
    async click(at, button) {
      await send([moveTo(at), { type: "down", button }], PRESS_MS);
      await send([{ type: "up", button }]);
    },
    async drag(from, to) {
      await send([moveTo(from), { type: "down" }], PRESS_MS);
      await send([moveTo(to), { type: "up" }]);
    },
  };
  return { send, until, hands: () => until(() => false, PAUSE_MS).then(() => hands) };
}
