import { assertStep, assertTtl, decremented, type Ttl, type TtlStep } from "./counter";
import { rulesOf } from "./kinds";
import { hasClosedAncestor, isWithin, parentPopup, type TtlNode } from "./node";
import type { Cause } from "./reasons";
import type { Survivors } from "./survival";
import { TRACE_LIMIT, type Gesture, type TtlEvent, type TtlTransition } from "./trace";

export type TtlListener = (event: TtlEvent, node: TtlNode) => void;

/** A controlled popup's question to its owner. While `fresh`, later calls count from `to`. */
interface Request {
  to: Ttl;
  cause: Cause;
  gesture: Gesture | null;
  fresh: boolean;
}

/** One `ttlDecr` on its way down the tree. */
interface Pass {
  v: TtlStep;
  reached: Set<object>;
  causeFor(node: TtlNode): Cause;
}

const CODE: Cause = { reason: "code" };
const MOUNTED: Cause = { reason: "mounted" };
const APART: Cause = { reason: "apart" };

/** The counters of one tree of popups. Work is done on the open popups only, never on all that are mounted. */
export class TtlStore {
  readonly nodes = new Set<TtlNode>();
  /** The open popups, bottom first. An ancestor always comes before its descendants. */
  readonly open: TtlNode[] = [];
  /** Classes that hear every `ttlDecr` even while closed, because they pass it on to refs. */
  readonly forwarders = new Set<TtlNode>();
  readonly trace: TtlTransition[] = [];
  readonly listeners = new Set<TtlListener>();
  gesture: Gesture | null = null;

  readonly #requests = new Map<TtlNode, Request>();
  readonly #justClosed = new Set<TtlNode>();
  readonly #mountedInGesture = new Set<TtlNode>();
  readonly #unrendered = new Set<TtlNode>();
  readonly #notifications: (() => void)[] = [];
  #pass: Pass | null = null;
  #depth = 0;

  attach(node: TtlNode): void {
    this.nodes.add(node);
    if (node.ttl > 0) this.#stack(node);
    if (node.ttl > 0 && this.gesture) this.#mountedInGesture.add(node);
    this.#emit({ type: "mount", popup: node.id }, node);
  }

  /** Takes a popup out of the tree and keeps its ttl, because Suspense hides a subtree and brings it back. */
  detach(node: TtlNode): void {
    this.nodes.delete(node);
    this.forwarders.delete(node);
    this.#requests.delete(node);
    this.#emit({ type: "unmount", popup: node.id }, node);
    this.#unstack(node);
  }

