import { inspectTtl, type InspectedPopup } from "../dom/inspect";
import type { TtlEvent } from "../ttl";
import { controlOf } from "./controls";
import { findWithin } from "./tree";
import type { SeenPopup } from "./types";

/** The ttl popups of a page, as they report themselves. It reads what the library keeps on the document. */
export class TtlSource {
  /** A class popup names no surface. It gets the box that it was seen to put on screen. */
  private readonly boxes = new Map<string, { surface: Element; trigger: Element | null }>();

  constructor(private readonly page: Document) {}

  popups(): SeenPopup[] {
    return this.inspected().map((popup) => {
      const { id, name, kind, parent, ttl } = popup;
      return { id, name, kind, parent, ttl, ...this.elementsOf(popup), handle: popup };
    });
  }

  subscribe(listener: (event: TtlEvent) => void): () => void {
    return inspectTtl(this.page).subscribe((event) => {
      if (event.type === "unmount") this.boxes.delete(event.popup);
      listener(event);
    });
  }

  /** Whether a box that has just appeared is that of an open class popup. */
  adopt(surface: Element, trigger: Element | null): boolean {
    const isBoxless = ({ id, ttl }: InspectedPopup): boolean => {
      const known = this.boxes.get(id)?.surface;
      return ttl > 0 && (known === surface || !known?.checkVisibility());
    };
    const owner = this.inspected().findLast((popup) => popup.view?.holds(surface) && isBoxless(popup));
    if (owner) this.boxes.set(owner.id, { surface, trigger });
    return !!owner;
  }

  private inspected(): InspectedPopup[] {
    return inspectTtl(this.page).popups();
  }

  private elementsOf({ id, ttl, trigger, surface, view }: InspectedPopup): Pick<SeenPopup, "trigger" | "surface"> {
    if (!view) return { trigger, surface };
    const seen = this.boxes.get(id);
    const first = view.first();
    const control = first && findWithin(first, (element) => controlOf(element) === element);
    const box = seen?.surface.isConnected ? seen.surface : first;
    return { trigger: seen?.trigger?.isConnected ? seen.trigger : (control ?? first), surface: ttl > 0 ? box : null };
  }
}
