import type { Level } from "../analysis/types";
import type { Step } from "./plan";

export interface Counts {
  /** Under the own options, with markers masked. */
  errors: number;
  targetErrors: number;
  tsIgnore: number;
  tsExpectError: number;
  explicitAny: number;
  /** The percentage of value names whose type is not `any`. Null when it was not measured. */
  typeCoverage: number | null;
}

export interface FileReport extends Counts {
  path: string;
  level: Level;
  nocheck: boolean;
  /** For JavaScript: what makes the compiler check it. */
  checkedBy: "ts-check" | "checkJs" | null;
  lines: number;
}

/** The output of `status --json`. */
export interface Report {
  version: 1;
  project: string;
  summary: Counts & {
    /** Without those that are exempt or cannot be checked, which the next two count. */
    files: number;
    exempt: number;
    unchecked: number;
    levels: Record<Level, number>;
    markers: number;
    /** The errors under the own options that are behind a marker. */
    hiddenErrors: number;
    checkedJavaScript: number;
    withoutReason: number;
  };
  files: FileReport[];
  errorsByCode: { code: number; errors: number; targetErrors: number; example: string }[];
  violations: { from: string; fromLevel: Level; to: string; toLevel: Level; line: number }[];
  idleMarkers: { path: string; line: number; why: string }[];
  plan: Step[];
  /** Files such as .vue, which the compiler cannot read. */
  unchecked: string[];
  notes: readonly string[];
}
