import { inspectTtl, type InspectedPopup } from "ttl-workbench";

/** The open popups as Back sees them: a dialog, or a menu or popover on the page, with the lists that hang from it. */
export interface Layers {
  /** How deep they lie on each other. */
  count(): number;
  closeAbove(depth: number): void;
  /** Calls the listener when the count has changed. */
  onChange(listener: () => void): void;
}

export function layersOf(page: Document): Layers {
  const inspector = inspectTtl(page);
  function openLayers(): { popup: InspectedPopup; depth: number }[] {
    const open = inspector.popups().filter(({ ttl, kind }) => ttl > 0 && kind !== "tooltip");
    function depthOf(popup: InspectedPopup): number {
      const parent = open.find(({ id }) => id === popup.parent);
      return parent ? depthOf(parent) + Number(popup.kind === "modal") : 1;
    }
    return open.map((popup) => ({ popup, depth: depthOf(popup) }));
  }
  const count = (): number => Math.max(0, ...openLayers().map(({ depth }) => depth));
  return {
    count,
    closeAbove(limit) {
      for (const { popup, depth } of openLayers()) if (depth > limit) popup.ttlDecr(2);
    },
    onChange(listener) {
      let known = count();
      function compare(): void {
        const before = known;
        known = count();
        if (known !== before) listener();
      }
      // One gesture may close a menu and open a dialog, which is no change.
      inspector.subscribe(() => queueMicrotask(compare));
    },
  };
}
