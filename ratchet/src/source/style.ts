import type { Node } from "typescript/ast";
import { groupBy } from "../util";
import { leadingComments } from "./marker";
import { lineEnding } from "./text";

/** How a file is written, so that what is added to it looks the same. */
export interface Style {
  eol: string;
  indent: string;
  quote: string;
  semicolon: string;
  /** The space, if any, inside `{ a }`. */
  padding: string;
  prefersTypeAliases: boolean;
}

function indentUnit(text: string): string | undefined {
  const steps = [...text.matchAll(/^([ \t]*)\S.*\{[ \t]*(?:\r?\n)+\1([ \t]+)\S/gm)].map(([, , step]) => step ?? "");
  return [...groupBy(steps, (step) => step).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

/** Where the file itself gives no sign, the text of its `neighbours` decides. */
export function styleOf(text: string, neighbours = ""): Style {
  function prefers(one: RegExp, other: RegExp): boolean {
    const lead = (sample: string): number => (sample.match(one)?.length ?? 0) - (sample.match(other)?.length ?? 0);
    return (lead(text) || lead(neighbours)) > 0;
  }
  return {
    eol: lineEnding(text),
    indent: indentUnit(text) ?? indentUnit(neighbours) ?? "  ",
    quote: prefers(/(?:from|import|[=:,(]) ?'/g, /(?:from |import |[=:,] |\()"/g) ? "'" : '"',
    semicolon: prefers(/^\s*(?:import|const|return) .*[\w'")\]]\r?$/gm, /^\s*(?:import|const|return) .*;\r?$/gm)
      ? ""
      : ";",
    padding: prefers(/(?:import|const|export) \{\w/g, /(?:import|const|export) \{ \w/g) ? "" : " ",
    prefersTypeAliases: prefers(/\btype \w+ = \{/g, /\binterface \w+ (?:\{|extends)/g),
  };
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? "";
}

export function quoted(value: string, { quote }: Pick<Style, "quote">): string {
  const json = JSON.stringify(value);
  return quote === '"' ? json : `'${json.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

/** Where a declaration can go before a statement: above the comments that belong to it, but below the file's header. */
export function placeBefore(statement: Node): number {
  const { text } = statement.getSourceFile();
  const start = statement.getStart();
  const trivia = text.slice(statement.pos, start);
  const afterBlank =
    statement.pos +
    (/^[^]*\n[ \t]*\r?\n/.exec(trivia)?.[0].length ?? (statement.pos > 0 ? trivia.indexOf("\n") + 1 : 0));
  const header =
    statement.pos === 0
      ? leadingComments(text).findLast((comment) =>
          /[@#]ts-(?:no)?check|@jsx|@jest|@vitest|<reference|eslint-disable |@license|copyright/i.test(comment.text),
        )
      : undefined;
  const headerEnd = header?.end ?? (statement.pos === 0 ? (/^#!.*/.exec(text)?.[0].length ?? 0) : 0);
  const belowHeader = headerEnd > 0 ? text.indexOf("\n", headerEnd) + 1 : 0;
  return Math.min(
    Math.max(afterBlank, belowHeader),
    /\n/.test(trivia) || statement.pos === 0 ? lineStart(text, start) : start,
  );
}
