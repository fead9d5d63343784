import { createContext, useContext, useRef, useState, type Context, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { findContainer, inheritedAttributes, type Container } from "../dom/home";
import { openerIn } from "../dom/return-focus";
import { ancestry } from "../dom/tree";
import { useCommitEffect } from "./context";
import type { PopupController } from "./controller";
import { LayerView, type SurfaceProps } from "./LayerView";
import { inheritedContainer, ownContainer } from "./settings";

interface Home {
  container: Container;
  /** The attributes that the layer carries over. */
  inherited: Record<string, string | undefined>;
  /** The element whose tokens the layer takes. */
  source: Element | undefined;
  /** The `container` prop that it was found with. */
  requested: Container | undefined;
  /** Set until an element shows where the popup is in the page. */
  isGuess: boolean;
}

/** The home of the layer that a popup is rendered in. */
const OuterHome: Context<Home | undefined> = /* @__PURE__ */ createContext<Home | undefined>(undefined);

/**
 * Renders a layer where its popup lives. With no trigger to go by, it guesses, so that the content is there in the
 * first commit, and checks the guess against a marker that it renders in place for that one commit.
 */
export function Portal({ moveHome, ...props }: SurfaceProps & { moveHome: () => void }): ReactNode {
  const { popup, open } = props;
  const outer = useContext(OuterHome);
  const marker = useRef<HTMLTemplateElement>(null);
  const [home, setHome] = useState(() =>
    popup.trigger ? findHome(popup, popup.trigger) : guessHome(popup, outer?.container),
  );

  function checkGuess(): Home | undefined {
    const place = popup.trigger ?? marker.current;
    return home.isGuess && place ? findHome(popup, place) : undefined;
  }
  const isHome = (): boolean => (checkGuess() ?? home).container === home.container;

  useCommitEffect(() => {
    // What it inherits comes through the layer that it is in, so that one settles first.
    const found = outer?.isGuess ? undefined : checkGuess();
    if (!found) return;
    setHome(found);
    popup.layer?.reposition?.();
  });

  useCommitEffect(() => {
    if (!open || !(popup.props.container ?? home.requested)) return;
    // A ref to an ancestor, or to a later element, is set only after this effect.
    queueMicrotask(() => {
      if (ownContainer(popup) !== home.requested) moveHome();
    });
  });

  const layer = (
    <OuterHome.Provider value={home}>
      <LayerView
        {...props}
        container={home.container}
        inherited={home.inherited}
        source={home.source}
        isHome={isHome}
        moveHome={moveHome}
      />
    </OuterHome.Provider>
  );
  return (
    <>
      {home.isGuess && <template ref={marker} />}
      {createPortal(layer, home.container)}
    </>
  );
}

function findHome(popup: PopupController, place: Element): Home {
  const requested = ownContainer(popup);
  const opener = openerIn(place.ownerDocument);
  return {
    container: requested ?? findContainer(popup, { place, opener, preferred: inheritedContainer(popup) }),
    inherited: inheritedAttributes(place, popup.trigger ? undefined : opener),
    source: ancestry(place)[1],
    requested,
    isGuess: false,
  };
}

function guessHome(popup: PopupController, outer: Container | undefined): Home {
  const document = outer?.ownerDocument ?? popup.document;
  const home = findHome(popup, openerIn(document) ?? document.body);
  return { ...home, container: home.requested ?? outer ?? home.container, source: undefined, isGuess: true };
}
