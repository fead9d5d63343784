import { filledSecrets } from "../../observe/secrets";

/** Draws each password that the page shows as dots, for a picture. Returns what shows them again. */
export function maskSecrets(): () => void {
  const shown = filledSecrets(document.documentElement).filter(({ type }) => type !== "password");
  const before = shown.map((field) => field.getAttribute("style"));
  for (const field of shown) field.style.setProperty("-webkit-text-security", "disc", "important");
  return () => shown.forEach((field, at) => (field.style.cssText = before[at] ?? ""));
}
