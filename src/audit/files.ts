import { accessSync, constants, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
import { parse, printParseErrorCode, type ParseError } from "jsonc-parser";
import { UsageError } from "./errors";

/** Reads JSON that a person may have edited, with comments and trailing commas. `what` names the file in an error. */
export function readJson(file: string, what: string): unknown {
  const text = legacyHookDecode(attempt(`${what} ${file} cannot be read`, () => readFileSync(file)));
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (!error) return value;
  const line = text.slice(0, error.offset).split("\n").length;
  throw new UsageError(`${what} ${file} is not JSON: ${printParseErrorCode(error.error)} on line ${line}.`);
}

/** Refuses a place that cannot be written, before a long run rather than after it. */
export function assertWritable(file: string): void {
  attempt(`${file} cannot be written`, () => {
    mkdirSync(path.dirname(file), { recursive: true });
    accessSync(path.dirname(file), constants.W_OK);
    if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) throw new Error("it is a folder");
  });
}

/** A run that is stopped midway leaves the old file whole. */
export function writeWhole(file: string, text: string): void {
  if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) return writeFileSync(file, text);
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(draft, text);
  renameSync(draft, file);
}

function attempt<Result>(problem: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new UsageError(`${problem}: ${(error as Error).message}.`);
  }
}
