import { realHands, type Hands } from "../checks/input/driver";
import { hasRealInput, sendInput } from "./real-input";
import { simulatedHands } from "./simulated-hands";
import { traceLog } from "./trace-log";

const BEFORE_GESTURE: unique symbol = Symbol.for("ttl-workbench.beforeGesture");

/** Starts a gesture: waits for slow playback, if the addon has switched it on, and picks the kind of input. */
export async function readyHands(): Promise<Hands> {
  await (globalThis as { [BEFORE_GESTURE]?: () => unknown })[BEFORE_GESTURE]?.();
  // The gesture may take these elements away, and a matcher may then be given one.
  traceLog.noteElements();
  return hasRealInput() ? realHands(sendInput) : simulatedHands;
}
