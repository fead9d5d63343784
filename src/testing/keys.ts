/** Playwright's name for a key or a chord, such as "Shift+Tab", in the notation of `userEvent.keyboard`. */
export function chordToUserEvent(chord: string, isMac: boolean): string {
  // A plus is a separator unless it is the key itself, as in "Shift++".
  const names = chord.split(/(?<=[^+])\+/);
  const keys = names.map((name) => (name === "ControlOrMeta" ? (isMac ? "Meta" : "Control") : name));
  const key = keys.pop() ?? "";
  return [...keys.map((held) => `{${held}>}`), oneKey(key), ...keys.reverse().map((held) => `{/${held}}`)].join("");
}

function oneKey(name: string): string {
  if (name === "Space") return " ";
  if (/^(Key[A-Z]|Digit\d)$/.test(name)) return `[${name}]`;
  return name.length === 1 ? textToUserEvent(name) : `{${name}}`;
}

/** Text in which no bracket is taken for the name of a key. */
export function textToUserEvent(text: string): string {
  return text.replace(/[{[]/g, "$&$&").replace(/\n/g, "{Enter}");
}
