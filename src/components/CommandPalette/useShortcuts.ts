import { useEffect, useMemo } from "react";
import { isComposing, pathOf } from "../../dom/events";
import { dialogAround } from "../../dom/foreign";
import { fitOf, isForField, parseHotkey } from "../../dom/hotkey";
import { pageOf, topModalLayer, type PagePopup } from "../../dom/page";
import type { PopupController } from "../../react/controller";
import { useLatest } from "../parts/useLatest";
import type { Command } from "./types";

/** Listens for the palette's hotkey and its commands' shortcuts, after the page's own handlers. */
export function useShortcuts(
  popup: PopupController,
  hotkey: string | null,
  commands: readonly Command[],
  run: (command: Command, event: Event) => void,
): void {
  const opener = useMemo(() => (hotkey ? parseHotkey(hotkey, "CommandPalette") : undefined), [hotkey]);
  const shortcuts = useMemo(
    () =>
      commands.flatMap((command) =>
        command.shortcut ? { command, keys: parseHotkey(command.shortcut, "CommandPalette") } : [],
      ),
    [commands],
  );
  const latest = useLatest({ opener, shortcuts, run });

  useEffect(() => {
    const { document } = popup;
    const view = document.defaultView;
    if (!view) return undefined;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.defaultPrevented || isComposing(event) || isForField(event)) return;
      const { opener, shortcuts, run } = latest.current;
      // The commands are the page's, and a dialog other than the palette has covered that.
      const modal = topModalLayer(pageOf(document))?.popup;
      const isCovered = modal ? modal !== popup && !holdsPalette(modal, popup) : !!dialogAround(pathOf(event)[0]);
      const offered = isCovered ? [] : shortcuts.filter(({ command }) => !command.disabled);
      const fits = offered.map(({ keys }) => fitOf(keys, event, view));
      const best = Math.max(...fits, opener ? fitOf(opener, event, view) : 0);
      if (best === 0) return;
      const command = offered[fits.indexOf(best)]?.command;
      event.preventDefault();
      if (event.repeat) return;
      if (command) run(command, event);
      else if (popup.ttl > 0) popup.store.ttlDecr(popup, 2, { reason: "shortcut", event });
      else popup.store.makeVisible(popup, { reason: "shortcut", event });
    };
    view.addEventListener("keydown", onKeyDown);
    return () => view.removeEventListener("keydown", onKeyDown);
  }, [popup, latest]);
}

function holdsPalette(modal: PagePopup, { parent }: PagePopup): boolean {
  return !!parent && (parent === modal || holdsPalette(modal, parent));
}
