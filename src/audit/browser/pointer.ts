import type { CDPSession } from "playwright-core";
import type { InputStep } from "../../checks/input/steps";
import type { Point } from "../../checks/verdict";

type MouseStep = Extract<InputStep, { type: "move" | "down" | "up" | "wheel" }>;

export function isMouseStep(step: InputStep): step is MouseStep {
  return ["move", "down", "up", "wheel"].includes(step.type);
}

/** A real mouse and finger, whose steps go to the browser together. Played one by one, each move would wait for a frame. */
export class Pointer {
  private position: Point | undefined;
  private held: "left" | "right" | "none" = "none";
  private lastTap = 0;

  constructor(private readonly session: CDPSession) {}

  async play(steps: readonly MouseStep[]): Promise<void> {
    await Promise.all(steps.map((step) => this.send(step)));
  }

  async tap(point: Point): Promise<void> {
    // The browser tells a double tap by the events' own times, and these taps are each a gesture of their own.
    const timestamp = (this.lastTap = Math.max(this.lastTap + 1, Date.now() / 1000));
    await Promise.all([
      this.session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [point], timestamp }),
      this.session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [], timestamp: timestamp + 0.05 }),
    ]);
  }

  /** Takes the mouse off the page, so that nothing renders under it. */
  async park(): Promise<void> {
    if (this.position) await this.play([{ type: "move", x: -1, y: -1 }]);
    this.position = undefined;
  }

  private send(step: MouseStep): Promise<unknown> {
    if (step.type === "move") this.position = { x: step.x, y: step.y };
    if (step.type === "down") this.held = step.button ?? "left";
    const button = this.held;
    if (step.type === "up") this.held = "none";
    const buttons = { none: 0, left: 1, right: 2 }[this.held];
    const state = { x: 0, y: 0, ...this.position, button, buttons, force: buttons > 0 ? 0.5 : 0 };
    const type = ({ move: "mouseMoved", wheel: "mouseWheel", down: "mousePressed", up: "mouseReleased" } as const)[
      step.type
    ];
    const more =
      step.type === "wheel" ? { deltaX: 0, deltaY: step.deltaY } : { clickCount: step.type === "move" ? 0 : 1 };
    return this.session.send("Input.dispatchMouseEvent", { ...state, type, ...more });
  }
}
