import type * as test from "@storybook/test";
import { loadedTestLibrary, loadTestLibrary } from "../host/test-library";

export type { queries } from "@storybook/test";
export { loadTestLibrary };

// Now, so that the Interactions panel is listening before a play function begins. Its first use reports a failure.
loadTestLibrary().catch(() => {});

/** Await `loadTestLibrary()` first. */
export const within: typeof test.within = (element, queriesToBind) =>
  loadedTestLibrary().library.within(element, queriesToBind as never) as never;
