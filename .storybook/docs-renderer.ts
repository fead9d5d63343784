import { DocsRenderer } from "@storybook/addon-docs";
import type { ReactRenderer } from "@storybook/react";
import "./docs-page.css";
import { applyGlobals, initialGlobals } from "./toolbars";

type Renderer = Pick<DocsRenderer<ReactRenderer>, "render" | "unmount">;

/** Storybook's renderer, but the prose ignores the toolbars, and their changes do not restart the examples. */
export function docsRenderer(): Renderer {
  const { render, unmount } = new DocsRenderer<ReactRenderer>();
  let rendered: Promise<void> | undefined;
  return {
    render(...parts) {
      // The last story has left its look on the root element.
      applyGlobals(initialGlobals);
      return (rendered ??= render(...parts));
    },
    unmount,
  };
}
