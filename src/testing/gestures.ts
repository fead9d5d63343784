import { Actor } from "../checks/input/actor";
import { aimAt, type Spot } from "../checks/input/aim";
import { aimOutside } from "../checks/input/outside";
import { settle } from "../checks/input/waiting";
import { isElement } from "../observe/tree";
import { kitDriver } from "./driver";
import { readyHands } from "./hands";

const actor = new Actor(kitDriver);

/** A whole press of the main button on `element`, once it is in view and has stopped moving. */
export async function click(element: Element): Promise<void> {
  await actor.click(element);
}

/** A whole press of the right button on `element`. */
export async function rightClick(element: Element): Promise<void> {
  await actor.click(element, "right");
}

/** Moves the pointer on to `element`. */
export async function hover(element: Element): Promise<void> {
  await actor.hover(element);
}

/** Moves the pointer off `element`, to a blank point outside every popup. */
export async function unhover(element: Element): Promise<void> {
  if (!isElement(element)) throw new TypeError(`unhover needs an element, but got ${String(element)}.`);
  await actor.unhover(element);
}

/** Presses a key or a chord, by Playwright's names: "ArrowDown", "Space", "Shift+Tab". */
export async function press(key: string): Promise<void> {
  if (typeof key !== "string" || key === "" || /^[{[].+[}\]]$/.test(key)) {
    throw new TypeError(`press takes a key's name, such as "Enter" or "Shift+Tab", but got ${JSON.stringify(key)}.`);
  }
  await actor.press(key);
}

/** Types `text` into whatever has the focus. Brackets are only text. */
export async function type(text: string): Promise<void> {
  if (typeof text !== "string") throw new TypeError("type takes only the text. Click or focus the field first.");
  await actor.type(text);
}

/** Scrolls an element, or the page, to a position in pixels. */
export async function scroll(what: Element | "page", { top, left = 0 }: { top: number; left?: number }): Promise<void> {
  if (what !== "page" && !isElement(what))
    throw new TypeError(`scroll needs an element or "page", but got ${String(what)}.`);
  await readyHands();
  (what === "page" ? window : what).scrollTo({ top, left, behavior: "instant" });
  await settle();
}

/** Presses Escape. */
export function pressEscape(): Promise<void> {
  return press("Escape");
}

/**
 * Clicks a blank point outside every open popup: no trigger, control, exempt region or scrollbar.
 * Pass `popup` if the kit does not take it for one, so that it can tell where it is.
 */
export async function clickOutside(popup?: Element): Promise<void> {
  const hands = await readyHands();
  await hands.click(await aimOutside(popup), "left");
}

/** Presses on `from`, moves, and releases on `to`. */
export async function drag(from: Element | "outside", to: Element | "outside"): Promise<void> {
  const hands = await readyHands();
  const elements = [from, to].filter((end) => end !== "outside");
  const aim = (end: Element | "outside"): Promise<Spot> =>
    end === "outside" ? aimOutside(undefined, elements) : aimAt(end, "drag");
  // Aiming can scroll, so the blank point is found last.
  if (from === "outside") {
    const end = await aim(to);
    await hands.drag(await aim(from), end);
  } else await hands.drag(await aim(from), await aim(to));
}
