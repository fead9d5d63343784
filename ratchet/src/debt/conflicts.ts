import { findNodeAtLocation } from "jsonc-parser";
import { Failure } from "../failure";
import { treeOf } from "./comments";

const CONFLICT = /^<{7}.*\r?\n([^]*?)(?:^\|{7}[^]*?)?^={7}\r?\n([^]*?)^>{7}.*\r?\n/gm;

export const hasConflict = (text: string): boolean => /^<{7}/m.test(text);

/** One side's whole file, cut at the brackets of its debt. A conflict may begin and end in the middle of an entry. */
function sideOf(text: string, side: "$1" | "$2"): { head: string; debt: string; tail: string } {
  const whole = text.replace(CONFLICT, side);
  const list = findNodeAtLocation(treeOf(whole), ["debt"]);
  if (list?.type !== "array") return { head: whole, debt: "", tail: "" };
  const [start, end] = [list.offset + 1, list.offset + list.length - 1];
  const last = list.children?.at(-1);
  const afterLast = last ? last.offset + last.length : start;
  const comma = last && !/^\s*,/.test(whole.slice(afterLast)) ? "," : "";
  return {
    head: whole.slice(0, start),
    debt: whole.slice(start, afterLast) + comma + whole.slice(afterLast, end),
    tail: whole.slice(end),
  };
}

/** Keeps the entries of both sides. `tighten` and `baseline` then drop the ones that the merged code does not need. */
export function joinSides(text: string): string {
  if (!hasConflict(text)) return text;
  const [ours, theirs] = [sideOf(text, "$1"), sideOf(text, "$2")];
  if (ours.head !== theirs.head || ours.tail !== theirs.tail)
    throw new Failure("It has a merge conflict outside the entries. Settle that one by hand.");
  return ours.head + ours.debt + theirs.debt + ours.tail;
}
