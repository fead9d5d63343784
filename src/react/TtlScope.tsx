import { forwardRef, useImperativeHandle, useState, type ReactNode } from "react";
import { nodeOfTarget } from "./classes/classNode";
import { ParentContext, useParent } from "./context";
import type { WithHandle } from "./refs";
import { createScope, NODE } from "./scope";
import type { TtlHandle } from "./types";

export interface TtlScopeProps {
  children?: ReactNode;
  /**
   * Its name in errors.
   * @default "TtlScope"
   */
  ttlName?: string | undefined;
  /** Makes the popups inside descendants of this one: the handle from `usePopup`, or a class written by hand. */
  owner?: Pick<TtlHandle, "ttlDecr"> | undefined;
}

/** Groups popups: `ttlDecr` on its handle reaches every popup inside it. It renders no element. */
export const TtlScope: WithHandle<TtlScopeProps> = /* @__PURE__ */ forwardRef<TtlHandle, TtlScopeProps>(
  function TtlScope({ children, ttlName = "TtlScope", owner }, ref) {
    const parent = useParent(ttlName);
    const [handle] = useState(() => {
      const ownerNode = owner && nodeOfTarget(owner);
      return createScope(parent.store, ownerNode ?? parent, ttlName);
    });
    useImperativeHandle(ref, () => handle, [handle]);
    return <ParentContext.Provider value={handle[NODE]}>{children}</ParentContext.Provider>;
  },
);
