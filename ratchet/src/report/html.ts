import path from "node:path";
import { LEVELS } from "../analysis/types";
import { groupBy, plural, sum } from "../util";
import { STYLE } from "./html-style";
import * as tables from "./tables";
import { cellText, headingOf, isNumeric, LEVEL_NAMES, type Table } from "./tables";
import { treemap, type Box } from "./treemap";
import type { FileReport, Report } from "./types";

/** Marks a file as a report, which a later one may replace. */
export const GENERATOR = `<meta name="generator" content="ts-ratchet">`;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
const escape = (value: string | number): string =>
  cellText(value).replace(/[&<>"']/g, (mark) => ENTITIES[mark] ?? mark);
const badge = (level: string | number): string => `<span class="level ${escape(level)}">${escape(level)}</span>`;

const MAP: Box = { x: 0, y: 0, width: 1040, height: 520 };

function placed(box: Box, within: Box): string {
  const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(2)}%`;
  const [left, width] = [box.x, box.width].map((part) => percent(part, within.width));
  const [top, height] = [box.y, box.height].map((part) => percent(part, within.height));
  return `style="left:${left};top:${top};width:${width};height:${height}"`;
}

function fileTile(file: FileReport, box: Box, within: Box): string {
  const title = `${file.path}: level ${file.level}, ${plural(file.lines, "line")}, ${plural(file.targetErrors, "target error")}`;
  const label =
    box.width > 24 && box.height > 24 ? `<b>${file.level}</b> ${escape(path.posix.basename(file.path))}` : "";
  return `<div class="file ${file.level}" ${placed(box, within)} title="${escape(title)}">${label}</div>`;
}

function map(report: Report): string {
  const folders = [...groupBy(report.files, (file) => path.posix.dirname(file.path))];
  const tiles = treemap(folders, ([, files]) => sum(files, ({ lines }) => lines), MAP).map(([[name, files], box]) => {
    const inner = { ...box, x: 0, y: 0 };
    const label = box.width > 40 && box.height > 48 ? `<b title="${escape(name)}">${escape(name)}/</b>` : "";
    const content = treemap(files, ({ lines }) => lines, inner).map(([file, at]) => fileTile(file, at, inner));
    return `<div class="folder" ${placed(box, MAP)}>${label}<div>${content.join("")}</div></div>`;
  });
  return `<h2>Map</h2>
<p>One tile for each file, grouped by folder and sized by its lines.</p>
<div class="map" role="img" aria-label="The files by level. The tables below list them.">${tiles.join("\n")}</div>`;
}

function section({ title, columns, rows }: Table, remark = ""): string {
  const attributes = columns.map((column) =>
    isNumeric(column) ? ` class="number"` : column === "Level" ? ` class="narrow"` : "",
  );
  const head = columns.map((column, at) => `<th scope="col"${attributes[at]}>${escape(headingOf(column))}</th>`);
  const body = rows.map((row) => {
    return `<tr>${row.map((cell, at) => `<td${attributes[at]}>${columns[at] === "Level" ? badge(cell) : escape(cell)}</td>`).join("")}</tr>`;
  });
  const table = `<div class="table" role="region" aria-label="${escape(title)}" tabindex="0">
<table><thead><tr>${head.join("")}</tr></thead><tbody>\n${body.join("\n")}\n</tbody></table></div>`;
  return `<h2>${escape(title)}</h2>\n${rows.length === 0 ? "<p>None.</p>" : (remark && `<p>${escape(remark)}</p>\n`) + table}`;
}

/** One file with no scripts, that loads nothing. */
export function htmlReport(report: Report, name: string): string {
  const { levels } = report.summary;
  const hasEstimates = report.plan.some(({ estimated }) => estimated);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${GENERATOR}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>TypeScript migration: ${escape(name)}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
<p>TypeScript migration of ${escape(name)}</p>
<h1>${escape(tables.headline(report))}</h1>
<div class="bar">${LEVELS.map((level) => (levels[level] ? `<div class="${level}" style="flex:${levels[level]}"></div>` : "")).join("")}</div>
<ul class="legend">${LEVELS.map((level) => `<li>${badge(level)} ${LEVEL_NAMES[level]}: <b>${escape(levels[level])}</b></li>`).join("")}</ul>
${map(report)}
${section(tables.planTable(report.plan), `Leaves first, a cycle as one step. ${hasEstimates ? tables.ESTIMATE_NOTE : ""}`)}
${section(tables.violationsTable(report), "A better level should not import a worse one.")}
${section(tables.figuresTable(report))}
${section(tables.codesTable(report))}
${report.idleMarkers.length > 0 ? section(tables.idleMarkersTable(report)) : ""}
${section(tables.filesTable(report))}${report.unchecked.length > 0 ? section(tables.uncheckedTable(report)) : ""}
${report.notes.length > 0 ? `<h2>Translated options</h2>${report.notes.map((note) => `<p>${escape(note)}</p>`).join("")}` : ""}
</main>
</body>
</html>
`;
}
