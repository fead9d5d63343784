import { pathOf } from "../../dom/events";

/** A selection may begin this many pixels beside the letters. */
const SLACK = 8;

/** Whether a press is on the words in `text`, or on its scrollbar, and not on the blank space or a control. */
export function isOnText(press: MouseEvent, text: HTMLElement | null | undefined): boolean {
  const [target] = pathOf(press);
  if (!target || !text?.contains(target) || target.closest("a,button")) return false;
  if (text.tabIndex === 0) return true;
  const range = text.ownerDocument.createRange();
  range.selectNodeContents(target);
  const { clientX } = press;
  return [...(range.getClientRects?.() ?? [])].some(
    ({ left, right }) => clientX > left - SLACK && clientX < right + SLACK,
  );
}
