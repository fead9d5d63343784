import { aimAt, type Spot } from "../checks/input/aim";
import { moveTo } from "../checks/input/driver";
import { readyHands } from "./hands";
import { hasRealInput, sendInput } from "./real-input";
import { simulateHalfPress } from "./simulated-hands";

/** Presses on `from`, slides on to what the press has shown, and releases there, as in a select's list. */
export async function slide(from: Element, findEnd: () => Element | Promise<Element>): Promise<void> {
  if (typeof findEnd !== "function") throw new TypeError("slide takes a function that finds where to release.");
  await readyHands();
  await halfPress("down", await aimAt(from, "slide"));
  await halfPress("up", await aimAt(await findEnd(), "slide"));
}

function halfPress(half: "down" | "up", spot: Spot): Promise<void> {
  return hasRealInput() ? sendInput([moveTo(spot, 3), { type: half }]) : simulateHalfPress(half, spot);
}
