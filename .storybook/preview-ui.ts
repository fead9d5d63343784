// What only Storybook's own UI needs: the controls and the docs pages.
import type { Preview } from "@storybook/react";
import { controlsOf, stageArgsOf } from "./controls";

const preview: Preview = {
  argTypesEnhancers: [controlsOf],
  argsEnhancers: [stageArgsOf],
  parameters: {
    docs: { renderer: async () => (await import("./docs-renderer")).docsRenderer() },
  },
};

export default preview;
