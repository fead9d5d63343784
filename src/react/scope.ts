import type { PagePopup } from "../dom/page";
import { isWithin, type Ttl, type TtlStep, type TtlStore } from "../ttl";
import type { NodeWithProps } from "./settings";
import type { LayerProps, TtlHandle } from "./types";

/** The key under which a handle or a class keeps its place in the tree. */
export const NODE: unique symbol = Symbol("ttl node");

export interface LinkedHandle extends TtlHandle {
  [NODE]: PagePopup;
}

/** A place in the tree that only groups popups. */
export function createScope(
  store: TtlStore,
  parent: PagePopup | null,
  name: string,
  props: LayerProps = {},
): LinkedHandle {
  const node: NodeWithProps = { id: name, name, kind: "scope", store, parent, ttl: 0, props };
  return {
    [NODE]: node,
    get ttl() {
      const inside = store.open.filter((popup) => isWithin(popup, node));
      return Math.max(0, ...inside.map((popup) => popup.ttl)) as Ttl;
    },
    makeVisible() {},
    ttlDecr: (v: TtlStep) => store.ttlDecr(node, v),
  };
}
