import { browserStorage } from "../views";

type Setting = "theme" | "last-build";
const keyOf = (setting: Setting): string => `ttl-workbench.builder.${setting}.v1`;

export function recall(setting: Setting): string {
  return browserStorage().getItem(keyOf(setting)) ?? "";
}

export function remember(setting: Setting, value: string): void {
  try {
    browserStorage().setItem(keyOf(setting), value);
  } catch {
    // These are conveniences: with storage full, the build is still in the address bar.
  }
}
