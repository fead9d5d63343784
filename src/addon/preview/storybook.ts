// What the preview takes from Storybook. It is the same for every version, so the package has one build of it.
import { addons } from "storybook/internal/preview-api";
import { unlogged } from "../../host";
import { loadedTestLibrary, type TestLibrary } from "../../host/test-library";

export type Channel = Pick<ReturnType<typeof addons.getChannel>, "on" | "off" | "emit">;

export function getChannel(): Channel {
  return addons.getChannel();
}

/** A function of the test library. The addon's own calls must stay out of the Interactions panel and its debugger. */
export function fromTestLibrary<Name extends keyof TestLibrary>(name: Name): TestLibrary[Name] {
  return unlogged(loadedTestLibrary().library[name]);
}
