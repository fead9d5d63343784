import type { PageLayer } from "./page";
import { ancestry } from "./tree";

/** What a layer is about to lie over. An empty element is left out: it may be where a child will portal to. */
export function backgroundOf({ body, documentElement }: Document): WeakSet<Element> {
  // Weak, or a layer that opens while the last one fades would keep that, and so all before it, in memory.
  return new WeakSet([...body.children, ...documentElement.children].filter((element) => !isPortalSlot(element)));
}

/** An app's own container is empty too while the app renders nothing but a popup. React marks it. */
function isPortalSlot(element: Element): boolean {
  if (element.localName !== "div" || element.hasChildNodes() || element.shadowRoot) return false;
  return !Object.keys(element).some((key) => key.startsWith("__reactContainer"));
}

/** Whether `element` is in something that was added to the body after `layer` opened, and is not round the layer. */
export function isLatecomer(element: Element | undefined, layer: PageLayer): boolean {
  const { body, documentElement } = layer.element.ownerDocument;
  const outermost = ancestry(element).findLast((each) => each !== body && each !== documentElement);
  return !!outermost && !layer.background.has(outermost) && !ancestry(layer.element).includes(outermost);
}
