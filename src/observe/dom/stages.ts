import type { Gesture } from "../inputs";
import { isOnScreen } from "../on-screen";
import { holds, isElement } from "../tree";
import { floats } from "./boxes";

/** A gesture that brings more boxes than this has drawn a page, not a popup. */
const MOST = 24;

/** A popup may arrive in stages: its backdrop first, or empty and then filled. These are the boxes that may yet be one. */
export class Stages {
  private gesture: Gesture | undefined;
  private readonly boxes = new Set<Element>();
  private readonly changed = new Set<Element>();

  hear({ target }: Pick<MutationRecord, "target">): void {
    if (!isElement(target)) return;
    for (const box of this.boxes) if (holds(box, target)) this.changed.add(box);
  }

  /** The boxes that `gesture` brought before, and those of them that have changed since they were judged. */
  of(gesture: Gesture | undefined): { earlier: Element[]; changed: Element[] } {
    if (gesture !== this.gesture) this.boxes.clear();
    this.gesture = gesture;
    const changed = [...this.changed].filter((box) => this.boxes.has(box) && isOnScreen(box));
    this.changed.clear();
    return { earlier: [...this.boxes].filter((box) => box.isConnected && floats(box) && isOnScreen(box)), changed };
  }

  get hasChanged(): boolean {
    return this.changed.size > 0;
  }

  /** Notes the boxes that a gesture or a hover brought, and that were judged to be no popup. */
  add(boxes: readonly Element[]): void {
    for (const box of this.boxes) if (!box.isConnected) this.boxes.delete(box);
    if (this.boxes.size + boxes.length <= MOST) for (const box of boxes) this.boxes.add(box);
  }

  delete(box: Element): void {
    this.boxes.delete(box);
  }
}
