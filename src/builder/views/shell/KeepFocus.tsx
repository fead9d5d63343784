import { Component } from "react";

const AREAS = ".mhr-app, .mhr-popup";
const STOPS = ":is(button, input):enabled:not([hidden], [tabindex='-1'])";

/**
 * When a change to the build removes or disables the control that has the focus, this gives it to the nearest one left.
 * It is a class because no hook runs before React changes the page.
 */
export class KeepFocus extends Component<object, object, Element[]> {
  /** The focused element and its ancestors. */
  override getSnapshotBeforeUpdate(): Element[] {
    const path: Element[] = [];
    for (let at = document.activeElement; at?.closest(AREAS); at = at.parentElement) path.push(at);
    return path;
  }

  override componentDidUpdate(_props: object, _state: object, [focused, ...ancestors]: Element[]): void {
    if (!focused || (focused.isConnected && !focused.matches(":disabled"))) return;
    if (document.activeElement !== document.body && document.activeElement !== focused) return;
    ancestors
      .filter(({ isConnected }) => isConnected)
      .map((ancestor) => ancestor.querySelector<HTMLElement>(STOPS))
      .find(Boolean)
      ?.focus();
  }

  override render(): null {
    return null;
  }
}
