import { useEffect } from "react";

/** Ctrl or ⌘ with Z undoes, and with Shift+Z or Y redoes. A text field keeps these keys for its own text. */
export function useUndoKeys(onUndo: (() => void) | undefined, onRedo: (() => void) | undefined): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return;
      const key = event.key.toLowerCase();
      if (key !== "z" && key !== "y") return;
      if (
        event.target instanceof Element &&
        event.target.matches("input:not([type=checkbox]), textarea, [contenteditable]")
      )
        return;
      event.preventDefault();
      (key === "y" || event.shiftKey ? onRedo : onUndo)?.();
    }
    document.addEventListener("keydown", onKeyDown);
    return () => document.removeEventListener("keydown", onKeyDown);
  }, [onUndo, onRedo]);
}
