import type { Ttl, TtlStep } from "./counter";
import type { PopupKind } from "./kinds";
import type { Cause } from "./reasons";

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
  /**
   * Its descendants can open while its own ttl is 0. A class can be a plain container, and a controlled popup's
   * content mounts just before the store hears its owner.
   */
  readonly admitsChildren?: boolean;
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

/** `node` if it is a popup, or else its nearest ancestor that is one. */
export function nearestPopup(node: TtlNode | null): TtlNode | null {
  return node?.kind === "scope" ? nearestPopup(node.parent) : node;
}

export function parentPopup(node: TtlNode): TtlNode | null {
  return nearestPopup(node.parent);
}

export function hasClosedAncestor(node: TtlNode): boolean {
  const parent = parentPopup(node);
  return parent !== null && ((parent.ttl <= 0 && !parent.admitsChildren) || hasClosedAncestor(parent));
}
