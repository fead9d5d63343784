import {
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type FocusEvent,
  type HTMLAttributes,
  type ReactNode,
  type SyntheticEvent,
} from "react";
import { createPortal } from "react-dom";
import type { Stop } from "../dom/events";
import { exitAnimations } from "../dom/exit";
import {
  focusAfter,
  focusFirst,
  moveQuietly,
  returnFocus,
  returnTargets,
  tabStops,
  type FocusTargets,
} from "../dom/focus";
import { pageOf } from "../dom/page";
import { ParentContext, useCommitEffect } from "./context";
import type { PopupController } from "./controller";

/** What makes a layer a modal, or anchors it. Passed in, so that a bundle holds only the kinds that it uses. */
export interface LayerBehaviour {
  className: string;
  /** What the layer needs in order to work, with or without the stylesheet. */
  style: CSSProperties;
  /** Runs before the popup is in the document. What it returns runs once the popup is there, and open. */
  prepare(): (layer: HTMLElement) => Stop | undefined;
  /** When this changes, the behaviour starts again. */
  key?: unknown;
}

export interface SurfaceProps extends HTMLAttributes<HTMLDivElement> {
  popup: PopupController;
  open: boolean;
  behaviour: LayerBehaviour;
  /** Moves the focus in. Without it the focus stays on the trigger, as for a listbox or a tooltip. */
  takeFocus?: ((surface: HTMLElement) => void) | undefined;
}

/** A portal leaves its trigger's ancestors behind, so these are carried over. */
const INHERITED = ["dir", "lang", "data-ttl-theme", "data-ttl-density", "data-ttl-motion"];
const GUARD_STYLE: CSSProperties = { position: "fixed", outline: 0 };

/** Whether a popup has anything to render besides its trigger: it is open, or may be playing its exit. */
export function hasOpened(popup: PopupController, open: boolean): boolean {
  return open || (popup.surface !== null && !popup.leavesAtOnce);
}

/** A popup's box, in a layer at the end of the page, from its opening to the end of its exit animation. */
export function Surface(props: SurfaceProps): ReactNode {
  return <Presence key={props.popup.openings} {...props} />;
}

function Presence(props: SurfaceProps): ReactNode {
  const { popup, open } = props;
  // A popup that starts open waits one commit: the server has no portals, and its parent must be placed first.
  const [present, setPresent] = useState(open && popup.store.nodes.has(popup));

  useCommitEffect(() => {
    if (open) return setPresent(true);
    const exits = exitAnimations(popup.surface);
    if (exits.length === 0) return setPresent(false);
    let current = true;
    void Promise.allSettled(exits.map((animation) => animation.finished)).then(() => current && setPresent(false));
    return () => void (current = false);
  }, [open, popup]);

  return present && <Layer {...props} />;
}

function Layer({ popup, open, behaviour, takeFocus, children, ...rest }: SurfaceProps): ReactNode {
  const state = open ? "open" : "closed";
  const layerRef = useRef<HTMLDivElement>(null);
  const [{ container, inherited, returnTo, surfaceRef, claim }] = useState(() => prepareLayer(popup));
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- `key` stands for all that the behaviour depends on.
  const start = useMemo(() => behaviour.prepare(), [behaviour.key]);
  useCommitEffect(() => (open && layerRef.current ? start(layerRef.current) : undefined), [open, start]);

  useCommitEffect(() => {
    const layer = layerRef.current;
    if (!layer) return undefined;
    if (!open) {
      // While it fades it must take no gesture and no focus, and be gone for a screen reader.
      layer.setAttribute("inert", "");
      if (popup.kind !== "tooltip") returnFocus(document, returnTo);
      return undefined;
    }
    moveQuietly(document, () => popup.surface && takeFocus?.(popup.surface));
    // Unmounted while open. React is still removing elements, so the focus waits.
    return () =>
      queueMicrotask(() => !layer.isConnected && popup.kind !== "tooltip" && returnFocus(document, returnTo));
  }, [open]);

  const guard = (edge: "start" | "end"): ReactNode =>
    takeFocus &&
    open && <span tabIndex={0} style={GUARD_STYLE} onFocus={(event) => leave(popup, edge, event, returnTo)} />;

  return createPortal(
    <div
      ref={layerRef}
      className={behaviour.className}
      style={behaviour.style}
      data-ttl-layer=""
      data-state={state}
      aria-hidden={open ? undefined : true}
      onMouseDown={keepFocusOnBackdrop}
      {...inherited}
    >
      {guard("start")}
      <div
        {...rest}
        ref={surfaceRef}
        data-state={state}
        onPointerDownCapture={(event) => claim(event, rest.onPointerDownCapture)}
        onPointerUpCapture={(event) => claim(event, rest.onPointerUpCapture)}
        onFocusCapture={(event) => claim(event, rest.onFocusCapture)}
      >
        <ParentContext.Provider value={popup}>{children}</ParentContext.Provider>
      </div>
      {guard("end")}
    </div>,
    container,
  );
}

function keepFocusOnBackdrop(event: SyntheticEvent): void {
  if (event.target === event.currentTarget) event.preventDefault();
}

function prepareLayer(popup: PopupController) {
  const returnTo = popup.returnTo ?? returnTargets(popup, document);
  const origin = popup.trigger ?? returnTo.find((element) => element?.isConnected);
  let own: HTMLElement | null = null;
  return {
    returnTo,
    // The browser makes everything outside a native modal dialog inert, and paints its top layer over ours.
    container: origin?.closest("dialog[open],[popover]") ?? document.fullscreenElement ?? document.body,
    inherited: Object.fromEntries(
      INHERITED.map((name) => [name, origin?.closest(`[${name}]:not(html)`)?.getAttribute(name)]),
    ),
    surfaceRef: (element: HTMLElement | null): void => {
      // The controller keeps this attribute up to date from here on.
      element?.setAttribute("data-ttl", `${popup.ttl}`);
      if (element) pageOf(document).surfaces.set(element, popup);
      if (element || popup.surface === own) popup.surface = element;
      own = element;
    },
    claim: <Event extends SyntheticEvent>(event: Event, theirs: ((event: Event) => void) | undefined): void => {
      popup.claim(event);
      theirs?.(event);
    },
  };
}

/** Tab has run off an edge of the surface. A modal wraps around; any other popup closes and lets it go on. */
function leave(popup: PopupController, edge: "start" | "end", event: FocusEvent, returnTo: FocusTargets): void {
  const { surface } = popup;
  if (!surface?.parentElement) return;
  if (popup.kind === "modal") {
    const stops = tabStops(surface);
    const backwards = surface.contains(event.relatedTarget) === (edge === "start");
    focusFirst([...(backwards ? stops.reverse() : stops), surface], false);
    return;
  }
  if (popup.closeOnOutside !== false) popup.close("focus-out", event);
  const origin = returnTo.find((element) => element?.isConnected);
  if (edge === "start" || !origin || !focusAfter(origin, surface.parentElement)) focusFirst(returnTo);
}
