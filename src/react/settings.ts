import type { Container } from "../dom/home";
import type { PagePopup } from "../dom/page";
import type { LayerProps } from "./types";

/** A popup or a root. A scope has no props. */
export interface NodeWithProps extends PagePopup {
  readonly props?: LayerProps;
}

/** All that decides where something is rendered. */
export type Placed = Pick<NodeWithProps, "parent" | "props">;

export function ownContainer({ props }: Placed): Container | undefined {
  const container = props?.container;
  if (container && "current" in container) return container.current ?? undefined;
  return container ?? undefined;
}

/** The `container` of the nearest popup or root above that has one. */
export function inheritedContainer({ parent }: Placed): Container | undefined {
  return parent ? (ownContainer(parent) ?? inheritedContainer(parent)) : undefined;
}

/** A popup's own `isolateEvents`, or else that of the nearest root that sets it. */
export function isolatesEvents(popup: NodeWithProps): boolean {
  for (let node: NodeWithProps | null = popup; node; node = node.parent) {
    const setting = node === popup || node.kind === "scope" ? node.props?.isolateEvents : undefined;
    if (setting !== undefined) return setting;
  }
  return false;
}
