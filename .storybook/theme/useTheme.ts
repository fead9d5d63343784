import { useSyncExternalStore } from "react";
import { themeStore, type ThemeState } from "./store";

export function useTheme(): ThemeState {
  const { subscribe, get } = themeStore();
  return useSyncExternalStore(subscribe, get);
}
