import { closest, matches } from "./tree";

const ROLES = "button checkbox combobox link menuitem menuitemcheckbox menuitemradio option radio slider switch tab";
export const CONTROL: string = [
  "a[href], button, input, select, summary, textarea",
  ...ROLES.split(" ").map((role) => `[role=${role}]`),
].join();

/** The button, field or item that `element` is part of. */
export function controlOf(element: Element): Element | null {
  const control = closest(element, CONTROL);
  return control && !posesAsButton(control) ? control : null;
}

/** The elements that label `element`. */
export function labelsOf(element: Element): Element[] {
  const root = element.getRootNode() as Document | ShadowRoot;
  const ids = element.getAttribute("aria-labelledby")?.split(" ") ?? [];
  return [...((element as HTMLInputElement).labels ?? []), ...ids.flatMap((id) => root.getElementById?.(id) ?? [])];
}

/** A backdrop, and the box inside it, may have a button's role only so that a linter allows their click handlers. */
export function posesAsButton(element: Element): boolean {
  const isBackdrop = (each: Element | null): boolean =>
    !!each &&
    matches(each, "div[role=button]") &&
    each.clientWidth > innerWidth * 0.9 &&
    each.clientHeight > innerHeight * 0.9;
  return matches(element, "div[role=button]") && (isBackdrop(element) || isBackdrop(element.parentElement));
}
