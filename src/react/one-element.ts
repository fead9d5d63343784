import { Children, Fragment, isValidElement, type ReactElement, type ReactNode } from "react";

/**
 * The one element that `node` stands for, if it does. A Server Component may send it as a lazy node or a promise,
 * which this waits for by suspending, and a fragment round it is taken off.
 */
export function oneElement(node: ReactNode): ReactElement | undefined {
  if (isValidElement<{ children?: ReactNode }>(node))
    return node.type === Fragment ? oneElement(node.props.children) : node;
  const [only, ...more] = Children.toArray(node);
  return isValidElement(only) && more.length === 0 ? oneElement(only) : undefined;
}

/** As `oneElement`, with an error that names the component and the prop. */
export function requireElement(node: ReactNode, component: string, prop: string): ReactElement {
  const element = oneElement(node);
  if (element) return element;
  throw new TypeError(`${component}: the ${prop} must be one element, such as <button>Open</button>.`);
}
