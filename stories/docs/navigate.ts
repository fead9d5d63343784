import type { MouseEvent } from "react";
import { NAVIGATE_URL } from "storybook/internal/core-events";
import { addons } from "storybook/internal/preview-api";

/** Follows a link within the Storybook without loading it again, which would reset the toolbars. */
export function navigate(event: MouseEvent<HTMLAnchorElement>): void {
  const wantsNewTab = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (wantsNewTab || window.parent === window) return;
  event.preventDefault();
  addons.getChannel().emit(NAVIGATE_URL, event.currentTarget.search);
}
