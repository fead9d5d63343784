import type { InputStep } from "./commands";
import { settle } from "../checks/input/waiting";

interface RealInput {
  send(steps: InputStep[]): Promise<unknown>;
  hasMoved: boolean;
  /** The steps that let go of what is held down. */
  held: Map<string, InputStep>;
}

// Not a module variable: a set-up file and a story may each get their own copy of the kit.
const REAL_INPUT: unique symbol = Symbol.for("ttl-workbench.realInput");
const shared = globalThis as { [REAL_INPUT]?: RealInput | undefined };

/** Whether gestures are the browser's own input, rather than simulated events. */
export function hasRealInput(): boolean {
  return shared[REAL_INPUT] !== undefined;
}

/** Fails where input is simulated, with `why` that will not do. */
export function needRealInput(why: string): void {
  if (!hasRealInput())
    throw new Error(`This play function needs real input: ${why}. Run it under Vitest, with enableRealInput.`);
}

/**
 * Switches the gestures to real input. Call it before each test, with `commands` from Vitest's browser context:
 * it also lets go of keys and buttons, and moves the mouse off whatever the last test left it on.
 */
export async function enableRealInput(commands: object): Promise<void> {
  const { ttlInput: send } = commands as { ttlInput?: RealInput["send"] };
  if (typeof send !== "function") {
    throw new TypeError(
      'enableRealInput: there is no "ttlInput" command. Import `inputCommands` from "ttl-workbench/testing/commands" ' +
        "in the Vitest config, and give it as `test.browser.commands`.",
    );
  }
  const last = shared[REAL_INPUT];
  shared[REAL_INPUT] = { send, hasMoved: false, held: new Map() };
  const { innerWidth, innerHeight } = window.top ?? window;
  // Each file gets a new frame, but the mouse stays wherever the file before left it.
  const mayHaveMoved = last?.hasMoved ?? true;
  const park: InputStep[] = mayHaveMoved ? [{ type: "move", x: innerWidth - 1, y: innerHeight - 1 }] : [];
  const steps = [...(last?.held.values() ?? []), ...park];
  if (steps.length > 0) await send(steps);
}

/** Goes back to simulated events, until `enableRealInput` is called again. */
export function disableRealInput(): void {
  shared[REAL_INPUT] = undefined;
}

/** Real input step by step, such as half a press or a held key. Points are `clientX` and `clientY`. */
export async function sendInput(steps: readonly InputStep[]): Promise<void> {
  const input = shared[REAL_INPUT];
  if (!input) throw new Error("sendInput needs real input, and there is none here. Ask `hasRealInput()` first.");
  for (const step of steps) remember(input, step);
  // Keys go to the frame that has the focus, which at first is the test runner's.
  if (!document.hasFocus()) window.focus();
  await input.send(steps.map((step) => (step.type === "move" ? { ...step, ...inTopWindow(step, window) } : step)));
  await settle();
}

function remember(input: RealInput, step: InputStep): void {
  if (step.type === "move") input.hasMoved = true;
  else if (step.type === "down") input.held.set(step.button ?? "left", { ...step, type: "up" });
  else if (step.type === "up") input.held.delete(step.button ?? "left");
  else if (step.type === "keydown") input.held.set(step.key, { type: "keyup", key: step.key });
  else if (step.type === "keyup") input.held.delete(step.key);
}

/** Vitest runs a test in a frame, which it scales to fit. */
function inTopWindow({ x, y }: { x: number; y: number }, view: Window): { x: number; y: number } {
  const frame = view.frameElement as HTMLElement | null;
  if (!frame) return { x, y };
  const box = frame.getBoundingClientRect();
  const scale = box.width / frame.offsetWidth;
  const point = { x: box.left + (frame.clientLeft + x) * scale, y: box.top + (frame.clientTop + y) * scale };
  return inTopWindow(point, view.parent);
}
