import type { Diagnostic } from "typescript/async";
import type { Options } from "../project/options";
import { chunks } from "../util";
import { diagnose, divide, errorsOf, Programs, threadsFor } from "./programs";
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
  const copies = threadsFor(files, threads);
  const programs = await Programs.open(compiler, unit, [options], { copies, sources, draft });
  await Promise.all(
    divide(files, copies).map(async (part, copy) => {
      for (const batch of chunks(part, FILES_PER_REQUEST)) {
        const found = await diagnose(programs.get(0, copy), batch);
        for (const file of batch) errors.set(file, errorsOf(file, found, options));
        progress.advance(batch.length);
      }
    }),
  );
  await programs.dispose();
  return errors;
}
