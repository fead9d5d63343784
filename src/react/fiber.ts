// React's internals, read for two things that it tells in no other way: where a class written by hand is in the tree,
// and who is resetting a form. The fields are the same in React 18 and 19.

export interface Fiber {
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  stateNode: unknown;
  pendingProps: { value?: unknown } | null;
  memoizedState: Hook | null;
}

interface Hook {
  memoizedState: object;
  next: Hook | null;
}

/** The fiber of an element that React rendered. */
export function fiberOf(element: Element): Fiber | undefined {
  const key = Object.keys(element).find((name) => name.startsWith("__reactFiber$"));
  return key ? (element as unknown as Record<string, Fiber>)[key] : undefined;
}
