// Storybook's test library is "@storybook/test" in 8.6 and "storybook/test" after it. A bundler fails on the name that
// its Storybook lacks, so the library is found as the page runs, and the kit has one import path for every version.
import type * as test from "@storybook/test";

export type TestLibrary = typeof test;

interface Found {
  library: TestLibrary;
  /** What a story imports it from. */
  name: "@storybook/test" | "storybook/test";
}

let found: Found | undefined;
let loading: Promise<TestLibrary> | undefined;

export function loadTestLibrary(): Promise<TestLibrary> {
  return (loading ??= find().then((result) => (found = result).library));
}

/** Call it once `loadTestLibrary` has settled. */
export function loadedTestLibrary(): Found {
  if (!found) throw new Error("Storybook's test library has not loaded yet.");
  return found;
}

async function find(): Promise<Found> {
  // From version 9 on, the canvas has it already, under any builder.
  const { __STORYBOOK_MODULE_TEST__: inCanvas } = globalThis as { __STORYBOOK_MODULE_TEST__?: TestLibrary };
  if (inCanvas) return { library: inCanvas, name: "storybook/test" };
  const failures: unknown[] = [];
  try {
    // An optional peer, in a `try`: bundlers let it be missing, and Vite's build then gives an empty module.
    const library = await import("@storybook/test");
    if ("userEvent" in library) return { library, name: "@storybook/test" };
  } catch (error) {
    failures.push(error);
  }
  try {
    // Under a test runner, the name is resolved by Vite's server or by Node.
    const name = "process" in globalThis && process.versions?.node ? "storybook/test" : "/@id/storybook/test";
    const library = (await import(/* @vite-ignore */ /* webpackIgnore: true */ name)) as TestLibrary;
    return { library, name: "storybook/test" };
  } catch (error) {
    failures.push(error);
  }
  throw new AggregateError(
    failures,
    "ttl-workbench cannot load Storybook's test library. On Storybook 8.6, run: npm install -D @storybook/test@8.6",
  );
}
