import { filledSecrets } from "../../observe/secrets";

/** A password that the story shows is drawn as dots while its picture is taken. */
export async function withSecretsMasked(takePicture: () => Promise<void>): Promise<void> {
  const shown = filledSecrets(document.documentElement).filter(({ type }) => type !== "password");
  const before = shown.map((field) => field.getAttribute("style"));
  for (const field of shown) field.style.setProperty("-webkit-text-security", "disc", "important");
  try {
    await takePicture();
  } finally {
    shown.forEach((field, at) => (field.style.cssText = before[at] ?? ""));
  }
}
