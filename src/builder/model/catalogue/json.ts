import type { z } from "zod";
import { CatalogueError, describeProblem, valueAt } from "./problems";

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
