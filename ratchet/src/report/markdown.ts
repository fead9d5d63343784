import * as tables from "./tables";
import { cellText, headingOf, isNumeric, type Table } from "./tables";
import type { Report } from "./types";

/** A directive's name goes in backticks, or GitHub would take it for a mention. */
function escape(text: string): string {
  return text.replace(/[\\`*_[\]<>|~$&]/g, "\\$&").replace(/@ts-[a-z-]+/g, "`$&`");
}

function markdownTable({ title, columns, rows }: Table, limit: number): string {
  const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  return [
    `### ${escape(title)}\n`,
    line(columns.map(headingOf)),
    line(columns.map((column) => (isNumeric(column) ? "--:" : "---"))),
    ...rows.slice(0, limit).map((row) => line(row.map((cell) => escape(cellText(cell))))),
    ...(rows.length > limit ? [`\nAnd ${cellText(rows.length - limit)} more.`] : []),
  ].join("\n");
}

export function markdownReport(report: Report, limit: number): string {
  const lists = [
    tables.codesTable,
    tables.violationsTable,
    tables.idleMarkersTable,
    tables.filesTable,
    tables.uncheckedTable,
  ];
  const plan = tables.planTable(report.plan);
  return [
    `## TypeScript migration: ${tables.headline(report)}`,
    markdownTable(tables.levelsTable(report), Infinity),
    markdownTable(tables.figuresTable(report), Infinity),
    ...[...lists.map((table) => table(report)), plan]
      .filter(({ rows }) => rows.length > 0)
      .map((table) => markdownTable(table, limit)),
    ...(report.plan.some(({ estimated }) => estimated) ? [escape(tables.ESTIMATE_NOTE)] : []),
    ...report.notes.map((note) => `> ${escape(tables.printable(note))}`),
  ].join("\n\n");
}
