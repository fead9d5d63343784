import { chmodSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { encode, type Text } from "../source/text";
import { writeAtomically } from "./write";

export interface FileEdit {
  from: string;
  /** Differs from `from` for a rename, and must not exist yet. */
  to: string;
  content: Text;
}

/** Makes all the edits and then calls `commit`. If any of that fails, every file is put back. */
export function applyEdits(edits: readonly FileEdit[], commit: () => void): void {
  const undo: (() => void)[] = [];
  try {
    for (const { from, to, content } of edits) {
      if (from === to) {
        const original = readFileSync(from);
        writeAtomically(to, encode(content));
        undo.push(() => writeAtomically(to, original));
      } else {
        writeFileSync(to, encode(content), { flag: "wx" });
        undo.push(() => rmSync(to));
        chmodSync(to, statSync(from).mode);
      }
    }
    commit();
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  }
  // Last, so that a run that is killed leaves a file twice rather than not at all.
  for (const { from, to } of edits) if (from !== to) rmSync(from);
}
