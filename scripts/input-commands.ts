import type { Page } from "playwright-core";
import type { BrowserCommand } from "vitest/node";

/** One step of real input. Points are in the coordinates of the test's frame. */
export type InputStep =
  | { type: "move"; x: number; y: number; steps?: number }
  | { type: "down" | "up"; button?: "left" | "right" }
  | { type: "wheel"; deltaY: number }
  | { type: "keydown" | "keyup" | "press"; key: string };

const input: BrowserCommand<[InputStep[]]> = async (context, steps) => {
  const { mouse, keyboard } = (context as unknown as { page: Page }).page;
  for (const step of steps) {
    if (step.type === "move") await mouse.move(step.x, step.y, { steps: step.steps ?? 1 });
    else if (step.type === "wheel") await mouse.wheel(0, step.deltaY);
    else if ("key" in step)
      await keyboard[step.type === "keydown" ? "down" : step.type === "keyup" ? "up" : "press"](step.key);
    else await mouse[step.type]({ button: step.button ?? "left" });
  }
};

/** What the browser side can ask Playwright to do. */
export const inputCommands: Record<string, BrowserCommand<[InputStep[]]>> = { input };
