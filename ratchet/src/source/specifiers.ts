import { leadingComments } from "./marker";

export interface Specifier {
  name: string;
  /** Where the name starts, inside its quotes. */
  offset: number;
  form: "import" | "require" | "reference";
}

const GAP = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//.*[\r\n])*`;
const CANDIDATE = new RegExp(String.raw`\b(from|import|require)(?=(${GAP}(?:\(${GAP})?)(["'\`])((?:(?!\3).)+)\3)`, "g");
const REFERENCE = /^(\/\/\/\s*<reference\s+path\s*=\s*["'])([^"']+)/;

/**
 * Everything that looks like an import, in comments and strings too: the compiler later says which are real.
 * That is several times cheaper than fetching each file's syntax tree.
 */
export function findSpecifiers(text: string): Specifier[] {
  const found: Specifier[] = [];
  for (const comment of leadingComments(text)) {
    const [, prefix, name] = REFERENCE.exec(comment.text) ?? [];
    if (prefix && name) found.push({ name, offset: comment.start + prefix.length, form: "reference" });
  }
  for (const { 1: keyword = "", 2: gap = "", 4: name = "", index } of text.matchAll(CANDIDATE)) {
    const offset = index + keyword.length + gap.length + 1;
    found.push({ name, offset, form: keyword === "require" ? "require" : "import" });
  }
  return found;
}
