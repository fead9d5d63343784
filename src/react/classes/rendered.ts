// Where a class is in the tree, and what it has rendered.

import { isElement } from "../../dom/tree";
import { fiberOf, type Fiber } from "../fiber";

/** The fibers above a class instance, nearest first. None before React has constructed it. */
export function fibersAbove(component: object): Fiber[] {
  return chain((component as { _reactInternals?: Fiber })._reactInternals?.return);
}

/** The element of the nearest portal or React root above a class instance. */
export function containerOf(component: object): Node | undefined {
  const containers = fibersAbove(component).map(
    ({ stateNode }) => (stateNode as { containerInfo?: Node } | null)?.containerInfo,
  );
  return containers.find(Boolean);
}

/** Whether `component` rendered `element`, through portals too. */
export function isRenderedBy(element: Element | null, component: object): boolean {
  if (!element) return false;
  const own = fiberOf(element);
  if (!own) return isRenderedBy(element.parentElement, component);
  return chain(own).some((fiber) => fiber.stateNode === component);
}

/** The first element that a class instance has in the page. */
export function firstElementOf(component: object): Element | null {
  const firstIn = (fiber: Fiber | null | undefined): Element | null => {
    if (!fiber) return null;
    const node = fiber.stateNode;
    if (isElement(node) && node.isConnected) return node;
    return firstIn(fiber.child) ?? firstIn(fiber.sibling);
  };
  const own = (component as { _reactInternals?: Fiber })._reactInternals;
  // React keeps two copies of each fiber, and either may be the one on screen.
  return firstIn(own?.child) ?? firstIn(own?.alternate?.child);
}

function chain(start: Fiber | null | undefined): Fiber[] {
  const fibers: Fiber[] = [];
  for (let fiber = start; fiber; fiber = fiber.return) fibers.push(fiber);
  return fibers;
}
