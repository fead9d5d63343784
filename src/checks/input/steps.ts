// Node's side of real input shares this file with the page's, so it imports nothing.

/**
 * One step of real input. "move" takes `x`, `y` and the number of `steps` to get there in; "down" and "up" take a
 * `button`; "wheel" takes `deltaY`; "keydown", "keyup" and "press" take a `key`, by Playwright's name for it; and "text"
 * takes `text`.
 */
export type InputStep =
  | { type: "move"; x: number; y: number; steps?: number }
  | { type: "down" | "up"; button?: "left" | "right" }
  | { type: "wheel"; deltaY: number }
  | { type: "keydown" | "keyup" | "press"; key: string }
  | { type: "text"; text: string };

/** The part of a Playwright page that real input needs. */
export interface InputPage {
  mouse: {
    move(x: number, y: number, options: { steps: number }): Promise<void>;
    down(options: { button: "left" | "right" }): Promise<void>;
    up(options: { button: "left" | "right" }): Promise<void>;
    wheel(deltaX: number, deltaY: number): Promise<void>;
  };
  keyboard: Record<"down" | "up" | "press" | "type", (keys: string) => Promise<void>>;
}

const KEYBOARD_METHODS = { keydown: "down", keyup: "up", press: "press" } as const;

/** Plays `steps` on a Playwright page. Points are in the coordinates of the page's top window. */
export async function playInput({ mouse, keyboard }: InputPage, steps: readonly InputStep[]): Promise<void> {
  for (const step of steps) {
    if (step.type === "move") await mouse.move(step.x, step.y, { steps: step.steps ?? 1 });
    else if (step.type === "wheel") await mouse.wheel(0, step.deltaY);
    else if (step.type === "text") await keyboard.type(step.text);
    else if ("key" in step) await keyboard[KEYBOARD_METHODS[step.type]](step.key);
    else await mouse[step.type]({ button: step.button ?? "left" });
  }
}