  /** Closes a detached popup that has unmounted for good. */
  release(node: TtlNode): void {
    if (node.ttl <= 0) return;
    // Strict Mode detaches and attaches again at once, which must change nothing.
    queueMicrotask(() => {
      if (this.nodes.has(node)) return;
      this.#batch(() => {
        this.#write(node, decremented(node.ttl, 2), { reason: "unmount" });
        this.#closeOrphans();
      });
    });
  }

  makeVisible(node: TtlNode, cause: Cause = CODE): void {
    this.set(node, 2, cause);
  }

  set(node: TtlNode, to: Ttl, cause: Cause = CODE): void {
    if (to > 0 && (!this.nodes.has(node) || hasClosedAncestor(node))) return;
    this.#batch(() => {
      this.#change(node, to, cause);
      if (!this.#pass) this.#closeOrphans();
    });
  }

  /** Subtracts `v` from `from` and from each of its descendants, once. */
  ttlDecr(from: TtlNode, v: TtlStep, cause: Cause = CODE): void {
    assertStep(v, from.name);
    const inherited = cause === CODE ? cause : ({ reason: "parent", via: from.name, event: cause.event } as const);
    this.inPass(
      v,
      () => this.#passDown(v, from),
      (node) => (node === from ? cause : inherited),
    );
  }

  /** Subtracts `v` from one popup alone. A class written by hand passes the call on itself. */
  decrement(node: TtlNode, v: TtlStep): void {
    const ttl = this.#valueOf(node);
    if (ttl <= 0 || !this.reachesFirst(node, v)) return;
    const cause = this.#pass?.v === v ? this.#pass.causeFor(node) : CODE;
    this.#batch(() => this.#change(node, decremented(ttl, v), cause));
  }

  /** Runs `work` as one call: however many ways lead to a popup, it is decremented once. */
  inPass(v: TtlStep, work: () => void, causeFor: Pass["causeFor"] = () => CODE): void {
    const outer = this.#pass;
    if (outer?.v === v) return work();
    this.#batch(() => {
      this.#pass = { v, reached: new Set(), causeFor };
      try {
        work();
      } finally {
        this.#pass = outer;
        if (!outer) this.#closeOrphans();
      }
    });
  }

  /** False if the running call has been to `target` already. */
  reachesFirst(target: object, v: TtlStep): boolean {
    const reached = this.#pass?.v === v ? this.#pass.reached : undefined;
    if (reached?.has(target)) return false;
    reached?.add(target);
    return true;
  }

  /** A controlled popup's owner has said whether it is open. */
  answer(node: TtlNode, open: boolean): void {
    if (open === node.ttl > 0 || (open && hasClosedAncestor(node))) return;
    const request = this.#requests.get(node);
    this.#requests.delete(node);
    this.#batch(() => {
      if (request) this.#write(node, request.to, request.cause, request.gesture);
      else this.#write(node, open ? 2 : decremented(node.ttl, 2), { reason: "prop" });
      this.#closeOrphans();
    });
  }

  beginGesture(gesture: Gesture): void {
    this.cancelGesture();
    this.#requests.clear();
    this.gesture = gesture;
  }

  /** One gesture, one tick: the survivors are renewed, then every open popup loses 1. */
  endGesture(survivors: Survivors, event?: unknown): void {
    const closing: Cause = { reason: this.gesture?.type === "escape" ? "escape" : "outside", event };
    this.#batch(() => {
      for (const node of this.open) {
        const excuse = rulesOf(node).standsApart ? APART : this.#mountedInGesture.has(node) && MOUNTED;
        const cause = survivors.get(node) ?? excuse;
        if (cause && this.#valueOf(node) > 0) this.#write(node, 2, cause);
      }
      this.inPass(
        1,
        () => this.#passDown(1),
        (node) => (node.ttl > 1 ? { reason: "tick" } : closing),
      );
      this.cancelGesture();
    });
  }

  /** Ends a gesture with no tick, as when a touch turns into a scroll. */
  cancelGesture(): void {
    this.gesture = null;
    this.#mountedInGesture.clear();
    this.#settle();
  }

  #settle(): void {
    if (this.gesture) return;
    this.#batch(() => {
      for (const request of this.#requests.values()) request.fresh = false;
      this.#closeOrphans();
      for (const node of this.open) if (node.ttl === 2) this.#write(node, 1, { reason: "settle" });
    });
  }

  #passDown(v: TtlStep, from?: TtlNode): void {
    // A popup that has only asked to open hears a call, but not the tick: it has yet to be seen.
    for (const node of new Set([...this.open, ...this.forwarders, ...(from ? this.#requests.keys() : [])])) {
      if (from && !isWithin(node, from)) continue;
      if (node.forward && node !== from) guarded(() => node.forward?.(v));
      else this.decrement(node, v);
    }
  }

  /** A closing popup takes its descendants along, whatever their owners say. */
  #closeOrphans(): void {
    const closed = [...this.#justClosed].filter((node) => node.ttl <= 0);
    for (const node of closed.length > 0 ? [...this.open] : []) {
      const ancestor = closed.find((candidate) => isWithin(node, candidate));
      if (ancestor) this.#change(node, decremented(node.ttl, 2), { reason: "parent", via: ancestor.name }, true);
    }
    this.#justClosed.clear();
  }

  #valueOf(node: TtlNode): Ttl {
    const request = this.#requests.get(node);
    return request?.fresh ? request.to : node.ttl;
  }

  #change(node: TtlNode, to: Ttl, cause: Cause, forced = false): void {
    const open = to > 0;
    if (open !== this.#valueOf(node) > 0) this.#notifications.push(() => node.notify?.(open, cause));
    if (node.controlled && !forced && open !== node.ttl > 0) {
      this.#requests.set(node, { to, cause, gesture: this.gesture, fresh: true });
      this.#emit({ type: "request", transition: describe(node, to, cause, this.gesture) }, node);
      queueMicrotask(() => this.#settle());
    } else {
      this.#requests.delete(node);
      this.#write(node, to, cause);
    }
  }

  #write(node: TtlNode, to: Ttl, cause: Cause, gesture: Gesture | null = this.gesture): void {
    if (process.env.NODE_ENV !== "production") assertTtl(to, node.name);
    if (to === node.ttl) return;
    const transition = describe(node, to, cause, gesture);
    node.ttl = to;
    if (to > 0) this.#stack(node);
    else if (transition.from > 0) {
      this.#unstack(node);
      this.#justClosed.add(node);
    }
    if (to !== 1 && !this.gesture) queueMicrotask(() => this.#settle());
    if (this.trace.push(transition) > TRACE_LIMIT) this.trace.shift();
    this.#unrendered.add(node);
    this.#emit({ type: "transition", transition }, node);
  }

  #stack(node: TtlNode): void {
    if (this.open.includes(node)) return;
    // React mounts children first, so a descendant may be here already.
    const descendant = this.open.find((other) => isWithin(other, node));
    node.openedAt = descendant?.openedAt ?? performance.now();
    this.open.splice(descendant ? this.open.indexOf(descendant) : this.open.length, 0, node);
  }

  #unstack(node: TtlNode): void {
    const at = this.open.indexOf(node);
    if (at >= 0) this.open.splice(at, 1);
  }

  /** Owners hear of changes only when the tree is consistent again, and a renewal renders nothing. */
  #batch(work: () => void): void {
    this.#depth++;
    try {
      work();
    } finally {
      if (--this.#depth === 0) {
        const nodes = [...this.#unrendered];
        this.#unrendered.clear();
        for (const node of nodes) node.render?.();
        for (const notify of this.#notifications.splice(0)) guarded(notify);
      }
    }
  }

  #emit(event: TtlEvent, node: TtlNode): void {
    for (const listener of this.listeners) guarded(() => listener(event, node));
  }
}

function describe(node: TtlNode, to: Ttl, { reason, via }: Cause, gesture: Gesture | null): TtlTransition {
  const parent = parentPopup(node)?.id ?? null;
  return { popup: node.id, name: node.name, parent, from: node.ttl, to, reason, ...(via && { via }), gesture };
}

/** One throwing handler must not strand the other popups. Its error is reported as uncaught. */
function guarded(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    queueMicrotask(() => {
      throw error;
    });
  }
}
