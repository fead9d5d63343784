import { flattenDiagnosticMessage, type Diagnostic } from "typescript/async";
import { levelOf } from "../analysis/levels";
import type { Analysis, FileFacts, Level } from "../analysis/types";
import type { Comparison, Excess } from "../debt/compare";
import type { Settings } from "../debt/settings";
import type { Entry, Item } from "../debt/types";
import { locate } from "../source/text";
import { absolute, compareText, groupBy, plural } from "../util";
import { idleMarkersOf } from "./report";

/** One thing that `check` has to say about a place in the code. */
export interface Finding {
  severity: "error" | "warning";
  fileName: string;
  line: number;
  column: number;
  /** `TS2322`, or the name of a policy. */
  rule: string;
  message: string;
  /** Set for an error of the compiler, which is printed as tsc would. */
  diagnostic?: Diagnostic;
  remarks: string[];
}

/** Beyond this, the importers of one file that went down a level are summed up in one finding. */
const MOST_IMPORTERS = 3;

function finding(facts: FileFacts, offset: number, rule: string, message: string): Finding {
  return { severity: "error", fileName: facts.fileName, ...locate(facts.text, offset), rule, message, remarks: [] };
}

export function errorFinding(facts: FileFacts, diagnostic: Diagnostic): Finding {
  return {
    ...finding(facts, diagnostic.pos, `TS${diagnostic.code}`, flattenDiagnosticMessage(diagnostic, "\n")),
    diagnostic,
  };
}

function describe({ facts, offset, kind, to = "", diagnostic }: Item, analysis: Analysis, settings: Settings): Finding {
  if (diagnostic) {
    const remarks = [
      ...(kind === "target-error" ? ["Only under the target options."] : []),
      ...(facts.marker === undefined ? [] : ["Hidden from tsc by @ts-nocheck."]),
    ];
    return { ...errorFinding(facts, diagnostic), remarks };
  }
  if (kind === "marker") return finding(facts, offset, "markers", "New @ts-nocheck marker.");
  if (kind === "javascript")
    return finding(facts, offset, "javascript", "New JavaScript file. Write it in TypeScript.");
  if (kind === "any") return finding(facts, offset, "explicitAny", "New explicit any. Write the type, or unknown.");
  if (kind === "ts-ignore") {
    return finding(facts, offset, "tsIgnore", "New @ts-ignore. Fix the error, or use @ts-expect-error with a reason.");
  }
  if (kind === "ts-expect-error") {
    const matching = settings.reasonPattern === null ? "" : ` that matches /${settings.reasonPattern}/`;
    return finding(facts, offset, "tsExpectError", `New @ts-expect-error without a reason${matching}.`);
  }
  const target = analysis.files.get(to);
  const message = `New import violation: level ${levelOf(facts)} imports ${to}, which is level ${target && levelOf(target)}.`;
  return finding(facts, offset, "imports", message);
}

export function newDebtFindings(analysis: Analysis, { excess, lostChecks }: Comparison, settings: Settings): Finding[] {
  const regressed = new Set(
    excess.filter(({ suspects }) => suspects[0].kind !== "import").map(({ suspects }) => suspects[0].file),
  );
  const each = ({ count, suspects }: Excess): Finding[] =>
    suspects.map((item) => {
      const described = describe(item, analysis, settings);
      const doubt = `${count} of the ${suspects.length} like this in scope ${item.scope} ${count === 1 ? "is" : "are"} new.`;
      return suspects.length > count ? { ...described, remarks: [...described.remarks, doubt] } : described;
    });
  const findings = [...groupBy(excess, ({ suspects }) => suspects[0].to ?? "")].flatMap(([to, group]) => {
    const target = regressed.has(to) && group.length > MOST_IMPORTERS ? analysis.files.get(to) : undefined;
    if (!target) return group.flatMap(each);
    const message = `At level ${levelOf(target)}, this file makes new import violations in ${plural(group.length, "file")}.`;
    return finding(target, 0, "imports", message);
  });
  for (const { file, rule, message } of lostChecks) {
    const fileName = absolute(analysis.folder, file);
    findings.push({ severity: "error", fileName, line: 1, column: 1, rule, message, remarks: [] });
  }
  return findings.sort((a, b) => compareText(a.fileName, b.fileName) || a.line - b.line || a.column - b.column);
}

export function paidFindings({ folder }: Analysis, paid: readonly Entry[]): Finding[] {
  return paid.map(({ file, kind, scope, code, to, count }) => {
    const what = [
      scope ? plural(count, kind) : kind,
      code && `TS${code}`,
      scope && `in scope ${scope}`,
      to && `of ${to}`,
    ];
    const message = `Paid, but still in the baseline: ${what.filter(Boolean).join(" ")}.`;
    return {
      severity: "error",
      fileName: absolute(folder, file),
      line: 1,
      column: 1,
      rule: "exact",
      message,
      remarks: [],
    };
  });
}

export function levelFindings(files: readonly FileFacts[], least: Level): Finding[] {
  return files.map((file) => finding(file, 0, "min-level", `This file is level ${levelOf(file)}, below ${least}.`));
}

export function idleMarkerFindings({ files, folder }: Analysis): Finding[] {
  return idleMarkersOf(files.values())
    .filter(({ inComment }) => inComment)
    .map(({ path, line, why }) => {
      const message = `This @ts-nocheck does not count: ${why}.`;
      return {
        severity: "warning",
        fileName: absolute(folder, path),
        line,
        column: 1,
        rule: "markers",
        message,
        remarks: [],
      };
    });
}
