import type { Preview } from "@storybook/react";
import { addons } from "storybook/internal/preview-api";

const preview: Preview = {
  // The peer sets a global just before each story. Storybook 8.6 is then still rendering the last one again, and
  // reloads the page under it. No story here reads a global, so ignoring that only spares the peer a render.
  beforeEach: () => addons.getChannel().removeAllListeners("updateGlobals"),
};

export default preview;
