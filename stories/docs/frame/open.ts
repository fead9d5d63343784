import { flushSync } from "react-dom";
import { inspectTtl, type InspectedPopup } from "ttl-workbench";

/** Opens an example's first popup, and that one's submenu if it has one. */
export async function openExample(container: HTMLElement): Promise<void> {
  const first = firstOf(inspectTtl().popups());
  flushSync(() => first?.makeVisible());
  // A toast, or a dialog that a promise makes, is not there until its button is pressed. Nor is one whose owner refuses.
  const isOpen = inspectTtl()
    .popups()
    .some(({ ttl }) => ttl > 0);
  if (!isOpen) flushSync(() => container.querySelector("button")?.click());
  // Until the opening has settled, another one would count as part of it.
  await new Promise((resolve) => setTimeout(resolve));
  const submenus = inspectTtl()
    .popups()
    .filter(({ trigger }) => trigger?.matches("[role=menuitem][aria-haspopup=menu]"));
  flushSync(() => firstOf(submenus)?.makeVisible());
}

/** Whether the example's popup hangs from its trigger, and so needs the room beneath it. */
export function opensDownwards(): boolean {
  const kind = firstOf(inspectTtl().popups())?.kind;
  return kind !== undefined && kind !== "modal" && kind !== "tooltip";
}

/** A tooltip is the subject only of an example that has nothing else. */
function firstOf(popups: InspectedPopup[]): InspectedPopup | undefined {
  return popups.find(({ kind }) => kind !== "tooltip") ?? popups[0];
}
