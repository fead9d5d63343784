import { X } from "lucide-react";
import { useLayoutEffect, useRef, type ReactNode } from "react";
import { Hidden } from "../parts/marks";

interface ToastProps {
  /** Read out whenever it changes, and not shown. */
  announcement: string;
  /** Shown until the next change, with a way to undo that. */
  message: string | undefined;
  onUndo: (() => void) | undefined;
  onDismiss: () => void;
}

/** It is exempt, so it stays live and pressable while a modal is open. Dialogs keep clear of it: see toast.css. */
export function Toast({ announcement, message, onUndo, onDismiss }: ToastProps): ReactNode {
  const box = useRef<HTMLElement>(null);
  const focusCameFrom = useRef<HTMLElement | null>(null);
  useLayoutEffect(() => (message && box.current ? reserveRoom(box.current) : undefined), [message]);
  return (
    <aside
      ref={box}
      className="mhr-toast"
      aria-label="Latest change"
      data-ttl-exempt=""
      data-shown={message ? "" : undefined}
      // Its buttons go when pressed, so a press leaves the focus where it was, and a key sends it back there.
      onMouseDown={(event) => event.preventDefault()}
      onFocus={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget)) focusCameFrom.current = relatedTarget as HTMLElement | null;
      }}
      onClick={({ currentTarget }) => currentTarget.contains(document.activeElement) && focusCameFrom.current?.focus()}
    >
      <p role="status">
        {message} <Hidden>{announcement}</Hidden>
      </p>
      {message && (
        <>
          <button type="button" className="ttl-button" onClick={onUndo}>
            Undo that
          </button>
          <button type="button" className="mhr-icon-button" aria-label="Dismiss" onClick={onDismiss}>
            <X />
          </button>
        </>
      )}
    </aside>
  );
}

/** Tells the stylesheet how much of the window's foot the toast takes, until the returned function is called. */
function reserveRoom(toast: HTMLElement): () => void {
  const { style } = toast.ownerDocument.documentElement;
  const measure = (): void => style.setProperty("--mhr-toast-room", `calc(${toast.offsetHeight}px + 1rem)`);
  measure();
  const observer = new ResizeObserver(measure);
  observer.observe(toast);
  return () => {
    observer.disconnect();
    style.removeProperty("--mhr-toast-room");
  };
}
