import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

/** The links of a page that lead to no file or no heading of this repository, as "page:line: message". */
export function brokenLinks(page: string, markdown: string): string[] {
  return proseLines(markdown).flatMap((line, index) =>
    [...line.replace(/(`+).*?\1/g, "").matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]*))?\)/g)].flatMap(
      ([, file = "", anchor]) => {
        const target = path.join(path.dirname(page), file);
        if (!existsSync(target)) return [`${page}:${index + 1}: there is no ${file}`];
        if (!anchor || (file && !file.endsWith(".md"))) return [];
        const anchors = anchorsOf(file ? readFileSync(target, "utf8") : markdown);
        return anchors.includes(anchor)
          ? []
          : [`${page}:${index + 1}: ${file || "this page"} has no heading #${anchor}`];
      },
    ),
  );
}

/** As GitHub makes them. */
function anchorsOf(markdown: string): string[] {
  const headings = proseLines(markdown).flatMap((line) => /^#+ (.*)/.exec(line)?.[1] ?? []);
  const anchors = headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return anchors.map((anchor, index) => {
    const earlier = anchors.slice(0, index).filter((each) => each === anchor).length;
    return earlier > 0 ? `${anchor}-${earlier}` : anchor;
  });
}

/** Every line, with those of code blocks left empty. */
function proseLines(markdown: string): string[] {
  const blank = (block: string): string => block.replace(/.+/g, "");
  return markdown
    .replace(/\r\n?/g, "\n")
    .replace(/^ *(`{3,})[^`\n]*\n[^]*?^ *\1$/gm, blank)
    .split("\n");
}
