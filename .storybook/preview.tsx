import type { Preview } from "@storybook/react";
import "ttl-workbench/styles.css";
import "./canvas.css";
import { finishGuards, startGuards } from "./guards";
import { applyGlobals, globalTypes, initialGlobals, viewports } from "./toolbars";

const preview: Preview = {
  globalTypes,
  initialGlobals,
  decorators: [
    (Story, { globals }) => {
      applyGlobals(globals);
      return <Story />;
    },
  ],
  beforeEach: startGuards,
  experimental_afterEach: finishGuards,
  parameters: {
    // Popups are portalled out of the story's root element.
    a11y: { test: "error", element: "body" },
    backgrounds: { disable: true, grid: { disable: true } },
    controls: { expanded: true, sort: "requiredFirst" },
    viewport: { viewports },
    options: {
      storySort: {
        order: [
          "Welcome",
          "Protocol",
          ["Guide"],
          "Popups",
          ["Modal", "Dropdown"],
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
