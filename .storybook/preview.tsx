import type { Preview } from "@storybook/react";
import "ttl-workbench/styles.css";
import "./canvas.css";
import { finishGuards, startGuards } from "./guards";
import { withRestingStage } from "./RestingStage";
import { applyGlobals, globalTypes, initialGlobals, viewports } from "./toolbars";

const preview: Preview = {
  globalTypes,
  initialGlobals,
  decorators: [
    withRestingStage,
    (Story, { globals, viewMode }) => {
      // On a docs page the root element is the prose's.
      if (viewMode !== "docs") applyGlobals(globals);
      return <Story />;
    },
  ],
  beforeEach: startGuards,
  experimental_afterEach: finishGuards,
  parameters: {
    // Popups are portalled out of the story's root element.
    a11y: { test: "error", element: "body" },
    controls: { expanded: true, disableSaveFromUI: true },
    viewport: { viewports },
    options: {
      storySort: {
        order: [
          "Welcome",
          "Protocol",
          ["Guide"],
          "Popups",
          ["Modal", "Dropdown"],
          "Admin screen",
          "Theme",
          "Tokens",
          "Views",
          "Edge cases",
          "Testing",
          "Addon",
          "Migration",
          ["Overview", "Report", "Before", "After"],
        ],
      },
    },
  },
};

export default preview;
