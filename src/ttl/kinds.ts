/** How a popup takes part in the dismissal rules. */
export type PopupKind = "popup" | "modal" | "tooltip" | "hover-card" | "toast";

export interface KindRules {
  /** It shields the popups beneath it, makes the page inert and traps the focus. */
  isModal?: true;
  /** The user opened it on purpose: it spares a modal beneath it from an outside press, and Back closes it. */
  isDeliberate?: true;
  /** It may take the focus, and hands it back on closing. */
  holdsFocus?: true;
  /** It closes when the focus goes elsewhere on the page. */
  leavesWithFocus?: true;
  /** It is no part of the stack: it outlasts every gesture, and takes none from another popup. */
  standsApart?: true;
}

/** All that differs between the kinds. Nothing else compares a kind with a name. */
const KINDS: Record<PopupKind | "scope", KindRules> = {
  modal: { isModal: true, isDeliberate: true, holdsFocus: true },
  popup: { isDeliberate: true, holdsFocus: true, leavesWithFocus: true },
  "hover-card": { leavesWithFocus: true },
  tooltip: {},
  toast: { standsApart: true },
  scope: {},
};

interface Kinded {
  readonly kind: PopupKind | "scope";
}

export function rulesOf({ kind }: Kinded): KindRules {
  return KINDS[kind];
}

export function isModal(node: Kinded): boolean {
  return !!rulesOf(node).isModal;
}

export function isDeliberate(node: Kinded): boolean {
  return !!rulesOf(node).isDeliberate;
}
