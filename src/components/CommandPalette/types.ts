import type { ReactElement, ReactNode } from "react";
import type { ClassNames, PopupProps, SurfaceAttributes } from "../types";

/** One row of a CommandPalette. */
export interface Command {
  /** Plain text. It is shown and searched. */
  label: string;
  /** Called when it is chosen, or its shortcut is pressed. */
  onSelect?: (() => void) | undefined;
  /** Tells it from another with the same label and group. */
  id?: string | number | undefined;
  /** Commands with the same group are gathered under that heading. */
  group?: string | undefined;
  /** Further words that find it. */
  keywords?: readonly string[] | undefined;
  /** Such as "Mod+Shift+U". It is shown, and runs the command from anywhere on the page. */
  shortcut?: string | undefined;
  /** Shown before the label. */
  icon?: ReactNode;
  /** Shown after the label, in a quieter colour. */
  description?: ReactNode;
  /** It is shown, but cannot be run. */
  disabled?: boolean | undefined;
  /**
   * Whether choosing it closes the palette. If not, the search text is emptied, as for a further page of commands.
   * @default true
   */
  closeOnSelect?: boolean | undefined;
}

export interface CommandPaletteProps extends PopupProps, Omit<SurfaceAttributes, "children" | "onSelect"> {
  /** What can be done. The best matches for the typed text come first. Above 100, only those in view are rendered. */
  commands?: readonly Command[] | undefined;
  /** Fetches further results for the typed text, which follow the commands. A late answer never wins. */
  search?: ((text: string, request: { signal: AbortSignal }) => PromiseLike<readonly Command[]>) | undefined;
  /**
   * How long typing must pause before `search` is called, in milliseconds.
   * @default 200
   */
  searchDelay?: number | undefined;
  /** Scores a command for the typed text, the higher the better and 0 for no match. `false` lists them all, as given. */
  filter?: ((command: Command, text: string) => number | boolean) | false | undefined;
  /** Called with any command that is run, after its own `onSelect`. */
  onSelect?: ((command: Command) => void) | undefined;
  /** Called with the search text as the user types, and with "" when the palette closes. */
  onInputChange?: ((text: string) => void) | undefined;
  /**
   * The key that opens and closes it, or `null` for none. `Mod` is Command on Apple's systems, and Control elsewhere.
   * @default "Mod+K"
   */
  hotkey?: string | null | undefined;
  /** An element that opens it, besides the hotkey. */
  trigger?: ReactElement | undefined;
  /**
   * The hint in the search field, and that field's accessible name.
   * @default "Type a command or search…"
   */
  placeholder?: string | undefined;
  /**
   * Whether commands that you fetch yourself are on their way.
   * @default false
   */
  loading?: boolean | undefined;
  /**
   * Shown while results are on their way, if there is nothing to list yet.
   * @default "Searching…"
   */
  loadingMessage?: ReactNode;
  /**
   * Shown when nothing matches.
   * @default "No results"
   */
  emptyMessage?: ReactNode;
  /**
   * Words the row that tells of a failed `search`, and tries again.
   * @default () => "Could not search. Try again"
   */
  errorLabel?: ((error: unknown) => string) | undefined;
  /**
   * Words the number of results for screen readers.
   * @default (count) => count === 1 ? "1 result" : `${count} results`
   */
  countMessage?: ((count: number) => string) | undefined;
  /**
   * The accessible name of the close button, or `null` for no button.
   * @default "Close"
   */
  closeLabel?: string | null | undefined;
  /** Renders the content of a command's row. */
  renderCommand?: ((command: Command, state: { active: boolean }) => ReactNode) | undefined;
  /** Stays in view under the list, such as a key to the keys. */
  footer?: ReactNode;
  /** Classes for its parts. `className` goes to the dialog itself. */
  classNames?: ClassNames<"backdrop" | "input" | "list" | "group" | "option" | "message" | "footer"> | undefined;
}
