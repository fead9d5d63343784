import type { Colour, Terminal } from "../cli/terminal";

const COLOURS: Record<string, Colour> = { "+": "green", "-": "red", "@": "cyan" };

/** In the form that `git apply` takes. */
export async function unifiedDiff(
  name: string,
  before: string,
  after: string,
  { hasColour, paint }: Terminal,
): Promise<string> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import("diff");
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
  const lines = patch.replace(/\n$/, "").split("\n");
  if (!hasColour) return lines.join("\n");
  // On a terminal, a control character in the code must not act as one.
  return lines
    .map((line) => line.replace(/[^\P{Cc}\t\r]/gu, "\uFFFD"))
    .map((line) => {
      const colour = COLOURS[line.charAt(0)];
      return colour ? paint(colour, line) : line;
    })
    .join("\n");
}
