import type { PagePopup } from "../../dom/page";
import { assertStep, assertTtl, decremented, type Ttl, type TtlStep } from "../../ttl";
import { assertCaughtUp, nameOf, nodeOfTarget, parentOfClass, type ClassicComponent } from "./classNode";
import type { TtlHandle } from "../types";

/** A class's refs to its children, by name or in a list. */
export type TtlRefs = Readonly<Record<string, MaybeRef>> | readonly MaybeRef[];
type MaybeRef = { readonly current: unknown } | null | undefined;

const UNMOUNTED: unique symbol = /* @__PURE__ */ Symbol("unmounted");

/**
 * Sets `_ttl` at once, and `state.ttl` when React next renders. Under a `TtlRoot` the first call also registers the
 * class, so that the root's ticks reach it. With no root it is a bare counter that its parent must tick.
 */
export function setTtl(component: ClassicComponent, value: Ttl): void {
  assertTtl(value, nameOf(component));
  const node = registered(component);
  if (node) node.store.set(node, value);
  else setBare(component, value);
}

/** Subtracts `v` from the class's own ttl if that is above 0. Follow it with `callTtlDecr`. */
export function doTtlDecr(component: ClassicComponent, v: TtlStep): void {
  assertStep(v, nameOf(component));
  if (process.env.NODE_ENV !== "production") assertTtl(component._ttl, nameOf(component));
  const node = registered(component);
  if (node) node.store.decrement(node, v);
  else if (component._ttl > 0) setBare(component, decremented(component._ttl as Ttl, v));
}

/** Passes `ttlDecr(v)` on to each ref, skipping empty ones and those without the method. */
export function callTtlDecr(myRefs: TtlRefs, v: TtlStep): void {
  assertStep(v, "callTtlDecr");
  const targets = [...new Set(Object.values(myRefs).map((ref) => ref?.current))].filter(hasTtlDecr);
  const store = targets.map((target) => nodeOfTarget(target) ?? parentOfClass(target)).find(Boolean)?.store;
  const callEach = (): void => {
    for (const target of targets) {
      if (!store || store.reachesFirst(target, v)) target.ttlDecr(v);
    }
  };
  if (store) store.inPass(v, callEach);
  else callEach();
}

function hasTtlDecr(target: unknown): target is Pick<TtlHandle, "ttlDecr"> {
  return typeof (target as Partial<TtlHandle> | null | undefined)?.ttlDecr === "function";
}

function setBare(component: ClassicComponent, value: Ttl): void {
  component._ttl = value;
  component.setState({ ttl: value }, () => {
    if (component._ttl === value) assertCaughtUp(component);
  });
}

function registered(component: ClassicComponent & { [UNMOUNTED]?: boolean }): PagePopup | undefined {
  const node = nodeOfTarget(component);
  if (!node || node.store.nodes.has(node) || component[UNMOUNTED]) return node;
  const isFirstTime = component[UNMOUNTED] === undefined;
  component[UNMOUNTED] = false;
  node.store.attach(node);
  if (isFirstTime) followLifecycle(component, node);
  return node;
}

/** Nobody can forget to unregister: the instance's own lifecycle methods are wrapped. */
function followLifecycle(
  component: ClassicComponent & { [UNMOUNTED]?: boolean; componentDidMount?(): void },
  node: PagePopup,
): void {
  const willUnmount = component.componentWillUnmount?.bind(component);
  const didMount = component.componentDidMount?.bind(component);
  component.componentWillUnmount = () => {
    component[UNMOUNTED] = true;
    node.store.detach(node);
    node.store.release(node);
    willUnmount?.();
  };
  // Strict Mode and Suspense mount the same instance again.
  component.componentDidMount = () => {
    component[UNMOUNTED] = false;
    node.store.attach(node);
    didMount?.();
  };
}
