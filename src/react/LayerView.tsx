import { useMemo, useState, type CSSProperties, type HTMLAttributes, type ReactNode, type SyntheticEvent } from "react";
import { carryTokens, type Container } from "../dom/home";
import { Layer } from "../dom/layer";
import { tabPast, type Edge } from "../dom/tab-edges";
import { isModal } from "../ttl";
import type { LayerBehaviour } from "./behaviours";
import { layerHandlers } from "./boundary";
import { ParentContext, useCommitEffect } from "./context";
import type { PopupController } from "./controller";
import { inheritedContainer, ownContainer } from "./settings";

export interface SurfaceProps extends HTMLAttributes<HTMLDivElement> {
  popup: PopupController;
  open: boolean;
  behaviour: LayerBehaviour;
  /** Moves the focus in. Without it the focus stays on the trigger, as for a listbox or a tooltip. */
  takeFocus?: ((surface: HTMLElement) => void) | undefined;
}

interface LayerViewProps extends SurfaceProps {
  container: Container;
  inherited: Record<string, string | undefined>;
  source: Element | undefined;
  /** False if the layer turns out to belong elsewhere, and is about to be rendered there. */
  isHome: () => boolean;
  /** Renders the popup anew, wherever it now belongs. */
  moveHome: () => void;
}

const GUARD_STYLE: CSSProperties = { position: "fixed", outline: 0 };

/** The markup of a layer: the surface, between two guards that catch Tab. */
export function LayerView(props: LayerViewProps): ReactNode {
  const { popup, open, behaviour, takeFocus, container, inherited, source, isHome, moveHome, children, ...rest } =
    props;
  const state = open ? "open" : "closed";
  const [{ layer, handlers, setLayer, setSurface }] = useState(() => prepareLayer(popup, container, moveHome));
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- `key` stands for all that the behaviour depends on.
  const start = useMemo(() => behaviour.prepare(container.ownerDocument), [behaviour.key]);

  useCommitEffect(() => source && carryTokens(source, layer.element), [layer, source]);
  useCommitEffect(() => layer.behave(start), [layer, start]);
  useCommitEffect(() => {
    if (!open) return layer.fade();
    return isHome() ? layer.enter(takeFocus) : undefined;
  }, [layer, open]);

  const claim = <Event extends SyntheticEvent>(event: Event, theirs: ((event: Event) => void) | undefined): void => {
    popup.claim(event);
    theirs?.(event);
  };
  const guard = (edge: Edge): ReactNode => {
    if (!takeFocus || !open) return null;
    return <span tabIndex={0} style={GUARD_STYLE} onFocus={(event) => tabPast(popup, edge, event.nativeEvent)} />;
  };

  return (
    <div
      ref={setLayer}
      className={behaviour.className}
      style={behaviour.style}
      data-ttl-layer=""
      data-state={state}
      aria-hidden={open ? undefined : true}
      {...handlers}
      {...inherited}
    >
      {guard("start")}
      <div
        {...rest}
        ref={setSurface}
        data-state={state}
        onPointerDownCapture={(event) => claim(event, rest.onPointerDownCapture)}
        onPointerUpCapture={(event) => claim(event, rest.onPointerUpCapture)}
        onFocusCapture={(event) => claim(event, rest.onFocusCapture)}
      >
        <ParentContext.Provider value={popup}>{children}</ParentContext.Provider>
      </div>
      {guard("end")}
    </div>
  );
}

function prepareLayer(popup: PopupController, container: Container, onLost: () => void) {
  // A modal that is given a container may be meant to stay within it.
  const isConfined = isModal(popup) && container === (ownContainer(popup) ?? inheritedContainer(popup));
  const needsLift = container !== container.ownerDocument.body && !isConfined;
  const layer = new Layer(popup, container, { needsLift, onLost });
  let own: HTMLElement | null = null;
  return {
    layer,
    handlers: layerHandlers(popup),
    setLayer: (element: HTMLElement | null): void => {
      if (element) layer.element = element;
    },
    setSurface: (element: HTMLElement | null): void => {
      // The controller keeps this attribute up to date from here on.
      element?.setAttribute("data-ttl", `${popup.ttl}`);
      if (element || popup.surface === own) popup.setSurface(element);
      own = element;
    },
  };
}
