import { randomUUID } from "node:crypto";
import type { InputPage } from "../../src/testing/commands";
import type { Desktop } from "../desktop/desktop";
import { keysymsOf } from "../desktop/keysyms";
import { evaluate, type Session } from "./session";

// The input is the X server's. WebDriver's own never releases the right button, and types "a" for "A".

const BUTTONS = { left: 1, right: 3 };

/** WebDriver's codes for the keys that tests hold down. A character stands for itself. */
const REPEATABLE: Record<string, string> = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE006",
  Escape: "\uE00C",
  Space: " ",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
};

/** The mouse and keyboard of a window whose page begins `top` pixels down the screen. */
export function inputPage(desktop: Desktop, session: Session, top: number): InputPage {
  let pointer = { x: 0, y: 0 };
  const held = new Set<string>();

  async function send(...command: (string | number)[]): Promise<void> {
    await desktop.run("xdotool", ...command);
    // A script queues behind the event, so its answer means that the page has had it. A capital is two events.
    for (let event = 0; event < 2; event++) await evaluate(session, "");
  }

  /** The driver plays only what differs from a device's last action, so each action gets a new device. */
  async function perform(type: "wheel" | "key", action: object): Promise<void> {
    await session("POST", "/actions", { actions: [{ type, id: randomUUID(), actions: [action] }] });
  }

  async function press(chord: string): Promise<void> {
    const keysyms = keysymsOf(chord);
    for (const keysym of keysyms) await send("keydown", "--delay", 0, keysym);
    for (const keysym of keysyms.toReversed()) await send("keyup", "--delay", 0, keysym);
  }

  return {
    mouse: {
      async move(x, y, { steps }) {
        const from = pointer;
        for (let step = 1; step <= steps; step++) {
          const along = (start: number, end: number): number => Math.round(start + ((end - start) * step) / steps);
          pointer = { x: along(from.x, x), y: along(from.y, y) };
          await send("mousemove", pointer.x, pointer.y + top);
        }
      },
      down: ({ button }) => send("mousedown", BUTTONS[button]),
      up: ({ button }) => send("mouseup", BUTTONS[button]),
      // X has only the notches of a wheel, and no distances.
      wheel: (deltaX, deltaY) => perform("wheel", { type: "scroll", ...pointer, deltaX, deltaY }),
    },
    keyboard: {
      async down(key) {
        // X drops the press of a key that is down already.
        if (held.has(key)) return perform("key", { type: "keyDown", value: REPEATABLE[key] ?? key });
        held.add(key);
        await send("keydown", ...keysymsOf(key));
      },
      async up(key) {
        held.delete(key);
        await send("keyup", ...keysymsOf(key));
      },
      press,
      async type(text) {
        for (const character of text) await press(character);
      },
    },
  };
}
