import type { Ttl, TtlHandle, TtlTransition } from "ttl-workbench";
import { isElement } from "../observe/tree";
import { findPopup, type FoundPopup, type PopupQuery } from "./find-popup";
import { loadTestLibrary } from "./storybook-test";
import { formatTrace, valuesOf } from "./trace-format";
import { traceLog } from "./trace-log";
import { poll } from "../checks/input/waiting";

export interface MatcherOptions {
  /**
   * How long to wait for a match, in milliseconds.
   * @default 4000
   */
  timeout?: number | undefined;
}

/** What a matcher found, or a sentence that says why it found nothing. */
type Reading = { name: string; values: readonly Ttl[] } | string;

/** Waits for a popup's ttl to be `expected`. A popup that has unmounted keeps its last value. */
export async function expectTtl(
  popup: PopupQuery | TtlHandle | { readonly current: TtlHandle | null },
  expected: Ttl,
  options?: MatcherOptions,
): Promise<void> {
  const read = (): Reading => {
    if (typeof popup === "object" && popup !== null && !isElement(popup)) {
      const handle = "current" in popup ? popup.current : popup;
      return handle ? { name: "the handle", values: [handle.ttl] } : "The ref is empty: its popup is not mounted.";
    }
    const found = findPopup(popup);
    if (typeof found === "string") return found;
    return { name: `"${found.name}"`, values: [found.mounted?.ttl ?? transitionsOf(found).at(-1)?.to ?? 0] };
  };
  await match("ttl", read, [expected], options);
}

/** Waits for a popup's whole sequence of values, since the story began or `clearTrace()`, to be `expected`. */
export async function expectTrace(
  popup: PopupQuery,
  expected: readonly Ttl[],
  options?: MatcherOptions,
): Promise<void> {
  if (!Array.isArray(expected) || expected.length === 0) {
    throw new TypeError("expectTrace takes the values from the first on: [0, 2, 1], or [0] if nothing changed.");
  }
  const read = (): Reading => {
    const found = findPopup(popup);
    if (typeof found === "string") return found;
    const values = valuesOf(transitionsOf(found));
    return { name: `"${found.name}"`, values: values.length > 0 ? values : [found.mounted?.ttl ?? 0] };
  };
  await match("trace", read, expected, options);
}

/** Forgets the transitions so far, so that the next `expectTrace` starts from each popup's present value. */
export function clearTrace(): void {
  traceLog.clear();
}

/** Every transition since the story began or `clearTrace()`, with its reason and gesture. */
export function getTrace(): TtlTransition[] {
  return [...traceLog.read()];
}

function transitionsOf({ ids }: FoundPopup): TtlTransition[] {
  return traceLog.read().filter(({ popup }) => ids.includes(popup));
}

async function match(
  what: "ttl" | "trace",
  read: () => Reading,
  expected: readonly Ttl[],
  { timeout }: MatcherOptions = {},
): Promise<void> {
  if (!expected.every((value) => Number.isInteger(value) && Math.abs(value) <= 2)) {
    throw new RangeError(`A ttl is an integer from -2 to 2, so ${JSON.stringify(expected)} can never match.`);
  }
  traceLog.noteElements();
  const wanted = expected.join(" → ");
  let reading = read();
  await poll(() => typeof (reading = read()) !== "string" && reading.values.join(" → ") === wanted, timeout);
  if (typeof reading === "string") throw new Error(`${reading}\n\n${formatTrace(traceLog.read())}`);
  const actual = reading.values.join(" → ");
  const subject = `${what} of ${reading.name}`;
  const failure = (): string =>
    `The ${subject} is ${actual}, not ${wanted}.\n\n${formatTrace(traceLog.read())}\n\n${subject}`;
  const { expect } = await loadTestLibrary();
  // One call of Storybook's `expect` makes one line in the Interactions panel, however long the wait was.
  await expect(actual, actual === wanted ? subject : failure()).toBe(wanted);
}
