import { cssOf } from "./css";
import { codeOf, keep, keepInTab, startingCodes, themeOf } from "./keeping";
import { NO_CHANGES, type Theme } from "./tokens";

export interface ThemeState {
  theme: Theme;
  /** Why a theme could not be opened or kept. */
  problem?: string | undefined;
}

export interface ThemeStore {
  get: () => ThemeState;
  subscribe: (listener: () => void) => () => void;
  /** One more step in the work on this theme. */
  edit: (theme: Theme) => void;
  /** Begins on another theme. The present one stays among those that are kept. */
  replace: (theme: Theme) => void;
}

const STORE: unique symbol = Symbol.for("ttl-workbench.theme");
type Holder = Window & { [STORE]?: ThemeStore };

/** Storybook's window, its canvas and the examples in that share the store of the outermost. */
export function themeStore(): ThemeStore {
  let holder: Holder = window;
  while (!holder[STORE] && holder.frameElement) holder = holder.parent;
  return holder[STORE] ?? ((window as Holder)[STORE] = createStore());
}

function firstState(): ThemeState {
  let problem: string | undefined;
  for (const { source, code } of startingCodes()) {
    try {
      return { theme: themeOf(code), problem };
    } catch (error) {
      problem ??= `The theme ${source} was not opened. ${(error as Error).message}`;
    }
  }
  return { theme: NO_CHANGES, problem };
}

function createStore(): ThemeStore {
  let state = firstState();
  const listeners = new Set<() => void>();
  keepInTab(codeOf(state.theme));

  function change(theme: Theme, editedFrom?: string): void {
    state = { theme };
    try {
      keep(codeOf(theme), editedFrom);
    } catch {
      state = { theme, problem: "This browser will not keep the theme. Download it, or copy its link." };
    }
    for (const listener of listeners) listener();
  }
  return {
    get: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    edit: (theme) => change(theme, codeOf(state.theme)),
    replace: (theme) => change(theme),
  };
}

/** Keeps this page under the theme for as long as it lasts. Returns the element, whose `media` can switch it off. */
export function followTheme(): HTMLStyleElement {
  const { get, subscribe } = themeStore();
  const style = document.head.appendChild(document.createElement("style"));
  const show = (): void => void (style.textContent = cssOf(get().theme));
  show();
  const stop = subscribe(show);
  addEventListener("pagehide", ({ persisted }) => persisted || stop());
  return style;
}
