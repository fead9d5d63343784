// The preview's only imports from Storybook. After version 8 they are "storybook/test" and "storybook/preview-api".
import * as test from "@storybook/test";
import { addons } from "storybook/internal/preview-api";
import { unlogged } from "../../host";

/** What a recorded play function imports `within` from. The package's build for later versions defines the other name. */
declare const TTL_TEST_MODULE: string | undefined;
export const TEST_MODULE: string = typeof TTL_TEST_MODULE === "string" ? TTL_TEST_MODULE : "@storybook/test";

export type Channel = Pick<ReturnType<typeof addons.getChannel>, "on" | "off" | "emit">;

export function getChannel(): Channel {
  return addons.getChannel();
}

// The addon's own calls must stay out of the Interactions panel and its debugger.
export const configure: typeof test.configure = unlogged(test.configure);
export const getSuggestedQuery: typeof test.getSuggestedQuery = unlogged(test.getSuggestedQuery);
export const queryAllByRole: typeof test.queryAllByRole = unlogged(test.queryAllByRole);
export const queryAllByText: typeof test.queryAllByText = unlogged(test.queryAllByText);
export const queryAllByLabelText: typeof test.queryAllByLabelText = unlogged(test.queryAllByLabelText);
