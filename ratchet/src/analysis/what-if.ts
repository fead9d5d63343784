import type { Diagnostic } from "typescript/async";
import type { Options } from "../project/options";
import { chunks } from "../util";
import { diagnose, errorsOf, Programs } from "./programs";
import type { FileFacts } from "./types";
import { FILES_PER_REQUEST, type Environment, type UnitChecker } from "./unit-checker";

/** The errors that some of a unit's files would have under other options. */
export async function errorsUnder(
  { compiler, draft, threads, progress }: Environment,
  { unit, sources }: UnitChecker,
  files: readonly FileFacts[],
  options: Options,
): Promise<Map<FileFacts, Diagnostic[]>> {
  const errors = new Map<FileFacts, Diagnostic[]>();
  if (files.length === 0) return errors;
  progress.expect("Checking", files.length);
  const programs = await Programs.open(compiler, unit, [options], { sources, draft });
  await programs.inParts(files, { threads }, async (part, copy) => {
    for (const batch of chunks(part, FILES_PER_REQUEST)) {
      const found = await diagnose(copy.get(0), batch);
      for (const file of batch) errors.set(file, errorsOf(file, found, options));
      progress.advance(batch.length);
    }
  });
  await programs.dispose();
  return errors;
}
