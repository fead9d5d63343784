/** Markup that is safe to put in a page as it is. */
export class Html {
  constructor(readonly text: string) {}
}

type Part = Html | string | number | false | null | undefined | readonly Part[];

/** A template in which every value is text, unless it came from another such template. */
export function html(markup: TemplateStringsArray, ...values: Part[]): Html {
  return new Html(markup.reduce((whole, next, at) => whole + render(values[at - 1]) + next));
}

function render(part: Part): string {
  if (part instanceof Html) return part.text;
  if (part === false || part === null || part === undefined) return "";
  if (typeof part === "object") return part.map(render).join("");
  const names: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#x27;" };
  return String(part).replace(/[&<>"']/g, (character) => names[character] ?? character);
}
