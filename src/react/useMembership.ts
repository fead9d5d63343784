import { useInsertionEffect } from "react";
import type { PagePopup } from "../dom/page";
import { useCommitEffect } from "./context";

/** Keeps a popup in its store while it is mounted. */
export function useMembership(popup: PagePopup): void {
  useCommitEffect(() => {
    popup.store.attach(popup);
    return () => popup.store.detach(popup);
  }, [popup]);
  // Suspense undoes layout effects when it hides a subtree, but leaves this one until the real unmounting.
  // A passive effect would do too, at the price of one more walk over every mounted popup.
  useInsertionEffect(() => () => popup.store.release(popup), [popup]);
}
