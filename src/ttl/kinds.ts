/** How a popup takes part in the dismissal rules. */
export type PopupKind = "popup" | "modal" | "tooltip";

export interface KindRules {
  /** It shields the popups beneath it, makes the page inert and traps the focus. */
  isModal: boolean;
  /** The user opened it on purpose: it spares a modal beneath it from an outside press, and Back closes it. */
  isDeliberate: boolean;
  /** It may take the focus, and hands it back on closing. */
  holdsFocus: boolean;
  /** It closes when the focus goes elsewhere on the page. */
  leavesWithFocus: boolean;
}

/** All that differs between the kinds. Nothing else compares a kind with a name. */
const KINDS: Record<PopupKind | "scope", KindRules> = {
  modal: { isModal: true, isDeliberate: true, holdsFocus: true, leavesWithFocus: false },
  popup: { isModal: false, isDeliberate: true, holdsFocus: true, leavesWithFocus: true },
  tooltip: { isModal: false, isDeliberate: false, holdsFocus: false, leavesWithFocus: false },
  scope: { isModal: false, isDeliberate: false, holdsFocus: false, leavesWithFocus: false },
};

interface Kinded {
  readonly kind: PopupKind | "scope";
}

export function rulesOf({ kind }: Kinded): KindRules {
  return KINDS[kind];
}

export function isModal(node: Kinded): boolean {
  return rulesOf(node).isModal;
}

export function isDeliberate(node: Kinded): boolean {
  return rulesOf(node).isDeliberate;
}
