import { useEffect, useRef, useState, type ReactNode } from "react";
import { applyGlobals } from "../../../.storybook/toolbars";
import { frameAddress, READY_EVENT, type FrameSettings } from "../frame/address";
import "./example.css";
import { useLook } from "./useLook";

interface FrameProps extends FrameSettings {
  /** Until then it is a picture: it takes no focus, no Tab and no swipe, though a modal may be open in it. */
  isLive: boolean;
  onReady?: ((page: Document) => void) | undefined;
}

/** An example in a page of its own, which follows the toolbars. */
export function Frame({ isLive, onReady, ...settings }: FrameProps): ReactNode {
  const look = useLook();
  const frame = useRef<HTMLIFrameElement>(null);
  // A new address would load it again, so later changes go to its root element.
  const [address] = useState(() => frameAddress(settings, look));
  const [page, setPage] = useState<Document>();

  useEffect(() => {
    const element = frame.current;
    const ready = (): void => setPage(element?.contentDocument ?? undefined);
    element?.addEventListener(READY_EVENT, ready);
    return () => element?.removeEventListener(READY_EVENT, ready);
  }, []);
  useEffect(() => page && onReady?.(page), [page, onReady]);
  useEffect(() => page && applyGlobals(look, page.documentElement), [page, look]);
  useEffect(() => void page?.documentElement.toggleAttribute("inert", !isLive), [page, isLive]);

  return (
    <iframe
      ref={frame}
      className="docs-frame"
      title={`Example: ${settings.example}`}
      src={address}
      loading="lazy"
      inert={!(isLive && page)}
      aria-busy={!page}
      data-ttl-theme={look.theme}
    />
  );
}
