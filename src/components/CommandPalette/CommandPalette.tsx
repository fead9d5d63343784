import { forwardRef, useMemo } from "react";
import { focusInto } from "../../dom/focus";
import { modalLayer } from "../../react/behaviours";
import type { WithHandle } from "../../react/refs";
import { Surface } from "../../react/Surface";
import { toggleProps, useTrigger, withProps } from "../../react/trigger";
import { useController } from "../../react/useController";
import { classOf, domProps } from "../parts/props";
import type { OpenChangeDetails, SurfaceAttributes, TtlHandle } from "../types";
import { checked } from "./checked";
import { Finder } from "./Finder";
import type { Command, CommandPaletteProps } from "./types";
import { useShortcuts } from "./useShortcuts";

/** A modal that finds and runs commands. Its list is part of it, so one Escape closes it. */
export const CommandPalette: WithHandle<CommandPaletteProps> = /* @__PURE__ */ forwardRef<
  TtlHandle,
  CommandPaletteProps
>(function CommandPalette(props, ref) {
  const {
    commands: _commands,
    hotkey = "Mod+K",
    trigger,
    onSelect,
    onInputChange,
    classNames,
    ...others
  } = domProps(props);
  const { search, searchDelay, filter, placeholder, loading, renderCommand, footer, ...words } = others;
  const { loadingMessage, emptyMessage, errorLabel, countMessage, closeLabel, ...rest } = words;
  const commands = useMemo(() => checked(props.commands ?? [], "commands"), [props.commands]);

  function onOpenChange(isOpen: boolean, details: OpenChangeDetails): void {
    props.onOpenChange?.(isOpen, details);
    if (!isOpen) onInputChange?.("");
  }

  const name = rest["aria-label"] ?? "Commands";
  const [popup, open, hasOpened] = useController({ ...props, onOpenChange }, ref, "modal", name, {
    opensAnywhere: true,
  });
  const id = rest.id ?? popup.id;
  const triggerElement = useTrigger(popup, trigger, toggleProps(popup, open, "dialog", id));

  function run(command: Command, event: Event): void {
    // First, so that the page is no longer inert when the command moves the focus there.
    if (command.closeOnSelect !== false) popup.store.ttlDecr(popup, 2, { reason: "pick", event });
    command.onSelect?.();
    onSelect?.(command);
  }
  useShortcuts(popup, hotkey, commands, run);

  const attributes: SurfaceAttributes = {
    id,
    role: "dialog",
    "aria-modal": true,
    "aria-label": rest["aria-labelledby"] ? undefined : name,
    tabIndex: -1,
    className: "ttl-surface ttl-dialog ttl-palette",
  };
  return (
    <>
      {triggerElement}
      {hasOpened && (
        <Surface
          {...withProps(rest, attributes)}
          popup={popup}
          open={open}
          behaviour={modalLayer(classOf("ttl-backdrop ttl-palette-backdrop", classNames?.backdrop))}
          takeFocus={focusInto}
        >
          <Finder popup={popup} palette={props} commands={commands} run={run} />
        </Surface>
      )}
    </>
  );
});
