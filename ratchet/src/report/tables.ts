import { LEVELS, type Level } from "../analysis/types";
import { countByExtension } from "../project/unchecked";
import { plural } from "../util";
import type { Step } from "./plan";
import type { Report } from "./types";

/** What the terminal, Markdown and HTML reports have in common. Cells are plain text, escaped by each format. */
export interface Table {
  title: string;
  /** A heading that starts with ">" is for a column of numbers. */
  columns: string[];
  rows: (string | number)[][];
}

export const LEVEL_NAMES: Record<Level, string> = {
  A: "Strict",
  B: "Clean under its own options",
  C: "Marker or errors",
  D: "JavaScript",
};

export const headingOf = (column: string): string => column.replace(/^>/, "");
export const isNumeric = (column = ""): boolean => column.startsWith(">");

export function share({ summary }: Report, level: Level): number {
  return summary.files ? (100 * summary.levels[level]) / (summary.files + summary.unchecked) : 0;
}

export function headline(report: Report): string {
  const { levels, files, unchecked, exempt } = report.summary;
  return [
    `${levels.A.toLocaleString("en")} of ${plural(files + unchecked, "file")} at level A (${Math.floor(share(report, "A"))}%)`,
    ...(unchecked > 0 ? [`${countByExtension(report.unchecked)} cannot be checked`] : []),
    ...(exempt > 0 ? [`${plural(exempt, "exempt file")} left out`] : []),
  ].join("; ");
}

export function levelsTable(report: Report): Table {
  const rows = LEVELS.map((level) => [
    level,
    LEVEL_NAMES[level],
    report.summary.levels[level],
    `${Math.round(share(report, level))}%`,
  ]);
  return { title: "Levels", columns: ["Level", "Meaning", ">Files", ">Share"], rows };
}

export function figuresTable({ summary, violations }: Report): Table {
  const rows = [
    ["Errors under the own options", summary.errors, `${summary.hiddenErrors} behind a marker`],
    ["Errors under the target options", summary.targetErrors, ""],
    ["@ts-nocheck", summary.markers, ""],
    ["@ts-ignore", summary.tsIgnore, ""],
    ["@ts-expect-error", summary.tsExpectError, `${summary.withoutReason} without a reason`],
    ["JavaScript files", summary.levels.D, `${summary.checkedJavaScript} under @ts-check or checkJs`],
    ["Explicit any", summary.explicitAny, ""],
    ["Import violations", violations.length, ""],
    ...(summary.typeCoverage === null ? [] : [["Type coverage", `${summary.typeCoverage}%`, ""]]),
  ];
  return { title: "Debt", columns: ["Measure", ">Total", "Of which"], rows };
}

export function codesTable({ errorsByCode }: Report): Table {
  const rows = errorsByCode.map(({ code, errors, targetErrors, example }) => [
    `TS${code}`,
    errors,
    targetErrors,
    example,
  ]);
  return { title: "Errors by code", columns: ["Code", ">Own", ">Target", "Example"], rows };
}

export function violationsTable({ violations }: Report): Table {
  const rows = violations.map(({ from, line, fromLevel, to, toLevel }) => [fromLevel, `${from}:${line}`, toLevel, to]);
  return { title: "Import violations", columns: ["Level", "File", "Level", "Imports"], rows };
}

export function idleMarkersTable({ idleMarkers }: Report): Table {
  const rows = idleMarkers.map(({ path, line, why }) => [`${path}:${line}`, why]);
  return { title: "@ts-nocheck markers that do not count", columns: ["Where", "Why"], rows };
}

export function uncheckedTable({ unchecked }: Report): Table {
  return { title: "Files that cannot be checked", columns: ["File"], rows: unchecked.map((path) => [path]) };
}

export function filesTable({ files }: Report): Table {
  const rows = files
    .filter(({ level }) => level !== "A")
    .map(({ level, path, errors, targetErrors, nocheck, checkedBy }) => {
      const coverage = checkedBy === "ts-check" ? "@ts-check" : (checkedBy ?? "not checked");
      return [
        level,
        path,
        errors,
        targetErrors,
        [nocheck && "@ts-nocheck", level === "D" && coverage].filter(Boolean).join(", "),
      ];
    });
  return { title: "Files below level A", columns: ["Level", "File", ">Own errors", ">Target errors", "Note"], rows };
}

export const ESTIMATE_NOTE = "~ marks an estimate: what checkJs finds in JavaScript that is not checked yet.";

export function planTable(plan: readonly Step[]): Table {
  const rows = plan.map(({ step, files, errors, estimated, unblocks, after }) => [
    step,
    estimated ? `~${errors}` : errors,
    unblocks,
    after.length > 3 ? `${after.length} steps` : after.join(", ") || "ready",
    files.length > 1 ? `cycle: ${files.join(", ")}` : files.join(),
  ]);
  return { title: "Plan", columns: [">Step", ">Errors", ">Unblocks", "After", "Files"], rows };
}

export function cellText(cell: string | number): string {
  if (typeof cell === "number") return cell.toLocaleString("en");
  return printable(cell);
}

/** A file's name can hold a line break or an escape sequence. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`);
}
