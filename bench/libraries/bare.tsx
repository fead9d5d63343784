import { useEffect, useRef, useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import "./peers.css";
import type { BoxProps } from "./types";

/** The least that React can do: a portal that closes on a press outside or Escape. It has no focus, ARIA or placement. */
export function Popover({ children }: BoxProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button className="popover-trigger" onClick={() => setOpen(true)}>
        Details
      </button>
      {open && <Box onClose={setOpen}>{children}</Box>}
    </>
  );
}

function Box({ children, onClose }: BoxProps & { onClose: (open: false) => void }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    const onPress = ({ target }: Event): void => {
      if (!box.current?.contains(target as Node)) onClose(false);
    };
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === "Escape") onClose(false);
    };
    document.addEventListener("pointerdown", onPress, { signal: listening.signal });
    document.addEventListener("keydown", onKey, { signal: listening.signal });
    return () => listening.abort();
  }, [onClose]);
  return createPortal(
    <div ref={box} className="popover" style={{ position: "fixed", top: 300, left: 300 }}>
      {children}
    </div>,
    document.body,
  );
}
