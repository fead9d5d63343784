import type { Diagnostic } from "typescript/async";
import { groupBy } from "../util";
import type { CompilerError } from "./types";

const UNUSED_DIRECTIVE = 2578;

const placeOf = ({ pos, code }: Diagnostic): string => `${pos}:${code}`;

/** One list from two passes, in which an error that both report appears once. */
export function mergeErrors(own: readonly Diagnostic[], target: readonly Diagnostic[]): Omit<CompilerError, "scope">[] {
  const unmatched = groupBy(target, placeOf);
  const merged = own.map((diagnostic) => {
    return { diagnostic, own: true, target: unmatched.get(placeOf(diagnostic))?.shift() !== undefined };
  });
  for (const diagnostic of [...unmatched.values()].flat()) merged.push({ diagnostic, own: false, target: true });
  // A directive that either set of options needs is not unused.
  return merged
    .filter((error) => error.diagnostic.code !== UNUSED_DIRECTIVE || (error.own && error.target))
    .sort((a, b) => a.diagnostic.pos - b.diagnostic.pos);
}
