import { useEffect, useRef, useState, type ReactNode } from "react";
import "./others.css";

// Popups as teams often write them. None has a role, and each has a common fault.

/** It closes on any mousedown outside its list, which takes in its own trigger, and it knows nothing of Escape. */
export function SortMenu(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    function closeOnOutsidePress(event: MouseEvent): void {
      if (!list.current?.contains(event.target as Node)) setOpen(false);
    }
    document.addEventListener("mousedown", closeOnOutsidePress);
    return () => document.removeEventListener("mousedown", closeOnOutsidePress);
  }, []);
  return (
    <div className="other-anchor">
      <button className="ttl-button" onClick={() => setOpen(!isOpen)}>
        Sort
      </button>
      {isOpen && (
        <div ref={list} className="other-sheet other-below">
          {["By name", "By attack"].map((order) => (
            <button key={order} className="other-item" onClick={() => setOpen(false)}>
              {order}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

function useEscape(close: () => void): void {
  useEffect(() => {
    const closeOnEscape = (event: KeyboardEvent): unknown => event.key === "Escape" && close();
    document.addEventListener("keydown", closeOnEscape);
    return () => document.removeEventListener("keydown", closeOnEscape);
  });
}

/** The dialog and its hint both listen for Escape, and the focus is never handed back. */
export function NotesDialog(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [hasHint, setHint] = useState(false);
  useEscape(() => setOpen(false));
  useEscape(() => setHint(false));
  return (
    <>
      <button className="ttl-button" onClick={() => setOpen(true)}>
        Notes
      </button>
      {isOpen && (
        <div className="other-backdrop">
          <div className="other-sheet other-dialog">
            <h2>Hunting notes</h2>
            <div className="other-anchor">
              <button className="ttl-button" autoFocus onClick={() => setHint(!hasHint)}>
                Hint
              </button>
              {hasHint && <div className="other-sheet other-below">Aim for the tail.</div>}
            </div>
          </div>
        </div>
      )}
    </>
  );
}

/** Its button frees the page, but its backdrop forgets to. */
export function LockingDialog(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const show = (open: boolean): void => {
    document.body.style.overflow = open ? "hidden" : "";
    setOpen(open);
  };
  useEffect(() => () => void document.body.style.removeProperty("overflow"), []);
  return (
    <>
      <button className="ttl-button" onClick={() => show(true)}>
        Rewards
      </button>
      {isOpen && (
        <div
          className="other-backdrop"
          onClick={({ target, currentTarget }) => target === currentTarget && setOpen(false)}
        >
          <div className="other-sheet other-dialog">
            <h2>Quest rewards</h2>
            <button className="ttl-button" onClick={() => show(false)}>
              Take all
            </button>
          </div>
        </div>
      )}
    </>
  );
}
