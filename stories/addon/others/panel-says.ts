import { expect } from "@storybook/test";
import { HOOKS, type Snapshot } from "../../../src/addon/messages";
import { explain, troublesOf } from "../../../src/observe";
import { poll } from "../../../src/checks/input/waiting";

function snapshot(): Snapshot {
  return (Reflect.get(globalThis, Symbol.for(HOOKS.snapshot)) as () => Snapshot)();
}

/** Waits for the panel to list exactly these problems. */
export async function expectProblems(...wanted: string[]): Promise<void> {
  const read = (): string[] => {
    const { moments, lanes } = snapshot();
    return moments.flatMap((moment) => troublesOf(moment, lanes).map(({ what }) => what));
  };
  await poll(() => read().join() === wanted.join());
  await expect(read()).toEqual(wanted);
}

/** Waits for the panel to say this of the latest gesture. */
export async function expectExplanation(popup: string, wanted: RegExp): Promise<void> {
  const read = (): string => {
    const { moments, lanes } = snapshot();
    const [moment, lane] = [moments.at(-1), lanes.find(({ name }) => name === popup)];
    return (moment && lane && explain(moment, lane, lanes)?.sentence) ?? "";
  };
  await poll(() => wanted.test(read()));
  await expect(read()).toMatch(wanted);
}
