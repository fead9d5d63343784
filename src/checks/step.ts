import type { StepId } from "./rules";
import type { Scene } from "./scene";

/** One check of one rule. It begins with the popup closed, unless it can make do with an open one. */
export interface Step {
  id: StepId;
  /** The number of the protocol's rule. Opening comes before them all, and a few checks are no part of it. */
  rule: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | undefined;
  title: string | ((scene: Scene) => string);
  needsRealInput?: true;
  /** It does not matter to this step what the popup has been through since it opened. */
  takesItOpen?: true;
  applies?(scene: Scene): boolean;
  run(scene: Scene): Promise<void>;
}

/** Thrown by a step that finds it cannot be judged here. The message is the reason. */
export class NotRun extends Error {}
