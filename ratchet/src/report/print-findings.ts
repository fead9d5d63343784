import { formatDiagnosticsWithColorAndContext, type Diagnostic } from "typescript/async";
import { formatHost } from "../compiler/compiler";
import type { Paint } from "../cli/terminal";
import { relative } from "../util";
import type { Finding } from "./findings";
import { printable } from "./tables";

const printableLines = (text: string): string => text.split("\n").map(printable).join("\n");

/** As `tsc --pretty false`, which editors' problem matchers read. */
export function plainFinding(
  { fileName, line, column, severity, rule, message, remarks, diagnostic }: Finding,
  cwd: string,
): string {
  const place = `${printable(relative(cwd, fileName))}(${line},${column})`;
  const text = diagnostic ? printableLines(message) : printable(message);
  const lines = [`${place}: ${severity} ${diagnostic ? rule : `ratchet/${rule}`}: ${text}`];
  return [...lines, ...remarks.map((remark) => `  ${printable(remark)}`)].join("\n");
}

function withoutControls(diagnostic: Diagnostic): Diagnostic {
  const json = JSON.stringify(diagnostic, (_, value: unknown) =>
    typeof value === "string" ? value.replace(/[^\P{Cc}\t\r\n]/gu, "\uFFFD") : value,
  );
  return JSON.parse(json) as Diagnostic;
}

/** As `tsc --pretty`. */
export function prettyFinding(finding: Finding, cwd: string, paint: Paint): string {
  const { fileName, line, column, severity, rule, message, remarks, diagnostic } = finding;
  const place = `${paint("cyan", printable(relative(cwd, fileName)))}:${paint("yellow", `${line}`)}:${paint("yellow", `${column}`)}`;
  const body = diagnostic
    ? formatDiagnosticsWithColorAndContext([withoutControls(diagnostic)], formatHost(cwd)).trimEnd()
    : `${place} - ${paint(severity === "error" ? "red" : "yellow", severity)} ${paint("dim", `ratchet/${rule}:`)} ${printable(message)}`;
  return `${[body, ...remarks.map((remark) => paint("dim", `  ${printable(remark)}`))].join("\n")}\n`;
}

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** A workflow command. `root` is the top of the repository, which GitHub resolves file names against. */
export function githubFinding(
  { fileName, line, column, severity, rule, message, remarks }: Finding,
  root: string,
): string {
  const properties = `file=${escapeProperty(relative(root, fileName))},line=${line},col=${column}`;
  return `::${severity} ${properties},title=${escapeProperty(`ts-ratchet ${rule}`)}::${escapeData([message, ...remarks].join("\n"))}`;
}

export function githubFailure(message: string): string {
  return `::error title=ts-ratchet could not check::${escapeData(message)}`;
}
