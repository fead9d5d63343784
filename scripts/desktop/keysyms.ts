const KEYSYMS: Record<string, string> = {
  Alt: "Alt_L",
  ArrowDown: "Down",
  ArrowLeft: "Left",
  ArrowRight: "Right",
  ArrowUp: "Up",
  Backspace: "BackSpace",
  ContextMenu: "Menu",
  Control: "Control_L",
  ControlOrMeta: "Control_L",
  Enter: "Return",
  Meta: "Super_L",
  PageDown: "Next",
  PageUp: "Prior",
  Shift: "Shift_L",
  Space: "space",
  "\n": "Return",
};

/** Playwright's name for a key or a chord, such as "Shift+Tab", as the names that X has for its keys. */
export function keysymsOf(chord: string): string[] {
  // A plus is a separator unless it is the key itself, as in "Shift++".
  return chord.split(/(?<=[^+])\+/).map((name) => {
    const key = /^(Key[A-Z]|Digit\d)$/.test(name) ? name.slice(-1).toLowerCase() : name;
    const isCharacter = /^.$/u.test(key);
    return KEYSYMS[key] ?? (isCharacter ? `U${key.codePointAt(0)?.toString(16).padStart(4, "0")}` : key);
  });
}
