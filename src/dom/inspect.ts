import { parentPopup, type PopupKind, type Ttl, type TtlEvent, type TtlStep, type TtlTransition } from "../ttl";
import { pageOf, type ClassView, type PagePopup } from "./page";

/** A mounted popup, as tools see it. */
export interface InspectedPopup {
  /** Unique on the page, and the same for as long as it is mounted. */
  id: string;
  /** Its `ttlName`, title or label. */
  name: string;
  /** How it takes part in the dismissal rules. */
  kind: PopupKind;
  /** The id of the nearest ancestor that is a popup. */
  parent: string | null;
  /** Its counter when it was listed. */
  ttl: Ttl;
  /** The element that opens it, if it has one. */
  trigger: HTMLElement | null;
  /** Its box, while that is rendered. */
  surface: HTMLElement | null;
  /** Set for a class popup. */
  view?: ClassView;
  /** Sets its ttl to 2. */
  makeVisible(): void;
  /** Subtracts `v` from its ttl and from those of its descendants. */
  ttlDecr(v: TtlStep): void;
}

/** A view of every `TtlRoot` in one document. */
export interface TtlInspector {
  /** Every mounted popup, open or closed, as it is now. */
  popups(): InspectedPopup[];
  /** The latest transitions of the mounted roots, oldest first within each root. */
  trace(): TtlTransition[];
  /** Hears the events of every root from the moment that it has mounted. Returns a function that stops listening. */
  subscribe(listener: (event: TtlEvent) => void): () => void;
}

/** The way in for tools such as the addon and the testing kit. It needs no React context. */
export function inspectTtl(target: Document = globalThis.document): TtlInspector {
  const { stores, observers } = pageOf(target);
  return {
    popups: () =>
      [...stores]
        .flatMap((store) => [...store.nodes] as PagePopup[])
        .flatMap((node) => (node.kind === "scope" ? [] : [inspected(node, node.kind)])),
    trace: () => [...stores].flatMap((store) => store.trace),
    subscribe(listener) {
      const observer = (event: TtlEvent): void => listener(event);
      observers.add(observer);
      return () => void observers.delete(observer);
    },
  };
}

function inspected(node: PagePopup, kind: PopupKind): InspectedPopup {
  return {
    id: node.id,
    name: node.name,
    kind,
    parent: parentPopup(node)?.id ?? null,
    ttl: node.ttl,
    trigger: node.trigger ?? null,
    surface: node.surface ?? null,
    ...(node.view && { view: node.view }),
    makeVisible: () => node.store.makeVisible(node),
    ttlDecr: (v) => node.store.ttlDecr(node, v),
  };
}
