import {
  accessSync,
  constants,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import { parse, printParseErrorCode, type ParseError } from "jsonc-parser";
import type * as z from "zod/mini";
import english from "zod/v4/locales/en.js";
import { UsageError } from "../errors";

/** Reads JSON that a person may have edited, with comments and trailing commas. `what` names the file in an error. */
export function readJson(file: string, what: string): { text: string; value: unknown } {
  const text = legacyHookDecode(attempt(`${what} ${file} cannot be read`, () => readFileSync(file)));
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (!error) return { text, value };
  const line = text.slice(0, error.offset).split("\n").length;
  throw new UsageError(`${what} ${file} is not JSON: ${printParseErrorCode(error.error)} on line ${line}.`);
}

/** Holds the contents of a versioned file to its schema. `what` names the file in an error. */
export function conform<Shape>(value: unknown, schema: z.ZodMiniType<Shape>, version: number, what: string): Shape {
  const found = (value as { version?: unknown } | null)?.version;
  if (typeof found === "number" && found > version)
    throw new UsageError(`${what} is of version ${found}, and this command reads ${version}. Update ttl-workbench.`);
  if (found !== version) throw new UsageError(`${what} has no "version": ${version}, so the audit did not write it.`);
  const result = schema.safeParse(value, { error: english().localeError });
  // Zod's copy would lack the keys that the schema does not name.
  if (result.success) return value as Shape;
  const [issue] = result.error.issues;
  throw new UsageError(`${what} is wrong at ${issue?.path.join(".")}. ${issue?.message}.`);
}

/** Refuses a place that cannot be written, before a long run rather than after it. */
export function assertWritable(file: string): void {
  attempt(`${file} cannot be written`, () => {
    mkdirSync(path.dirname(file), { recursive: true });
    accessSync(path.dirname(file), constants.W_OK);
    if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) throw new Error("it is a folder");
  });
}

/** A run that is stopped midway leaves the old file whole. A link is written through, and so is /dev/stdout. */
export function writeWhole(file: string, text: string): void {
  attempt(`${file} cannot be written`, () => {
    const old = statSync(file, { throwIfNoEntry: false });
    if (old && !old.isFile()) return writeFileSync(file, text);
    const target = old ? realpathSync(file) : file;
    const draft = `${target}.${process.pid}.tmp`;
    try {
      writeFileSync(draft, text, { flush: true, ...(old && { mode: old.mode }) });
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

function attempt<Result>(problem: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new UsageError(`${problem}: ${(error as Error).message}.`);
  }
}
