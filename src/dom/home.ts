// A popup lives where its trigger lives: in that document or shadow root, and in any foreign dialog that holds it.

import { isModal } from "../ttl";
import type { Stop } from "./events";
import { dialogAround } from "./foreign";
import { overrideStyle } from "./inline-style";
import type { PagePopup } from "./page";
import { ancestry, holds } from "./tree";

export type Container = Element | DocumentFragment;

/** A portal leaves its trigger's ancestors behind, so these are carried over. */
const INHERITED = ["dir", "lang", "data-ttl-theme", "data-ttl-density", "data-ttl-motion"];
const HOLDER = `[${INHERITED.join("],[")}]`;
/** Elements that can be shown in full screen, but show no children. */
const CHILDLESS = "video,iframe,canvas,img,svg";

export interface Whereabouts {
  /** An element at the popup's place in the tree: its trigger, or a marker. */
  place: Element;
  /** What had the focus when it opened. */
  opener: Element | undefined;
  /** The container to use in place of the body. */
  preferred: Container | undefined;
}

/** The element that a popup's layer goes into. */
export function findContainer(popup: PagePopup, { place, opener, preferred }: Whereabouts): Container {
  const document = place.ownerDocument;
  const root = styledRootOf(place);
  // A modal that code opens must be above the dialog that the user is in, wherever it is rendered.
  const followsOpener = isModal(popup) || !popup.trigger;
  const origin = followsOpener && dialogAround(opener) ? opener : place;
  const dialog = dialogAround(origin) ?? (isModal(popup) ? nativeModalIn(document) : undefined);
  const screen = document.fullscreenElement;
  const isScreenInTheWay = screen && !screen.matches(CHILDLESS) && !holds(screen, dialog ?? document.body);
  const host = isScreenInTheWay ? screen : dialog;
  if (!host) return preferred ?? (root === document ? document.body : (root as ShadowRoot));
  if (host.getRootNode() === root) return host;
  // A shadow root lies between the two. The layer stays on the side that has its styles.
  const line = ancestry(origin);
  const outermost = line.slice(0, line.indexOf(host) + 1).findLast((element) => element.getRootNode() === root);
  return (outermost?.parentNode as Container | undefined) ?? host;
}

function nativeModalIn(document: Document): Element | undefined {
  return [...document.querySelectorAll("dialog[open]")].findLast((dialog) => dialog.matches(":modal"));
}

/** The shadow root that `element` is in, unless only the document has our stylesheet. */
export function styledRootOf(element: Element): Node {
  const root = element.getRootNode();
  const { host } = root as ShadowRoot;
  if (root.nodeType !== Node.DOCUMENT_FRAGMENT_NODE || !host) return element.ownerDocument;
  const isStyledOutsideOnly = !tokenOn(host, "--_ttl-in-shadow") && tokenOn(host, "--ttl-scheme");
  return isStyledOutsideOnly ? styledRootOf(host) : root;
}

/** A stylesheet in a shadow root sets the tokens on its host only if asked, so that those of the page come through. */
export function supplyTokens(element: Element): void {
  const root = element.getRootNode();
  const host = root.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (root as ShadowRoot).host : undefined;
  if (host && !host.hasAttribute("data-ttl-host") && !tokenOn(host, "--ttl-scheme")) {
    host.setAttribute("data-ttl-host", "");
  }
}

function tokenOn(element: Element, name: string): string {
  return getComputedStyle(element).getPropertyValue(name);
}

/** The attributes that `place` inherits or, failing those, that `opener` does. */
export function inheritedAttributes(place: Element, opener: Element | undefined): Record<string, string | undefined> {
  // The root's reach the body by themselves, but no selector in a shadow root sees them.
  const root = place.getRootNode() === place.ownerDocument && place.ownerDocument.documentElement;
  const holders = [...ancestry(place), ...ancestry(opener)].filter((each) => each !== root && each.matches(HOLDER));
  const valueOf = (name: string): string | undefined =>
    holders.find((holder) => holder.hasAttribute(name))?.getAttribute(name) ?? undefined;
  return Object.fromEntries(INHERITED.map((name) => [name, valueOf(name)]));
}

/** Gives `layer` each token whose value at `source` it would not otherwise have. The rest go on following the page. */
export function carryTokens(source: Element, layer: HTMLElement): Stop {
  const there = getComputedStyle(source);
  const here = getComputedStyle(layer);
  const differing: Record<string, string> = {};
  // The stylesheet lists its tokens, because not every browser can.
  for (const name of there.getPropertyValue("--_ttl-tokens").match(/--[\w-]+/g) ?? []) {
    const value = there.getPropertyValue(name);
    if (value !== here.getPropertyValue(name)) differing[name] = value;
  }
  return overrideStyle(layer, differing);
}
