import type { CDPSession } from "playwright-core";
import type { InputStep } from "../checks/input/steps";

type MouseStep = Extract<InputStep, { type: "move" | "down" | "up" | "wheel" }>;

export function isMouseStep(step: InputStep): step is MouseStep {
  return ["move", "down", "up", "wheel"].includes(step.type);
}

/** A real mouse whose steps go to the browser together. Played one by one, each move would wait for a frame. */
export class Mouse {
  position: { x: number; y: number } | undefined;
  private held: "left" | "right" | "none" = "none";

  constructor(private readonly session: CDPSession) {}

  async play(steps: readonly MouseStep[]): Promise<void> {
    await Promise.all(steps.map((step) => this.send(step)));
  }

  private send(step: MouseStep): Promise<unknown> {
    if (step.type === "move") this.position = { x: step.x, y: step.y };
    if (step.type === "down") this.held = step.button ?? "left";
    const button = this.held;
    if (step.type === "up") this.held = "none";
    const buttons = { none: 0, left: 1, right: 2 }[this.held];
    const event = { x: 0, y: 0, ...this.position, button, buttons, force: buttons > 0 ? 0.5 : 0 };
    if (step.type === "move") return this.session.send("Input.dispatchMouseEvent", { ...event, type: "mouseMoved" });
    if (step.type === "wheel") {
      return this.session.send("Input.dispatchMouseEvent", {
        ...event,
        type: "mouseWheel",
        deltaX: 0,
        deltaY: step.deltaY,
      });
    }
    const type = step.type === "down" ? "mousePressed" : "mouseReleased";
    return this.session.send("Input.dispatchMouseEvent", { ...event, type, clickCount: 1 });
  }
}
