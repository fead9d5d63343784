// What only the browser does, and no simulated event can make it do. Each function gives the reason, if there is one.
import type { DomEvent } from "../../../observe/types";
import { isNative } from "../../../observe/dom/roles";
import { controlOf } from "../../../observe/controls";
import { targetOf } from "../../../observe/events";
import { holds, lineOf, matches } from "../../../observe/tree";

const OWN_WIDGETS = "range date time datetime-local month week color file"
  .split(" ")
  .map((type) => `input[type=${type}]`)
  .join();

export function needOfPress(target: Element): string | undefined {
  return matches(target, OWN_WIDGETS) ? "only the browser works its own sliders and pickers" : undefined;
}

export function needOfKey(key: string, target: Element): string | undefined {
  if (key.endsWith("Tab"))
    return document.querySelector("dialog:modal") ? "only the browser keeps Tab in a native dialog" : undefined;
  if (matches(target, "input[type=number]") && /^Arrow(Up|Down)$/.test(key)) return "only the browser steps a number";
  const isShortcut = /^(Control|Alt|Meta)\+(Shift\+)?(Backspace|Delete|[xyz])$/i.test(key);
  return isShortcut && matches(target, ":read-write")
    ? "only the browser edits text by a shortcut"
    : needOfPress(target);
}

export function needOfPopup({
  type,
  popup,
  cause,
  sighting,
}: Extract<DomEvent, { cause: unknown }>): string | undefined {
  const line = lineOf(popup.surface);
  if (type === "opened" && cause.input.type === "hover" && isShownByHoverRule(line))
    return "only a real pointer shows what :hover shows";
  const isDismissal =
    cause.input.type === "key" ? cause.input.detail === "Escape" : sighting.press?.began === "outside";
  const isByListener = /^(key|pointer|mouse|click)/.test(sighting.culprit?.callback?.event ?? "");
  const isOwn = line.slice(0, 2).some((each) => isNative(each) || matches(each, "dialog"));
  const isByBrowser = type === "closed" && isDismissal && isOwn && !isByListener;
  return isByBrowser ? "the browser closes its own dialogs and popovers only on a real key or press" : undefined;
}

export const FOCUS_IN_DOUBT = "If the focus goes back to the popup's trigger here, this needs real input.";

/**
 * A simulated press moves the focus before a framework has answered its mousedown. A popup that closes then, with the
 * focus in it, may hand the focus back, which it does not after a real press on another control.
 */
export function mayLoseFocus(
  { type, popup, sighting }: Extract<DomEvent, { cause: unknown }>,
  press: { event: Event; focus: Element | null },
): boolean {
  const isOnMousedown = (sighting.culprit?.event ?? sighting.event) === "mousedown";
  const hadFocus = holds(popup.surface, press.focus);
  const isOnControl = sighting.press?.began === "outside" && !!controlOf(targetOf(press.event));
  return type === "closed" && isOnMousedown && hadFocus && isOnControl;
}

function isShownByHoverRule(line: readonly Element[]): boolean {
  const shows = (rule: CSSRule): boolean => {
    const { selectorText = "", style, cssRules = [] } = rule as Partial<CSSStyleRule>;
    const isAboutShowing = !!style && ["display", "visibility", "opacity"].some((name) => style.getPropertyValue(name));
    const isHere = (): boolean => line.some((each) => matches(each, selectorText.replaceAll("&", "*")));
    return (isAboutShowing && selectorText.includes(":hover") && isHere()) || [...cssRules].some(shows);
  };
  const root = line[0]?.getRootNode() as Document | ShadowRoot | undefined;
  // Another origin's rules cannot be read.
  const sheets = [...(root?.styleSheets ?? []), ...(root?.adoptedStyleSheets ?? [])].filter(
    ({ href }) => !href || href.startsWith(`${location.origin}/`),
  );
  return sheets.some(({ cssRules }) => [...cssRules].some(shows));
}
