import {
  forwardRef,
  useContext,
  useImperativeHandle,
  useInsertionEffect,
  useRef,
  useState,
  type ReactNode,
} from "react";
import { connect } from "../dom/connect";
import { isWithin, TtlStore, type TtlListener, type TtlTransition } from "../ttl";
import { ParentContext, scriptDocument, useCommitEffect } from "./context";
import type { WithHandle } from "./refs";
import { createScope, NODE } from "./scope";
import type { LayerProps, TtlHandle } from "./types";

export interface TtlRootProps extends LayerProps {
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
    const { container, isolateEvents } = props;
    const [settings] = useState<LayerProps>({ container, isolateEvents });
    const [handle] = useState(() => createScope(outer?.store ?? new TtlStore(), outer, "TtlRoot", settings));
    // Popups read these when they open or hear an event, so a change renders nobody.
    useInsertionEffect(() => {
      Object.assign(settings, { container, isolateEvents });
    });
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
    const disconnect = root.parent ? undefined : connect(root.store, scriptDocument());
    return () => {
      root.store.listeners.delete(listener);
      disconnect?.();
    };
  }, [root]);
  return null;
}
