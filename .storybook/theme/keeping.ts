// Where a theme is kept: in a link, in the tab, and in the browser. Each holds it as the same text, its code.
import { fromAddressText, toAddressText } from "../address-text";
import { countChanges, entriesOf, NO_CHANGES, SCHEMES, type Theme } from "./tokens";
import { checkedTheme } from "./values";

export const LINK_PARAMETER = "tokens";
const KEY = "ttl-workbench.theme.v1";
const MOST_KEPT = 20;

export function codeOf(theme: Theme): string {
  const ordered = SCHEMES.map((scheme) => [scheme, Object.fromEntries(entriesOf(theme[scheme]))]);
  return countChanges(theme) === 0 ? "" : toAddressText(Object.fromEntries(ordered));
}

/** Throws if the code is damaged. */
export function themeOf(code: string): Theme {
  if (code === "") return NO_CHANGES;
  const data = fromAddressText(code);
  if (data === undefined) throw new Error("It is damaged, or was cut short.");
  return checkedTheme(data);
}

export interface KeptTheme {
  code: string;
  /** When it was last changed, in milliseconds since 1970. */
  time: number;
}

/** Newest first. */
export function keptThemes(): KeptTheme[] {
  try {
    const list = JSON.parse(localStorage.getItem(KEY) ?? "[]") as Partial<KeptTheme>[];
    return list.filter((each): each is KeptTheme => typeof each.code === "string" && typeof each.time === "number");
  } catch {
    return [];
  }
}

/** Puts a theme first, in place of the one that it was edited from, if any. Throws if the browser refuses. */
export function keep(code: string, editedFrom?: string): void {
  sessionStorage.setItem(KEY, code);
  const others = keptThemes().filter((each) => ![code, editedFrom, ""].includes(each.code));
  localStorage.setItem(KEY, JSON.stringify([{ code, time: Date.now() }, ...others].slice(0, MOST_KEPT)));
}

/** Notes the tab's theme, without making it the one that new tabs begin with. */
export function keepInTab(code: string): void {
  try {
    sessionStorage.setItem(KEY, code);
  } catch {
    // The address still has it.
  }
}

/** The codes that a page may begin with, the most fitting first. */
export function startingCodes(): { source: string; code: string }[] {
  const sources = {
    "in this tab": codeBeforeReload(),
    "in this link": new URLSearchParams(location.search).get(LINK_PARAMETER) || undefined,
    "that this browser kept": keptThemes()[0]?.code,
  };
  return Object.entries(sources).flatMap(([source, code]) => (code === undefined ? [] : [{ source, code }]));
}

/** The address follows a change only after a moment, and those in the tab's history not at all. */
function codeBeforeReload(): string | undefined {
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  try {
    return arrival?.type === "navigate" ? undefined : (sessionStorage.getItem(KEY) ?? undefined);
  } catch {
    return undefined;
  }
}
