import { useEffect, useRef, useState, type ReactNode } from "react";
import type { Stop } from "../../dom/events";
import { inheritedAttributes, styledRootOf, supplyTokens, type Container } from "../../dom/home";
import { ancestry } from "../../dom/tree";
import { inheritedContainer, ownContainer, type Placed } from "../../react/settings";
import { regionIn, type Region } from "./region";

/** What a component's place in the page gives its toasts. */
interface Place {
  /** The body, or the shadow root that it is in. */
  root: Container;
  inherited: Record<string, string | undefined>;
  /** The element whose tokens they take. */
  source: Element | undefined;
}

export interface Whereabouts extends Place {
  region: Region;
}

/**
 * Finds the region for this place in the page, and joins it until unmounting. Render the marker: it shows where that
 * place is, and is gone once it has.
 */
export function useRegion(node: Placed, join: (region: Region) => Stop): [Whereabouts | undefined, ReactNode] {
  const marker = useRef<HTMLTemplateElement>(null);
  const joined = useRef<{ region: Region; leave: Stop }>(undefined);
  const [found, setFound] = useState<Whereabouts>();

  // Not a layout effect: a `container` that is a ref to an ancestor is set after those.
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- A root's `container` can change with no render to tell of it.
  useEffect(() => {
    const place = marker.current ? placeOf(marker.current) : found;
    if (!place) return;
    const region = regionIn(ownContainer(node) ?? inheritedContainer(node) ?? place.root);
    if (region === joined.current?.region) return;
    joined.current?.leave();
    joined.current = { region, leave: join(region) };
    setFound({ ...place, region });
  });

  useEffect(
    () => () => {
      joined.current?.leave();
      joined.current = undefined;
    },
    [],
  );

  return [found, !found && <template ref={marker} />];
}

function placeOf(marker: Element): Place {
  supplyTokens(marker);
  const { ownerDocument } = marker;
  const root = styledRootOf(marker);
  return {
    root: root === ownerDocument ? ownerDocument.body : (root as ShadowRoot),
    inherited: inheritedAttributes(marker, undefined),
    source: ancestry(marker)[1],
  };
}
