import { OwnedModel } from "./owned-model";
import { applyToModel, chooseStep, type Roll } from "./steps";
import { TREE, type Player, type Step } from "./tree";

/** Plays one run from a fresh page, and throws where the page and the model part. It returns the count of gestures. */
export async function play(player: Player, script: readonly (Roll | Step)[]): Promise<number> {
  const model = new OwnedModel();
  const played: Step[] = [];
  let seen = await player.reset();
  for (const entry of script) {
    const step = typeof entry[0] === "number" ? chooseStep(entry as Roll, seen, model) : (entry as Step);
    played.push(step);
    seen = await player.perform(step, seen);
    applyToModel(step, model, seen);
    const hasModal = model.stack.some((at) => TREE[at].kind === "modal");
    const { points, landing, ...actual } = seen;
    const expected: typeof actual = {
      open: model.stack,
      ttls: model.stack.map(() => 1),
      isPageInert: hasModal,
      isScrollLocked: hasModal,
      isModalInOrder: true,
      errors: [],
    };
    if (JSON.stringify(actual) !== JSON.stringify(expected)) {
      throw new Error(
        `The page has ${JSON.stringify(actual)}\nand the model ${JSON.stringify(expected)}\n` +
          `Replay with REPLAY='${JSON.stringify(played)}' npm run test:e2e -- random-gestures`,
      );
    }
  }
  return played.filter(([type]) => type !== "answer").length;
}
