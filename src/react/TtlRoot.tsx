import { forwardRef, useContext, useImperativeHandle, useRef, useState, type ReactNode } from "react";
import { connect } from "../dom/connect";
import { isWithin, TtlStore, type TtlListener, type TtlTransition } from "../ttl";
import { ParentContext, useCommitEffect } from "./context";
import type { WithHandle } from "./refs";
import { createScope, NODE } from "./scope";
import type { TtlHandle } from "./types";

export interface TtlRootProps {
  children?: ReactNode;
  /** Called with the trace record of every change of ttl under this root. */
  onTransition?: ((transition: TtlTransition) => void) | undefined;
}

/**
 * Listens for presses and Escape, and ends each in one `ttlDecr(1)`. It renders no element.
 * Inside another root it joins that one's tree, so that each gesture still ticks once.
 */
export const TtlRoot: WithHandle<TtlRootProps> = /* @__PURE__ */ forwardRef<TtlHandle, TtlRootProps>(
  function TtlRoot(props, ref) {
    const outer = useContext(ParentContext);
    const [handle] = useState(() => createScope(outer?.store ?? new TtlStore(), outer, "TtlRoot"));
    useImperativeHandle(ref, () => handle, [handle]);
    return (
      <ParentContext.Provider value={handle[NODE]}>
        <Connection onTransition={props.onTransition} />
        {props.children}
      </ParentContext.Provider>
    );
  },
);

/** A first child, because its effects must run before those of a child that opens a popup on mounting. */
function Connection({ onTransition }: TtlRootProps): null {
  const root = useContext(ParentContext);
  const latest = useRef(onTransition);
  useCommitEffect(() => {
    latest.current = onTransition;
  });
  useCommitEffect(() => {
    if (!root) return undefined;
    const listener: TtlListener = (event, node) => {
      if (event.type === "transition" && isWithin(node, root)) latest.current?.(event.transition);
    };
    root.store.listeners.add(listener);
    const disconnect = root.parent ? undefined : connect(root.store, document);
    return () => {
      root.store.listeners.delete(listener);
      disconnect?.();
    };
  }, [root]);
  return null;
}
