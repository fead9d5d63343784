import { Model } from "../../support/model";
import { TREE } from "./tree";

/** The tree in the order of React's effects: children first. */
const effectOrder = (parent: number | null): number[] =>
  TREE.flatMap((popup, at) => (popup.parent === parent ? [...effectOrder(at), at] : []));
const EFFECT_ORDER = effectOrder(null);

/** The protocol's model, with owners: a controlled popup only asks, and follows its prop when React commits. */
export class OwnedModel extends Model {
  /** What the last press did, for judging a second one. */
  effects = new Set<"opened a modal" | "closed" | "fell outside">();
  private props = TREE.map(() => false);
  private wishes = TREE.map(() => false);
  /** What each has asked for since React last committed. */
  private asked = new Map<number, boolean>();

  constructor() {
    super(TREE);
  }

  override makeVisible(at: number): void {
    if (!this.isMounted(at)) return;
    if (!this.seemsOpen(at) && TREE[at].kind === "modal") this.effects.add("opened a modal");
    if (TREE[at].owner && !this.seemsOpen(at)) this.ask(at, true);
    if (!TREE[at].owner || this.isOpen(at)) super.makeVisible(at);
  }

  override ttlDecr(from: number | "root", v: number): void {
    for (const at of TREE.keys()) {
      const isReached = from === "root" ? this.isOpen(at) : this.lineOf(at).includes(from);
      if (!isReached || !this.seemsOpen(at)) continue;
      if (this.isOpen(at) && this.ttl[at] > v) {
        this.ttl[at] -= v;
        continue;
      }
      this.effects.add(from === "root" ? "fell outside" : "closed");
      if (TREE[at].owner) this.ask(at, false);
      else this.ttl[at] = 0;
    }
    this.dropClosed();
  }

  /** The late owners give the answers that they owe. */
  answer(): void {
    this.props = [...this.wishes];
  }

  override settle(): void {
    this.asked.clear();
    for (const at of TREE.keys()) if (TREE[at].owner === "prompt") this.props[at] = this.wishes[at];
    this.resetUnmounted();
    for (const at of EFFECT_ORDER) {
      if (!TREE[at].owner || this.props[at] === this.isOpen(at)) continue;
      if (this.props[at]) super.makeVisible(at);
      else this.ttl[at] = 0;
      this.dropClosed();
    }
    this.resetUnmounted();
    super.settle();
  }

  private seemsOpen(at: number): boolean {
    return this.asked.get(at) ?? this.isOpen(at);
  }

  private ask(at: number, open: boolean): void {
    this.asked.set(at, open);
    this.wishes[at] = open;
  }

  /** A closing popup takes its descendants along, whatever their owners say. */
  private dropClosed(): void {
    for (const at of this.stack) {
      if (this.lineOf(at).every((above) => this.ttl[above] > 0) || this.ttl[at] <= 0) continue;
      if (this.seemsOpen(at)) this.wishes[at] = false;
      this.asked.delete(at);
      this.ttl[at] = 0;
    }
    this.stack = this.stack.filter((at) => this.ttl[at] > 0);
  }

  private resetUnmounted(): void {
    for (const at of TREE.keys()) if (!this.isMounted(at)) this.props[at] = this.wishes[at] = false;
  }
}
