import { pathOf } from "./events";

/** A key with its modifiers, parsed from text such as "Mod+Shift+K". `Mod` is Command on Apple's systems, else Control. */
export interface Hotkey {
  key: string;
  modifiers: Modifier[];
}

type Modifier = "Mod" | "Control" | "Meta" | "Alt" | "Shift";

const MODIFIERS: Record<string, Modifier> = {
  mod: "Mod",
  ctrl: "Control",
  control: "Control",
  cmd: "Meta",
  meta: "Meta",
  alt: "Alt",
  option: "Alt",
  shift: "Shift",
};

/** `owner` names the component in the error that bad text gets. */
export function parseHotkey(text: string, owner: string): Hotkey {
  // A plus at the very end is the key itself.
  const names = String(text).split(/\s*\+\s*(?=.)/);
  const key = names.pop() ?? "";
  const modifiers = names.flatMap((name) => MODIFIERS[name.toLowerCase()] ?? []);
  if (modifiers.length === names.length && /^(.|[a-z]\w+)$/i.test(key)) return { key, modifiers };
  throw new TypeError(`${owner}: "${text}" is not a shortcut. Join Mod, Ctrl, Alt or Shift to one key, as in "Mod+K".`);
}

export function isApple({ navigator }: Window): boolean {
  return /Mac|iPhone|iPad/.test(navigator.userAgent);
}

/** Its modifiers as they are on this system. */
export function modifiersOf({ modifiers }: Hotkey, view: Window): Modifier[] {
  const mod = isApple(view) ? "Meta" : "Control";
  return modifiers.map((name) => (name === "Mod" ? mod : name));
}

/**
 * The letter or digit that a key stands for when it types another: the digit above a symbol, the Latin letter on a key
 * of another alphabet, or the letter that Option has changed. A French comma is no M, though it lies in M's place.
 */
function plainCharacter({ key, code, keyCode, altKey, ctrlKey }: KeyboardEvent): string | undefined {
  const [, row, inPlace] = /^(Key|Digit)(.)$/.exec(code) ?? [];
  const isChanged = (altKey && !ctrlKey) || /^(?!\p{sc=Latin})[\p{L}\p{M}]+$/u.test(key);
  if (/^[a-z\d]$/i.test(key) || !(isChanged || row === "Digit")) return undefined;
  // The legacy code follows the layout, where `code` tells only of the place.
  const isLetter = keyCode >= 65 && keyCode <= 90;
  return (isLetter ? String.fromCharCode(keyCode) : keyCode > 90 && altKey ? undefined : inPlace)?.toLowerCase();
}

/** How well a key press fits, from 0 for not at all. What was typed beats the key's place, and then Shift decides. */
export function fitOf(hotkey: Hotkey, event: KeyboardEvent, view: Window): number {
  const wanted = hotkey.key.toLowerCase();
  // Autofill sends a keydown with no key.
  const typed = event.key === " " ? "space" : event.key?.toLowerCase();
  const modifiers = modifiersOf(hotkey, view);
  const agrees = (name: Modifier, isHeld: boolean): boolean => isHeld === modifiers.includes(name);
  if (!agrees("Control", event.ctrlKey) || !agrees("Meta", event.metaKey) || !agrees("Alt", event.altKey)) return 0;
  if (agrees("Shift", event.shiftKey)) return typed === wanted ? 3 : Number(plainCharacter(event) === wanted);
  // Whether a symbol or a digit needs Shift depends on the keyboard.
  return typed === wanted && event.shiftKey && /^\P{L}$/u.test(wanted) ? 2 : 0;
}

/** Where a key with no modifier is text, or type-ahead. */
const TAKES_TEXT = "input,textarea,select,[contenteditable],[role=combobox],[role=menu],[role=listbox]";
const EDITS_TEXT = "textarea,[contenteditable],input:not([type=checkbox],[type=radio],[type=button],[type=submit])";

/** Whether the focused field has a use of its own for this key, so that it is no shortcut. */
export function isForField(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  const isIn = (selector: string): boolean => pathOf(event).some((element) => element.matches(selector));
  // AltGr, which Windows reports as Control with Alt, types letters.
  if (metaKey || (ctrlKey && !altKey)) {
    const edits = shiftKey ? /^[vz]$/i : /^[acvxyz]$/i;
    const isEditing =
      /^(Backspace|Delete|Insert|Home|End|Arrow.+)$/.test(key) || edits.test(plainCharacter(event) ?? key);
    return isEditing && isIn(EDITS_TEXT);
  }
  // Had Alt typed something, the key would be that character, and not the plain one.
  const isAltShortcut = altKey && /^[a-z\d]$/i.test(key);
  return !/^F\d/.test(key) && !isAltShortcut && isIn(TAKES_TEXT);
}
