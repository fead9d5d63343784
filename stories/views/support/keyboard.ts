import { expect } from "@storybook/test";
import { press, type } from "ttl-workbench/testing";
import { find } from "../../support/queries";

const MOST_PRESSES = 40;

/** Presses Tab, or Shift+Tab, until the element has the focus. */
export async function tabTo(element: HTMLElement): Promise<void> {
  for (let presses = 0; presses < MOST_PRESSES && document.activeElement !== element; presses++) {
    const isBehind = (document.activeElement?.compareDocumentPosition(element) ?? 0) & Node.DOCUMENT_POSITION_PRECEDING;
    await press(isBehind ? "Shift+Tab" : "Tab");
  }
  await expect(element).toHaveFocus();
}

/** Tabs to a control and presses Enter. With words, it then types them and chooses the first match. */
export async function enter(role: string, name: string | RegExp, words?: string): Promise<void> {
  await tabTo(await find(role, name));
  await press("Enter");
  if (words === undefined) return;
  await type(words);
  await press("Enter");
}
