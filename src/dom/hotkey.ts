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

/** The letter or digit that a US keyboard has in this key's place. */
function characterInPlace({ code }: KeyboardEvent): string | undefined {
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1]?.toLowerCase();
}

export function isPressed(hotkey: Hotkey, event: KeyboardEvent, view: Window): boolean {
  const wanted = hotkey.key.toLowerCase();
  // Autofill sends a keydown with no key.
  const typed = event.key === " " ? "space" : event.key?.toLowerCase();
  // In another alphabet, or with Option, a letter's key types something else. Its place on the keyboard still tells.
  const key = /^[a-z]$/.test(typed) ? typed : (characterInPlace(event) ?? typed);
  // Whether a symbol needs Shift depends on the keyboard.
  const isSymbol = /^[^a-z\d]$/.test(wanted);
  const held = {
    Control: event.ctrlKey,
    Meta: event.metaKey,
    Alt: event.altKey,
    ...(!isSymbol && { Shift: event.shiftKey }),
  };
  const modifiers: string[] = modifiersOf(hotkey, view);
  return (
    (typed === wanted || key === wanted) &&
    Object.entries(held).every(([name, isHeld]) => isHeld === modifiers.includes(name))
  );
}
