/** A TypeScript code block of a Markdown page. */
export interface Example {
  page: string;
  /** The line of its opening fence. */
  line: number;
  language: "ts" | "tsx";
  code: string;
  /** From a first line such as `// src/Cart.tsx`. The page's other examples can import it by that path. */
  path: string | undefined;
  /** From a fence such as "```ts from=FILE": it is a copy of a file that needs packages which the checkout lacks. */
  from: string | undefined;
}

const LANGUAGES = new Map<string, Example["language"]>([
  ["ts", "ts"],
  ["typescript", "ts"],
  ["tsx", "tsx"],
]);

export function examplesIn(page: string, markdown: string): Example[] {
  const lines = markdown.replace(/^\uFEFF/, "").split(/\r\n?|\n/);
  const examples: Example[] = [];
  for (let at = 0; at < lines.length; at++) {
    const [, margin = "", fence, tag = "", info = ""] =
      /^([\s>]*)(`{3,}|~{3,})\s*(\w*)([^`]*)$/.exec(lines[at] ?? "") ?? [];
    if (!fence) continue;
    const closing = new RegExp(`^[\\s>]*${fence}+\\s*$`);
    const end = lines.findIndex((line, index) => index > at && closing.test(line));
    const body = lines.slice(at + 1, end < 0 ? undefined : end);
    const code = body.map((line) => (line.startsWith(margin.trimEnd()) ? line.slice(margin.length) : line)).join("\n");
    const language = LANGUAGES.get(tag.toLowerCase());
    const path = /^\/\/ ([\w./-]+\.tsx?)\s*$/.exec(code.split("\n", 1).join())?.[1];
    if (language) examples.push({ page, line: at + 1, language, code, path, from: /\bfrom=(\S+)/.exec(info)?.[1] });
    at += body.length + 1;
  }
  return examples;
}
