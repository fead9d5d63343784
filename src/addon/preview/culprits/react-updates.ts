import { lineOf } from "../../../observe/tree";
import { captureStack, Recent } from "./recent";

// This reads React's internals, which are the same here in React 18 and 19. Where they differ, it finds nothing.

interface Fiber {
  return: Fiber | null;
  alternate: Fiber | null;
  lanes: number;
  type: Named | string | null;
  stateNode: unknown;
  memoizedState: unknown;
}

interface Named {
  displayName?: string;
  name?: string;
  render?: Named;
}

interface Hook {
  memoizedState: unknown;
  queue: unknown;
  next: Hook | null;
}

/** A change of state in a component above a popup. */
export interface Update {
  fiber: Fiber;
  component: string;
  stack: Error;
  event: string | undefined;
  /** Which way it switched a state, as a closing does. */
  switched?: "on" | "off" | undefined;
}

/** Finds the `setState` that closed a popup. React renders it later, when its caller has left the stack. */
export class ReactUpdates {
  /** The components above each open popup. */
  private readonly owners = new Map<Element, Fiber[]>();
  private readonly tapped = new WeakSet<object>();
  private readonly waiting = new Map<Fiber, Update>();
  private readonly rendered = new Recent<Update>();

  constructor(private readonly eventNow: () => string | undefined) {}

  watch(surface: Element): void {
    const line: Fiber[] = [];
    for (let fiber = fiberNear(surface); fiber; fiber = fiber.return) line.push(fiber);
    const root = line.at(-1)?.stateNode as { pendingLanes?: number } | undefined;
    if (typeof root?.pendingLanes !== "number") return;
    this.owners.set(
      surface,
      line.filter(({ type, memoizedState }) => type && typeof type !== "string" && memoizedState),
    );
    if (this.tapped.has(root)) return;
    this.tapped.add(root);
    // React writes this as each update is asked for, and again when it has been rendered.
    let lanes = root.pendingLanes;
    const set = (next: number): void => {
      lanes = next;
      if (this.owners.size > 0) this.noteUpdates();
    };
    Object.defineProperty(root, "pendingLanes", { configurable: true, enumerable: true, get: () => lanes, set });
  }

  /** Stops watching all but these. */
  keep(surfaces: readonly (Element | null)[]): void {
    for (const surface of this.owners.keys()) if (!surfaces.includes(surface)) this.owners.delete(surface);
    if (this.owners.size === 0) this.waiting.clear();
  }

  /** The update that has just been rendered above `surface`. Of several, the first to switch something: the rest follow from it. */
  behind(surface: Element): Update | undefined {
    const owners = this.owners.get(surface) ?? [];
    const updates = this.rendered.read().filter(({ fiber }) => owners.includes(fiber));
    return updates.find(({ switched }) => switched === "off") ?? updates.find(({ switched }) => switched) ?? updates[0];
  }

  private noteUpdates(): void {
    let stack: Error | undefined;
    for (const [fiber, update] of this.waiting) {
      if (hasUpdate(fiber)) continue;
      this.waiting.delete(fiber);
      this.rendered.add({ ...update, switched: switchOf(fiber) });
    }
    for (const fiber of [...this.owners.values()].flat()) {
      if (!hasUpdate(fiber) || this.waiting.has(fiber)) continue;
      stack ??= captureStack();
      this.waiting.set(fiber, { fiber, component: nameOf(fiber), stack, event: this.eventNow() });
    }
  }
}

function fiberNear(surface: Element): Fiber | null {
  for (const element of lineOf(surface)) {
    const key = Object.keys(element).find((name) => name.startsWith("__reactFiber$"));
    if (key) return Reflect.get(element, key) as Fiber;
  }
  return null;
}

/** An update marks both of a fiber's copies, and rendering it clears only one. */
function hasUpdate({ lanes, alternate }: Fiber): boolean {
  return lanes !== 0 && alternate?.lanes !== 0;
}

/** Call it as the update is committed, when only the copy that was not rendered is still marked. */
function switchOf(fiber: Fiber): Update["switched"] {
  const [rendered, old] = fiber.lanes === 0 ? [fiber, fiber.alternate] : [fiber.alternate, fiber];
  const [now, before] = [rendered ? statesOf(rendered) : [], old ? statesOf(old) : []];
  const switched = now.filter((state, at) => typeof state !== "number" && !state !== !before[at]);
  if (switched.length === 0) return undefined;
  return switched.some((state) => !state) ? "off" : "on";
}

function statesOf({ memoizedState, stateNode }: Fiber): unknown[] {
  if (stateNode) return Object.values(memoizedState ?? {});
  const states: unknown[] = [];
  for (let hook = memoizedState as Hook | null; hook; hook = hook.next) if (hook.queue) states.push(hook.memoizedState);
  return states;
}

function nameOf({ type }: Fiber): string {
  const { displayName, name, render } = type as Named;
  // A bundler turns `const Select = forwardRef(function Select` into `function Select2`.
  return (displayName ?? name ?? render?.displayName ?? render?.name ?? "").replace(/(?<=[a-z])[2-9]$/, "");
}
