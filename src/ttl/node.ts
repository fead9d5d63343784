import type { Ttl, TtlStep } from "./counter";
import type { Cause } from "./reasons";

/** How a popup takes part in the dismissal rules. */
export type PopupKind = "popup" | "modal" | "tooltip";

/** One place in the tree: a popup, or a scope that only groups popups. */
export interface TtlNode {
  readonly id: string;
  readonly name: string;
  readonly kind: PopupKind | "scope";
  readonly parent: TtlNode | null;
  /** The true value. Only the store writes it. */
  ttl: Ttl;
  /** Orders the open popups of several stores. Only the store writes it. */
  openedAt?: number;
  /** A controlled popup asks before it opens or closes, then waits for `TtlStore.answer`. */
  readonly controlled?: boolean;
  readonly closeOnOutside?: boolean | undefined;
  readonly closeOnEscape?: boolean | undefined;
  /** A class can be a plain container, whose descendants open while its own ttl is 0. */
  readonly container?: boolean;
  /** Takes a `ttlDecr` in the store's place, for a class that has the method itself. */
  forward?: (v: TtlStep) => void;
  /** The rendered copy should catch up. Called once for a run of changes. */
  render?: () => void;
  /** It opened or closed or, if controlled, wants to. */
  notify?: (open: boolean, cause: Cause) => void;
}

/** Whether `node` is `ancestor` or one of its descendants. */
export function isWithin(node: TtlNode | null, ancestor: TtlNode): boolean {
  while (node && node !== ancestor) node = node.parent;
  return node !== null;
}

/** The nearest ancestor that is a popup. */
export function parentPopup(node: TtlNode): TtlNode | null {
  let parent = node.parent;
  while (parent?.kind === "scope") parent = parent.parent;
  return parent;
}

export function hasClosedAncestor(node: TtlNode): boolean {
  const parent = parentPopup(node);
  return parent !== null && ((parent.ttl <= 0 && !parent.container) || hasClosedAncestor(parent));
}
