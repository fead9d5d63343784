import { existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync, chmodSync } from "node:fs";
import { Failure, messageOf } from "../failure";

/**
 * A reader, or a run that is killed, sees the old content or the new, and never a part. Not write-file-atomic, which
 * takes a short write on a full disk for a whole one, and renames the stump into place.
 */
export function writeAtomically(file: string, content: string | Buffer, mode?: number): void {
  const exists = existsSync(file);
  const target = exists ? realpathSync(file) : file;
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, content, { flush: true });
    if (exists || mode !== undefined) chmodSync(temporary, mode ?? statSync(target).mode);
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw new Failure(`${file} could not be written: ${messageOf(error)}`);
  }
}
