import { moveTo, realHands, type Hands, type Until } from "../../checks/input/driver";
import type { InputStep } from "../../checks/input/steps";
import { frames, nextFrame } from "../../checks/input/waiting";
import { observe } from "../../observe";
import type { NodeApi } from "./api";
import type { Clock } from "./clock";
import type { Input } from "./connect";
import type { Pace } from "./session";

/** In the page's time, which costs nothing where nothing happens. */
export const WOUND_PACE: Pace = {
  timeout: 2000,
  watch: 400,
  afterLoad: 2000,
  afterHover: 2000,
  afterPress: 2000,
  forNotice: 8000,
};

/** A person takes this long between gestures. Many libraries ignore a press that comes sooner. */
const PAUSE_MS = 200;
/** Two taps any closer together are a double tap. */
const PAUSE_BETWEEN_TAPS_MS = 500;
const PRESS_MS = 60;
/** How much of the page's time a frame stands for. */
const FRAME_MS = 40;
/** A page that never rests is given this many turns in one wait. */
const MOST_TURNS = 25;

/** Settles when the page has no task of its own left to run, however slow the machine is. */
export function idle(): Promise<unknown> {
  return scheduler.postTask(() => {}, { priority: "background" });
}

/** Real input, and waits that end as soon as nothing more can happen. */
export function woundInput(clock: Clock, node: NodeApi, isTouch: boolean): Input {
  /** An animation's end is told to the page in the next frame. */
  let owesFrame = false;
  /** The page has no request under way, and has done nothing since that was asked. */
  let isAtRest = false;
  const wind = async (milliseconds: number): Promise<void> => {
    isAtRest &&= clock.next > milliseconds;
    if (await clock.wind(milliseconds, idle)) owesFrame = true;
  };

  const until: Until = async (ask, milliseconds = WOUND_PACE.timeout) => {
    const shortestTurn = Math.max(FRAME_MS, milliseconds / MOST_TURNS);
    for (let left = milliseconds; ;) {
      if (owesFrame) await nextFrame();
      owesFrame = false;
      await idle();
      const answer = await ask();
      if (answer || left <= 0) return answer;
      const isBusy = clock.wantsFrame || !observe().isSettled;
      if (isBusy) await nextFrame();
      isAtRest = !isBusy && !(await node.loaded());
      if (!isBusy && !isAtRest) {
        left -= FRAME_MS;
        continue;
      }
      const turn = Math.min(isBusy ? shortestTurn : Math.max(clock.next, shortestTurn), left);
      left -= turn;
      await wind(turn);
    }
  };

  async function send(steps: readonly InputStep[], thenWait = 0): Promise<void> {
    isAtRest = false;
    await node.send(steps);
    await idle();
    await wind(thenWait);
  }

  const hands: Hands = {
    ...realHands(send),
    async click(at, button) {
      if (isTouch && button === "left") {
        isAtRest = false;
        await node.tap({ x: at.x, y: at.y });
        // The browser makes a click of the tap only when the page has dealt with the touch.
        await frames(2);
        return wind(PRESS_MS);
      }
      // A page may do one thing as a button goes down and undo it as it comes up, if it has the time between.
      await send([moveTo(at), { type: "down", button }], PRESS_MS);
      await send([{ type: "up", button }]);
    },
    async drag(from, to) {
      await send([moveTo(from), { type: "down" }], PRESS_MS);
      await send([moveTo(to), { type: "up" }]);
    },
  };

  async function pause(): Promise<Hands> {
    const milliseconds = isTouch ? PAUSE_BETWEEN_TAPS_MS : PAUSE_MS;
    const isIdle = isAtRest && clock.next > milliseconds && !clock.wantsFrame && observe().isSettled;
    await (isIdle ? wind(milliseconds) : until(() => false, milliseconds));
    return hands;
  }

  // Only a script can move anything between two frames in which no time passes.
  const frame = async (): Promise<void> => (clock.wantsFrame || !observe().isSettled ? nextFrame() : undefined);
  return { send, until, frame, hands: pause };
}
