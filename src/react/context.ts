import { createContext, useContext, useEffect, useLayoutEffect, type Context } from "react";
import type { PagePopup } from "../dom/page";
import { nearestPopup } from "../ttl";

/** The nearest popup, scope or root. Its identity never changes, so it re-renders nobody. */
export const ParentContext: Context<PagePopup | null> = /* @__PURE__ */ createContext<PagePopup | null>(null);

export function useParent(name: string): PagePopup {
  const parent = useContext(ParentContext);
  if (parent) return parent;
  const advice =
    process.env.NODE_ENV !== "production"
      ? ", so no click or Escape could ever close it. Wrap your app in <TtlRoot>"
      : "";
  throw new Error(`${name} is outside a <TtlRoot>${advice}.`);
}

/** The popup that a component is in, past any scopes. */
export function useNearestPopup(name: string): PagePopup | null {
  return nearestPopup(useParent(name)) as PagePopup | null;
}

/** React 18 warns of `useLayoutEffect` on the server, where neither hook runs. */
export const useCommitEffect: typeof useLayoutEffect = typeof document === "undefined" ? useEffect : useLayoutEffect;

/** The document that this script runs in: where a root listens, and a popup is taken to be until it has an element. */
export function scriptDocument(): Document {
  return document;
}
