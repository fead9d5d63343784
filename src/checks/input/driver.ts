import type { PageErrors } from "../page-errors";
import type { InputStep } from "./steps";

/** A point in the viewport, and the element that a pointer there meets. */
export interface Spot {
  x: number;
  y: number;
  target: Element;
}

/** The movements that gestures are made of. Each returns when the page has dealt with it. */
export interface Hands {
  /** `from` is what the pointer is leaving, if that matters. */
  move(to: Spot, from?: Element): Promise<void>;
  click(at: Spot, button: "left" | "right"): Promise<void>;
  drag(from: Spot, to: Spot): Promise<void>;
  press(key: string): Promise<void>;
  type(text: string): Promise<void>;
}

/** Asks until the answer is truthy or `milliseconds` of the page's time have passed, and returns the last answer. */
export type Until = <Answer>(ask: () => Answer | Promise<Answer>, milliseconds?: number) => Promise<Answer>;

/** The part of axe-core that is used. Its own types would have to be installed by everyone who uses the kit's. */
export interface Axe {
  run(element: Element, options: object): Promise<{ violations: { id: string; help: string; nodes: AxeNode[] }[] }>;
}

export interface AxeNode {
  element?: Element | undefined;
  any?: { relatedNodes?: AxeNode[] }[];
}

/** All that the checks need of the tool that runs them. */
export interface Driver {
  /** Starts a gesture. */
  hands(): Promise<Hands>;
  /** The browser's own input, step by step. Without it, events are simulated. */
  send: ((steps: readonly InputStep[]) => Promise<void>) | undefined;
  until: Until;
  /** Lets a frame pass, in a tool that knows when none is needed. */
  frame?: (() => Promise<void>) | undefined;
  errors: PageErrors;
  /** axe-core is large, and is loaded only when it is needed. */
  loadAxe(): Promise<Axe>;
  /** Whether a plain element is known to answer a press. */
  isPressable?(element: Element): boolean;
}

const LAST_STRETCH = 16;

export function moveTo({ x, y }: Spot, steps = 1): InputStep {
  return { type: "move", x, y, steps };
}

/** A hand does not jump. Some libraries wait for a second move, to see which way the pointer is heading. */
export function shortOf(to: Spot, from: Element | undefined): Spot {
  if (!from) return { ...to, x: Math.max(to.x - 1, 0) };
  const { left, top } = from.getBoundingClientRect();
  return { ...to, x: to.x + Math.sign(left - to.x) * LAST_STRETCH, y: to.y + Math.sign(top - to.y) * LAST_STRETCH };
}

export function realHands(send: NonNullable<Driver["send"]>): Hands {
  return {
    async move(to, from) {
      // A library that starts to listen when the pointer leaves needs a render before the second move.
      if (from) await send([moveTo(shortOf(to, from))]);
      await send([...(from ? [] : [moveTo(shortOf(to, from))]), moveTo(to)]);
    },
    click: (at, button) => send([moveTo(at), { type: "down", button }, { type: "up", button }]),
    drag: (from, to) => send([moveTo(from), { type: "down" }, moveTo(to, 3), { type: "up" }]),
    press: (key) => send([{ type: "press", key }]),
    type: (text) => send([{ type: "text", text }]),
  };
}
