// What only Storybook's own UI needs: the controls and the docs pages.
import type { Preview } from "@storybook/react";
import { lazy } from "react";
import { controlsOf, stageArgsOf } from "./controls";

const preview: Preview = {
  argTypesEnhancers: [controlsOf],
  argsEnhancers: [stageArgsOf],
  parameters: {
    docs: {
      // The views share one page, by the tag `autodocs`.
      page: lazy(() => import("../stories/docs/blocks/ViewPage")),
      renderer: async () => (await import("./docs-renderer")).docsRenderer(),
    },
  },
};

export default preview;
