// The Node side of real input, which a Vitest config imports.
import { playInput, type InputPage, type InputStep } from "../checks/input/steps";

export { playInput, type InputPage, type InputStep };

/** For `test.browser.commands` in a Vitest config. */
export const inputCommands: { ttlInput: (context: object, steps: InputStep[]) => Promise<void> } = {
  async ttlInput(context, steps) {
    const { page } = context as { page?: InputPage };
    if (!page?.mouse)
      throw new Error("Real input needs Vitest's Playwright provider. Set `test.browser.provider` to it.");
    await playInput(page, steps);
  },
};
