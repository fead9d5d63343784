import type { Spot } from "./aim";
import type { InputStep } from "./commands";
import { chordToUserEvent, textToUserEvent } from "./keys";
import { hasRealInput, sendInput } from "./real-input";
import { userEvent } from "./storybook-test";
import { traceLog } from "./trace-log";
import { unlisted } from "./unlisted";
import { settle } from "./waiting";

/** The movements that gestures are made of. Each returns when the page has dealt with it. */
export interface Hands {
  move(to: Spot): Promise<void>;
  click(at: Spot, button: "left" | "right"): Promise<void>;
  drag(from: Spot, to: Spot): Promise<void>;
  press(key: string): Promise<void>;
  type(text: string): Promise<void>;
}

const BEFORE_GESTURE: unique symbol = Symbol.for("ttl-workbench.beforeGesture");

/** Starts a gesture: waits for slow playback, if the addon has switched it on, and picks the kind of input. */
export async function readyHands(): Promise<Hands> {
  await (globalThis as { [BEFORE_GESTURE]?: () => unknown })[BEFORE_GESTURE]?.();
  // The gesture may take these elements away, and a matcher may then be given one.
  traceLog.noteElements();
  return hasRealInput() ? realHands : simulatedHands;
}

export function moveTo({ x, y }: Spot, steps = 1): InputStep {
  return { type: "move", x, y, steps };
}

const realHands: Hands = {
  // A hand never lands on one pixel, and some libraries wait for a second move.
  move: (to) => sendInput([moveTo({ ...to, x: Math.max(to.x - 1, 0) }), moveTo(to)]),
  click: (at, button) => sendInput([moveTo(at), { type: "down", button }, { type: "up", button }]),
  drag: (from, to) => sendInput([moveTo(from), { type: "down" }, moveTo(to, 3), { type: "up" }]),
  press: (key) => sendInput([{ type: "press", key }]),
  type: (text) => sendInput([{ type: "text", text }]),
};

type PointerState = Awaited<ReturnType<typeof userEvent.pointer>>;

/** Options for `userEvent` that remember where the pointer is. The Interactions panel shows a class by name alone. */
class Mouse {
  /** The kit has aimed already. */
  readonly pointerEventsCheck = 0;
  constructor(readonly pointerState: PointerState) {}
}

let mouse: Mouse | undefined;

async function withMouse(act: (options: Mouse) => Promise<unknown>): Promise<void> {
  mouse ??= new Mouse(await unlisted(() => userEvent.pointer([])));
  await act(mouse);
  await settle();
}

function at({ x, y, target }: Spot): { target: Element; coords: { clientX: number; clientY: number } } {
  return { target, coords: { clientX: x, clientY: y } };
}

const simulatedHands: Hands = {
  move: (to) => withMouse((options) => userEvent.pointer(at(to), options)),
  click: (spot, button) =>
    withMouse((options) =>
      // A native dialog can tell its backdrop from its box only by the coordinates.
      button === "left" && spot.target.localName !== "dialog"
        ? userEvent.click(spot.target, options)
        : userEvent.pointer(
            [at(spot), { keys: button === "left" ? "[MouseLeft]" : "[MouseRight]", ...at(spot) }],
            options,
          ),
    ),
  drag: (from, to) =>
    withMouse((options) =>
      userEvent.pointer(
        [at(from), { keys: "[MouseLeft>]", ...at(from) }, at(to), { keys: "[/MouseLeft]", ...at(to) }],
        options,
      ),
    ),
  async press(key) {
    let keydown: Event | undefined;
    const note = (event: Event): void => void (keydown = event);
    window.addEventListener("keydown", note, true);
    try {
      await userEvent.keyboard(chordToUserEvent(key, navigator.userAgent.includes("Mac")));
    } finally {
      window.removeEventListener("keydown", note, true);
    }
    // A browser follows these keys with a contextmenu event, which `userEvent` leaves out.
    if ((key === "ContextMenu" || key === "Shift+F10") && keydown && !keydown.defaultPrevented) {
      keydown.target?.dispatchEvent(new MouseEvent("contextmenu", { bubbles: true, cancelable: true, composed: true }));
    }
    await settle();
  },
  async type(text) {
    if (text) await userEvent.keyboard(textToUserEvent(text));
    await settle();
  },
};
