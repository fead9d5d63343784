import { exemptionTest } from "../debt/settings";
import { errorFinding } from "../report/findings";
import { plural } from "../util";
import { printerFor } from "./check";
import { Project, type Call } from "./project";

export async function errors(call: Call): Promise<number> {
  const { options, terminal } = call;
  const project = new Project(call, { writesBaseline: false });
  const analysis = await project.analyse();
  const isExempt = exemptionTest(project.baseline.settings.exempt);
  const uncovered = project.hasBaseline ? (await project.compare(analysis)).uncovered : [];
  const unaccepted = new Set(uncovered.map(({ diagnostic }) => diagnostic));
  const chosen = project.chosen(analysis);
  const found = chosen.flatMap((file) =>
    file.errors
      .filter(({ diagnostic }) => !isExempt(file.path, diagnostic.code))
      .map(({ diagnostic, own }) => {
        const isNew = unaccepted.has(diagnostic);
        const remarks = [
          ...(own ? [] : ["Only under the target options."]),
          ...(isNew ? ["New: the baseline does not cover it."] : []),
        ];
        return { file, own, isNew, finding: { ...errorFinding(file, diagnostic), remarks } };
      }),
  );

  if (options.json) {
    const list = found.map(({ file, own, isNew, finding: { line, column, diagnostic, message } }) => {
      return {
        path: file.path,
        line,
        column,
        code: diagnostic?.code,
        message,
        targetOnly: !own,
        accepted: project.hasBaseline && !isNew,
      };
    });
    terminal.print(JSON.stringify({ version: 1, errors: list }, null, 2));
    return 0;
  }
  const print = printerFor(call);
  if (found.length > 0)
    terminal.print(found.map(({ finding }) => print(finding)).join("\n") + (terminal.hasColour ? "" : "\n"));
  const hidden = found.filter(({ file }) => file.marker !== undefined).length;
  const files = plural(new Set(found.map(({ file }) => file)).size, "file");
  terminal.print(
    found.length > 0
      ? `${plural(found.length, "error")} in ${files}, ${hidden.toLocaleString("en")} behind a marker.`
      : `No errors in ${plural(chosen.length, "file")}.`,
  );
  const unchecked = chosen.filter(({ javascript, checkedBy }) => javascript && checkedBy === null).length;
  if (unchecked > 0) terminal.print(terminal.paint("dim", `Not checked: ${plural(unchecked, "JavaScript file")}.`));
  return 0;
}
