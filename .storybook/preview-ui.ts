// What only Storybook's own UI needs: the controls and the docs pages.
import type { Preview } from "@storybook/react";
import { createElement, lazy } from "react";
import { controlsOf, stageArgsOf } from "./controls";

const ViewPage = lazy(() => import("../stories/docs/blocks/ViewPage"));

const preview: Preview = {
  argTypesEnhancers: [controlsOf],
  argsEnhancers: [stageArgsOf],
  parameters: {
    docs: {
      // The views share one page, by the tag `autodocs`.
      // Parameters are sent to Storybook's UI, and a lazy component's debugging data would spoil the args sent with them.
      page: () => createElement(ViewPage),
      renderer: async () => (await import("./docs-renderer")).docsRenderer(),
    },
  },
};

export default preview;
