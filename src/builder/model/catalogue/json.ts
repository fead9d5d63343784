import type { z } from "zod";
import { CatalogueError, describeProblem, valueAt } from "./problems";

/** Text as editors save it: UTF-8 or UTF-16, with or without a byte order mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // JSON begins with an ASCII character, so without a mark one of UTF-16's first two bytes is 0.
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** The file's contents, checked against the schema. Throws a `CatalogueError`. */
export function parseJson<Value>(file: string, text: string, schema: z.ZodType<Value>): Value {
  const contents = readJson(file, text.replace(/^\uFEFF/, ""));
  const result = schema.safeParse(contents);
  if (result.success) return result.data;
  throw new CatalogueError(
    result.error.issues.map((issue) =>
      describeProblem(file, contents, issue.path, explain(issue, valueAt(contents, issue.path))),
    ),
  );
}

function readJson(file: string, text: string): unknown {
  if (text.trim() === "") throw new CatalogueError([`${file}: the file is empty`]);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    // Older engines give only an offset.
    const offset = /position (\d+)$/.exec(message)?.[1];
    const line = offset ? `, line ${text.slice(0, Number(offset)).split("\n").length}` : "";
    throw new CatalogueError([`${file}${line}: not valid JSON (${message.replace(/\s+/g, " ")})`]);
  }
}

function explain(issue: z.core.$ZodIssue, value: unknown): string {
  if (value === undefined) return "is missing";
  if (issue.code === "invalid_key") return `is not a valid key (${issue.issues[0]?.message ?? "unknown"})`;
  const found = typeof value === "object" ? "" : ` (found ${JSON.stringify(value).slice(0, 60)})`;
  return issue.message.replace(/^Invalid input: /, "") + found;
}
