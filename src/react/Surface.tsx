import { useState, useSyncExternalStore, type ReactNode } from "react";
import { exitAnimations } from "../dom/exit";
import { isWithin } from "../ttl";
import { useCommitEffect } from "./context";
import type { PopupController } from "./controller";
import type { SurfaceProps } from "./LayerView";
import { Portal } from "./Portal";

interface Showing {
  /** The props of its last open render, which it keeps while it fades. None once it has gone. */
  props: SurfaceProps | undefined;
  open: boolean;
  /** Each opening gets fresh content, even during the last one's exit. */
  opening: number;
}

const neverChanges = () => (): void => {};
const inBrowser = (): boolean => true;
const onServer = (): boolean => false;

/** A popup's box, in a layer over the page, from its opening to the end of its exit animation. */
export function Surface(props: SurfaceProps): ReactNode {
  // One that comes after its popup has mounted is spared the check, whose effect would visit all the popup's siblings.
  const [mayBeOnServer] = useState(() => !props.popup.store.nodes.has(props.popup));
  return mayBeOnServer ? <AfterHydration {...props} /> : <Presence {...props} />;
}

/** The server has no portals, so a popup that starts open there appears after hydration. */
function AfterHydration(props: SurfaceProps): ReactNode {
  const isHydrated = useSyncExternalStore(neverChanges, inBrowser, onServer);
  return isHydrated && <Presence {...props} />;
}

function Presence(props: SurfaceProps): ReactNode {
  const { popup, open } = props;
  const [last, setLast] = useState<Showing>({ props: open ? props : undefined, open, opening: 0 });
  const showing = advance(last, props);
  if (showing !== last) setLast(showing);

  useCommitEffect(() => {
    if (open || !popup.surface) return undefined;
    let isCurrent = true;
    const remove = (): void => {
      if (isCurrent) setLast((now) => ({ ...now, props: undefined }));
    };
    const exits = exitAnimations(popup.surface);
    if (exits.length === 0) remove();
    else void Promise.allSettled(exits.map((animation) => animation.finished)).then(remove);
    return () => {
      isCurrent = false;
    };
  }, [open, popup]);

  const moveHome = (): void => setLast((now) => ({ ...now, opening: now.opening + 1 }));
  return showing.props && <Portal key={showing.opening} {...showing.props} open={open} moveHome={moveHome} />;
}

function advance(last: Showing, props: SurfaceProps): Showing {
  const { open } = props;
  if (open && !last.open) return { props, open, opening: last.opening + 1 };
  if (open) return props === last.props ? last : { ...last, props };
  if (!last.open) return last;
  return { ...last, open, props: holdsControlledPopup(props.popup) ? props : last.props };
}

/** Its owner may be closing that one too. Frozen, it would miss the news, and report to a stale handler. */
function holdsControlledPopup(popup: PopupController): boolean {
  return popup.store.open.some((other) => other !== popup && other.controlled && isWithin(other, popup));
}
