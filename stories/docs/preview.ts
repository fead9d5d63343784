// Annotations that .storybook/main.ts lists for Storybook's own UI.
import type { Preview } from "@storybook/react";
import { createElement, lazy } from "react";

const ViewPage = lazy(() => import("./blocks/ViewPage"));

const preview: Preview = {
  parameters: {
    // The views share one page, by the tag `autodocs`.
    // Parameters are sent to Storybook's UI, and a lazy component's debugging data would spoil the args sent with them.
    docs: { page: () => createElement(ViewPage) },
  },
};

export default preview;
