import { isElement, lineOf } from "../tree";
import { roleOf } from "./roles";

/** More alike boxes than this, all showing at once, are a crowd. Fewer cost too little to be worth telling apart. */
const FEW = 30;
/** After changes in more places than this, it is cheaper to ask every box than to find those near them. */
const MOST_PLACES = 50;

/** Boxes with the same tag, id and class, in parents that are alike too. */
interface Kind {
  key: string;
  boxes: Set<Element>;
  /** One of them has been seen to hide, so any of them may. */
  canHide: boolean;
}

/**
 * Knows the boxes that show in crowds, as a badge on each row does. Asking each whether it still shows would be most
 * of a gesture's cost. So one is asked for them all, along with those near whatever has happened.
 */
export class Crowds {
  private readonly kinds = new Map<string, Kind>();
  private readonly members = new Map<Element, { kind: Kind; line: Element[] }>();
  /** The members at or under each element. */
  private readonly held = new WeakMap<Element, Set<Element>>();
  /** Where something has happened since the last look, each with whether it may have hidden all that is under it. */
  private readonly stirred = new Map<Element, boolean>();
  private hasNewRules = false;

  /** Takes in a box that is showing. One that says that it is a popup is always asked itself. */
  add(box: Element): void {
    this.delete(box);
    if (roleOf(box) || box.hasAttribute("popover")) return;
    const line = lineOf(box);
    const key = line.slice(0, 2).map(looksOf).join(" < ");
    const kind = this.kinds.get(key) ?? { key, boxes: new Set(), canHide: false };
    this.kinds.set(key, kind);
    kind.boxes.add(box);
    this.members.set(box, { kind, line });
    for (const holder of line) this.held.set(holder, (this.held.get(holder) ?? new Set<Element>()).add(box));
  }

  delete(box: Element): void {
    const member = this.members.get(box);
    if (!member) return;
    const { kind, line } = member;
    this.members.delete(box);
    kind.boxes.delete(box);
    if (kind.boxes.size === 0) this.kinds.delete(kind.key);
    for (const holder of line) this.held.get(holder)?.delete(box);
  }

  noteHidden(box: Element): void {
    const member = this.members.get(box);
    if (member) member.kind.canHide = true;
  }

  note({ type, target, addedNodes, removedNodes }: MutationRecord): void {
    if (isStyleSheet(target) || [...addedNodes, ...removedNodes].some(isStyleSheet)) this.hasNewRules = true;
    for (const node of removedNodes) if (isElement(node)) this.stirred.set(node, true);
    if (isElement(target)) this.stirred.set(target, type === "attributes" || !!this.stirred.get(target));
  }

  noteEventAt(element: Element): void {
    if (!this.stirred.has(element)) this.stirred.set(element, false);
  }

  /** Call it once a look. It returns a test for the boxes that can be taken to show still. */
  vouch(isShown: (box: Element) => boolean): (box: Element) => boolean {
    const crowds = [...this.kinds.values()].filter(({ boxes, canHide }) => boxes.size > FEW && !canHide);
    const isAllInDoubt = this.hasNewRules || this.stirred.size > MOST_PLACES;
    const steady = new Set(isAllInDoubt ? [] : crowds.filter((kind) => nextShows(kind, isShown)));
    const doubted = new Set(steady.size > 0 ? [...this.stirred].flatMap((place) => this.around(...place)) : []);
    this.stirred.clear();
    this.hasNewRules = false;
    return (box) => {
      const kind = this.members.get(box)?.kind;
      return !!kind && steady.has(kind) && !doubted.has(box);
    };
  }

  /** The members that a selector is likely to reach from `element`: in its row or card, or in the next one. */
  private around(element: Element, isAllUnder: boolean): Element[] {
    const holders = lineOf(element).flatMap((each) => [each, each.nextElementSibling ?? each]);
    return holders.flatMap((holder) => {
      const boxes = this.held.get(holder);
      return boxes && (boxes.size <= FEW || (isAllUnder && holder === element)) ? [...boxes] : [];
    });
  }
}

function isStyleSheet(node: Node): boolean {
  return isElement(node) && (node.localName === "style" || node.localName === "link");
}

function looksOf(element: Element): string {
  return `${element.localName}#${element.id}.${element.getAttribute("class") ?? ""}`;
}

/** They take turns, so that none goes unasked for ever. */
function nextShows({ boxes }: Kind, isShown: (box: Element) => boolean): boolean {
  const [box] = boxes;
  if (!box) return false;
  boxes.delete(box);
  boxes.add(box);
  return isShown(box);
}
