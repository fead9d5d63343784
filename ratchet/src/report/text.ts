import { LEVELS, type Level } from "../analysis/types";
import type { Colour, Paint } from "../cli/terminal";
import * as tables from "./tables";
import { cellText, headingOf, isNumeric, type Table } from "./tables";
import type { Report } from "./types";

const LEVEL_COLOURS: Record<Level, Colour> = { A: "green", B: "cyan", C: "yellow", D: "red" };
const BAR_WIDTH = 24;

export function textTable({ title, columns, rows }: Table, paint: Paint, limit = Infinity): string {
  const cells = [columns.map(headingOf), ...rows.slice(0, limit).map((row) => row.map(cellText))];
  const widths = columns.map((_, at) => cells.reduce((width, row) => Math.max(width, row[at]?.length ?? 0), 0));
  const lines = cells.map((row, index) => {
    const padded = row.map((cell, at) => {
      const gap = " ".repeat((widths[at] ?? 0) - cell.length);
      const shown = index > 0 && columns[at] === "Level" ? paint(LEVEL_COLOURS[cell as Level], cell) : cell;
      return isNumeric(columns[at]) ? gap + shown : shown + gap;
    });
    const line = `  ${padded.join("  ")}`.trimEnd();
    return index === 0 ? paint("dim", line) : line;
  });
  if (rows.length > limit) lines.push(paint("dim", `  and ${cellText(rows.length - limit)} more (--all shows them)`));
  return [paint("bold", title), ...lines].join("\n");
}

export function textReport(report: Report, paint: Paint, limit: number): string {
  const levels = tables.levelsTable(report);
  const bars = LEVELS.map((level) => "█".repeat(Math.ceil((tables.share(report, level) * BAR_WIDTH) / 100)));
  const lists = [tables.codesTable, tables.violationsTable, tables.filesTable, tables.uncheckedTable].map((table) =>
    table(report),
  );
  const idle = tables.idleMarkersTable(report);
  return [
    paint("bold", tables.headline(report)),
    textTable(
      { ...levels, columns: [...levels.columns, ""], rows: levels.rows.map((row, at) => [...row, bars[at] ?? ""]) },
      paint,
    ),
    textTable(tables.figuresTable(report), paint),
    ...lists.filter(({ rows }) => rows.length > 0).map((table) => textTable(table, paint, limit)),
    ...(idle.rows.length > 0 ? [textTable(idle, paint)] : []),
  ].join("\n\n");
}
