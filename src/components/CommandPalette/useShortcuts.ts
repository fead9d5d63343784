import { useEffect, useMemo, useRef } from "react";
import { isComposing, pathOf } from "../../dom/events";
import { dialogAround } from "../../dom/foreign";
import { isPressed, parseHotkey, type Hotkey } from "../../dom/hotkey";
import { pageOf, topModalLayer, type PagePopup } from "../../dom/page";
import { useCommitEffect } from "../../react/context";
import type { PopupController } from "../../react/controller";
import type { Command } from "./types";

/** Where a key with no modifier is text, or type-ahead. */
const TAKES_TEXT = "input,textarea,select,[contenteditable],[role=combobox],[role=menu],[role=listbox]";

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
  const latest = useRef({ opener, shortcuts, run });
  useCommitEffect(() => {
    latest.current = { opener, shortcuts, run };
  });

  useEffect(() => {
    const { document } = popup;
    const view = document.defaultView;
    if (!view) return undefined;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.defaultPrevented || isComposing(event)) return;
      const { opener, shortcuts, run } = latest.current;
      const path = pathOf(event);
      const isMeant = (keys: Hotkey): boolean =>
        isPressed(keys, event, view) && !(isTyping(event) && path.some((element) => element.matches(TAKES_TEXT)));
      // The commands are the page's, and a dialog other than the palette has covered that.
      const modal = topModalLayer(pageOf(document))?.popup;
      const isCovered = modal ? modal !== popup && !holdsPalette(modal, popup) : !!dialogAround(path[0]);
      const command = isCovered
        ? undefined
        : shortcuts.find(({ command, keys }) => !command.disabled && isMeant(keys))?.command;
      const isHotkey = !!opener && isMeant(opener);
      if (!command && !isHotkey) return;
      event.preventDefault();
      if (event.repeat) return;
      if (command) run(command, event);
      else if (popup.ttl > 0) popup.store.ttlDecr(popup, 2, { reason: "shortcut", event });
      else popup.store.makeVisible(popup, { reason: "shortcut", event });
    };
    view.addEventListener("keydown", onKeyDown);
    return () => view.removeEventListener("keydown", onKeyDown);
  }, [popup]);
}

/** Option, and AltGr, which Windows reports as Control with Alt, type letters too. */
function isTyping({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const isCommand = metaKey || (ctrlKey && !altKey);
  const isFunctionKey = /^F\d/.test(key);
  // Had Alt typed something, the key would be that character, and not the plain one.
  const isAltShortcut = altKey && /^[a-z\d]$/i.test(key);
  return !isCommand && !isFunctionKey && !isAltShortcut;
}

function holdsPalette(modal: PagePopup, { parent }: PagePopup): boolean {
  return !!parent && (parent === modal || holdsPalette(modal, parent));
}
