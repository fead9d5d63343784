import { unlisted } from "../host";
import type { Spot } from "./aim";
import type { InputStep } from "./commands";
import { chordToUserEvent, textToUserEvent } from "./keys";
import { hasRealInput, sendInput } from "./real-input";
import { userEvent } from "./storybook-test";
import { traceLog } from "./trace-log";
import { settle } from "./waiting";

/** The movements that gestures are made of. Each returns when the page has dealt with it. */
export interface Hands {
  /** `from` is what the pointer is leaving, if that matters. */
  move(to: Spot, from?: Element): Promise<void>;
  click(at: Spot, button: "left" | "right"): Promise<void>;
  drag(from: Spot, to: Spot): Promise<void>;
  press(key: string): Promise<void>;
  type(text: string): Promise<void>;
}

const LAST_STRETCH = 16;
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

/** A hand does not jump. Some libraries wait for a second move, to see which way the pointer is heading. */
function shortOf(to: Spot, from: Element | undefined): Spot {
  if (!from) return { ...to, x: Math.max(to.x - 1, 0) };
  const { left, top } = from.getBoundingClientRect();
  return { ...to, x: to.x + Math.sign(left - to.x) * LAST_STRETCH, y: to.y + Math.sign(top - to.y) * LAST_STRETCH };
}

const realHands: Hands = {
  async move(to, from) {
    // A library that starts to listen when the pointer leaves needs a render before the second move.
    if (from) await sendInput([moveTo(shortOf(to, from))]);
    await sendInput([...(from ? [] : [moveTo(shortOf(to, from))]), moveTo(to)]);
  },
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

// A minifier would rename it.
Object.defineProperty(Mouse, "name", { value: "Mouse" });

let mouse: Mouse | undefined;

async function withMouse(act: (options: Mouse) => Promise<unknown>): Promise<void> {
  mouse ??= new Mouse(await unlisted(() => userEvent.pointer([])));
  await act(mouse);
  await settle();
}

function at({ x, y, target }: Spot): { target: Element; coords: { clientX: number; clientY: number } } {
  return { target, coords: { clientX: x, clientY: y } };
}

function isMiddle({ x, y, target }: Spot): boolean {
  const { left, top, width, height } = target.getBoundingClientRect();
  return Math.hypot(left + width / 2 - x, top + height / 2 - y) < 24;
}

const simulatedHands: Hands = {
  async move(to, from) {
    for (const spot of from ? [shortOf(to, from), to] : [to]) {
      await withMouse((options) => userEvent.pointer(at(spot), options));
    }
  },
  click: (spot, button) =>
    withMouse((options) =>
      // `click` gives no coordinates, which tell a native dialog's backdrop from its box and show where a press landed.
      button === "left" && isMiddle(spot) && spot.target.localName !== "dialog"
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
