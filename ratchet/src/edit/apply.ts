import { lstatSync, readFileSync, readlinkSync, renameSync, rmSync, statSync, symlinkSync } from "node:fs";
import { Failure } from "../failure";
import { encode, readText, requireWritable, type Text } from "../source/text";
import { writeAtomically } from "./write";

export interface FileEdit {
  from: string;
  /** Differs from `from` for a rename, and must not exist yet. */
  to: string;
  content: Text;
  /** For a symbolic link, where it is to lead. Its content is then written through the file that it leads to. */
  link?: string;
}

function relink(file: string, target: string): void {
  const temporary = `${file}.${process.pid}.tmp`;
  symlinkSync(target, temporary);
  renameSync(temporary, file);
}

/** Returns what undoes it. */
function applyEdit({ from, to, content, link }: FileEdit): () => void {
  if (from !== to && lstatSync(to, { throwIfNoEntry: false })) throw new Failure(`${to} already exists.`);
  if (link !== undefined) {
    const original = readlinkSync(from);
    relink(to, link);
    return () => (from === to ? relink(to, original) : rmSync(to));
  }
  const original = readFileSync(from);
  writeAtomically(to, encode(content), statSync(from).mode);
  return () => (from === to ? writeAtomically(to, original) : rmSync(to));
}

/** Makes all the edits and then calls `commit`. If any of that fails, every file is put back. */
export function applyEdits(edits: readonly FileEdit[], commit: () => void): void {
  for (const { from } of edits) requireWritable(from);
  const undo: (() => void)[] = [];
  try {
    for (const edit of edits) undo.push(applyEdit(edit));
    commit();
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  }
  // Last, so that a run that is killed leaves a file twice rather than not at all.
  for (const { from, to } of edits) if (from !== to) rmSync(from);
}

/** Edits take long to work out, and must not overwrite what somebody has saved in the meantime. */
export function requireUnchanged(files: Iterable<Text & { fileName: string }>): void {
  for (const { fileName, text } of files) {
    if (readText(fileName).text !== text)
      throw new Failure(`${fileName} was changed while the command ran. Nothing was written.`);
  }
}
