import { observe, type SeenPopup } from "../observe";
import { CONTROL } from "../observe/controls";
import { nameOfControl, shorten } from "../observe/names";
import { hasLayout } from "../observe/on-screen";
import { holds, isElement } from "../observe/tree";
import { describeElement } from "../checks/input/describe";
import type { MatcherOptions } from "./matchers";
import { loadTestLibrary } from "./storybook-test";
import { traceLog } from "./trace-log";
import { poll } from "../checks/input/waiting";

/** A popup's name or its trigger's, a pattern for either, or an element of its trigger or box. */
export type AnyPopupQuery = string | RegExp | Element;

/** How long a popup that is on its way in or out is given to finish, before it is judged as it is. */
const SETTLING_MS = 1000;

/** Waits for a popup of any library to be open. With no argument, any popup will do. */
export function expectOpen(popup?: AnyPopupQuery, options?: MatcherOptions): Promise<void> {
  return match("open", popup, options);
}

/** Waits for a popup of any library to have closed. With no argument, every popup must have. */
export function expectClosed(popup?: AnyPopupQuery, options?: MatcherOptions): Promise<void> {
  return match("closed", popup, options);
}

async function match(
  wanted: "open" | "closed",
  query: AnyPopupQuery | undefined,
  { timeout }: MatcherOptions = {},
): Promise<void> {
  if (query !== undefined && typeof query !== "string" && !(query instanceof RegExp) && !isElement(query)) {
    throw new TypeError(`Expected a popup's name, trigger or box, but got ${String(query)}.`);
  }
  const { expect } = await loadTestLibrary();
  const observer = observe();
  const open = (): SeenPopup[] => (observer.look(), observer.popups().filter(({ ttl }) => ttl > 0));
  const state = (): string =>
    open().some((popup) => query === undefined || isMeant(popup, query)) ? "open" : "closed";
  // A popup that is fading out is still on screen, and one that is about to open is not yet.
  if (hasLayout()) await poll(() => observer.isSettled, Math.min(SETTLING_MS, timeout ?? Infinity));
  await poll(() => state() === wanted, timeout);

  const subject =
    query === undefined ? "the popups" : isElement(query) ? `the popup of ${describeElement(query)}` : quote(query);
  const names = open().map(({ name }) => quote(name));
  const whatIsOpen = names.length > 0 ? `Open now: ${names.join(", ")}.` : "No popup is open.";
  // A misspelt name would otherwise always be closed.
  if (wanted === "closed" && query !== undefined && !isElement(query) && !isKnown(query)) {
    throw new Error(`No popup or trigger named ${subject} has been seen in this story. ${whatIsOpen}`);
  }
  const actual = state();
  await expect(
    actual,
    actual === wanted ? subject : `Expected ${subject} to be ${wanted}. ${whatIsOpen}\n\n${subject}`,
  ).toBe(wanted);
}

function isMeant({ name, trigger, surface, inferred }: SeenPopup, query: AnyPopupQuery): boolean {
  if (!isElement(query))
    return isNamed(name, query) || (!!inferred && !!trigger && isNamed(nameOfControl(trigger), query));
  // The element with the dialog's role may be a wrapper round the box, and a list may lie inside it.
  const isItsBox = query.matches("dialog, [role], [popover]") && (holds(query, surface) || isListIn(surface, query));
  return query === surface || isItsBox || holds(trigger, query);
}

function isListIn(surface: Element | null, element: Element): boolean {
  return element.matches("[role=listbox], [role=menu], [role=tooltip]") && holds(surface, element);
}

function isNamed(name: string, query: string | RegExp): boolean {
  return typeof query === "string" ? name === query || name === shorten(query) : name.search(query) >= 0;
}

function isKnown(query: string | RegExp): boolean {
  const names = [...observe().popups(), ...traceLog.read()].map(({ name }) => name);
  if ([...names, ...traceLog.inferredNames()].some((name) => isNamed(name, query))) return true;
  return [...document.querySelectorAll(CONTROL)].some((control) => isNamed(nameOfControl(control), query));
}

function quote(name: string | RegExp): string {
  return typeof name === "string" ? `"${name}"` : String(name);
}
