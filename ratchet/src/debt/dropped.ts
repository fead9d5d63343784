import { existsSync } from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Analysis } from "../analysis/types";
import type { Environment } from "../analysis/unit-checker";
import { isDeclaration, isJavaScript, isSource } from "../source/text";
import { absolute, relative } from "../util";
import type { LostCheck } from "./compare";
import type { Ledger } from "./types";

export function inputsOf({ units, folder }: Analysis): Ledger["inputs"] {
  return Object.fromEntries(units.map(({ config, inputs }) => [relative(folder, config), inputs]));
}

/**
 * The finished files that the tsconfig no longer covers. The baseline does not list such files, or every new one would
 * change it. It keeps the config's patterns, and those are tried on today's files.
 */
export async function findDroppedFiles(
  { compiler, isExempt }: Environment,
  analysis: Analysis,
  ledger: Ledger,
): Promise<LostCheck[]> {
  const now = inputsOf(analysis);
  const withDebt = new Set(ledger.entries.map(({ file }) => file));
  const dropped = new Set<string>();
  for (const [config, inputs] of Object.entries(ledger.inputs)) {
    const configDirectory = path.posix.dirname(absolute(analysis.folder, config));
    if (isDeepStrictEqual(inputs, now[config]) || !existsSync(configDirectory)) continue;
    const { fileNames } = await compiler.parseJsonConfigFileContent(inputs, { configDirectory });
    const typed = fileNames.filter(
      (name) => isSource(name) && !isJavaScript(name) && !isDeclaration(name) && existsSync(name),
    );
    for (const file of typed.map((name) => relative(analysis.folder, name))) {
      if (!analysis.files.has(file) && !withDebt.has(file) && !isExempt(file)) dropped.add(file);
    }
  }
  return [...dropped].map((file) => ({
    file,
    rule: "droppedFiles",
    message: "This file was finished, and the tsconfig no longer covers it.",
  }));
}
