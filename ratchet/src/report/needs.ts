import { existsSync } from "node:fs";
import path from "node:path";
import type { Terminal } from "../cli/terminal";
import type { Formatter } from "../edit/formatter";
import { readText, replaceRanges } from "../source/text";
import type { Need } from "../tools/survey";
import { ancestors, groupBy } from "../util";
import { unifiedDiff } from "./diff";
import { printable } from "./tables";

const INSTALLERS = { "yarn.lock": "yarn add -D", "pnpm-lock.yaml": "pnpm add -D", "bun.lock": "bun add -d" };

/** Why the tools would not read TypeScript, what to install, and a patch. The whole of it can be given to `git apply`. */
export async function describeNeeds(
  needs: readonly Need[],
  project: { show(file: string): string; formatter: Formatter },
  terminal: Terminal,
): Promise<string> {
  const reasons = new Set(needs.map(({ fileName, reason }) => `  ${project.show(fileName)}: ${printable(reason)}`));
  const packages = [...new Set(needs.flatMap((need) => need.packages))];
  const folders = [...ancestors(path.dirname(needs[0]?.fileName ?? "."))];
  const [, installer = "npm install -D"] =
    Object.entries(INSTALLERS).find(([lock]) => folders.some((at) => existsSync(path.join(at, lock)))) ?? [];
  const diffs: string[] = [];
  for (const [fileName, own] of groupBy(needs, (need) => need.fileName)) {
    const old = existsSync(fileName) ? readText(fileName).text : "";
    const edits = groupBy(
      own.flatMap((need) => need.edits),
      (edit) => JSON.stringify(edit),
    );
    const text = replaceRanges(
      old,
      [...edits.values()].map(([edit]) => edit),
    );
    if (text !== old)
      diffs.push(
        await unifiedDiff(project.show(fileName), old, await project.formatter.keep(text, fileName), terminal),
      );
  }
  return [
    "The project's tools would not read TypeScript:",
    ...reasons,
    ...(diffs.length > 0
      ? ["", `Make these edits, by hand or by piping this output to "git apply":`, "", ...diffs]
      : []),
    ...(packages.length > 0 ? ["", `Install what they need: ${installer} ${packages.join(" ")}`] : []),
  ].join("\n");
}
