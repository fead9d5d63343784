// What only Storybook's own UI needs: the controls, the theme, the docs pages, and a canvas that acts as a page would.
import type { Preview } from "@storybook/react";
import { controlsOf, stageArgsOf } from "./controls";
import { followTheme } from "./theme/store";
import { DEFAULTS } from "./theme/stylesheet";
import { keepUsedKeysInCanvas, sendLinksTo, showCanvasNow } from "./window/canvas";
import { takeDebuggerCommandsInTurn } from "./window/debugger";

const themeStyle = followTheme();

function prepareFor(view: "story" | "docs"): void {
  // On a docs page the theme is for the examples, and not for the prose.
  themeStyle.media = view === "story" ? "all" : "not all";
  sendLinksTo(view === "story" ? "_self" : "_parent");
}

const preview: Preview = {
  argTypesEnhancers: [controlsOf],
  argsEnhancers: [stageArgsOf],
  beforeAll() {
    keepUsedKeysInCanvas();
    takeDebuggerCommandsInTurn();
  },
  beforeEach({ viewMode }) {
    if (viewMode === "docs") return;
    prepareFor("story");
    showCanvasNow();
  },
  parameters: {
    defaultTokens: DEFAULTS,
    docs: {
      async renderer() {
        prepareFor("docs");
        return (await import("./docs-renderer")).docsRenderer();
      },
    },
  },
};

export default preview;
