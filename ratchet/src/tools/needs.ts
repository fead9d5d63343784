import { existsSync } from "node:fs";
import path from "node:path";
import type { Compiler } from "../compiler/compiler";
import { repositoryFiles } from "../project/repository";
import { ancestors, groupBy } from "../util";
import { surveyBabel, surveyBabelCommands } from "./babel";
import { surveyRollup, surveyWebpack } from "./bundlers";
import { surveyEslint } from "./eslint";
import { Survey, type Need } from "./survey";
import { surveyJest, surveyMocha } from "./test-runners";

const TOOLS = [surveyBabelCommands, surveyJest, surveyMocha, surveyRollup, surveyWebpack, surveyEslint, surveyBabel];

/** What the build and the tests need before they can read the files under their new names. */
export function needsOf(compiler: Compiler, root: string, targets: ReadonlyMap<string, string>): Need[] {
  const files = repositoryFiles(root).filter((file) => existsSync(file));
  const packages = new Set([
    root,
    ...files.filter((file) => file.endsWith("/package.json")).map((file) => path.posix.dirname(file)),
  ]);
  const packageOf = (file: string): string | undefined =>
    [...ancestors(path.dirname(file))].find((at) => packages.has(at));
  // A workspace's root may build and test the packages in it.
  return [...groupBy(files, packageOf)].flatMap(([folder = root, own]) => {
    const inside = new Map([...targets].filter(([old]) => old.startsWith(`${folder}/`)));
    if (inside.size === 0) return [];
    const survey = new Survey(compiler, folder, own, inside);
    for (const tool of TOOLS) tool(survey);
    return survey.needs;
  });
}
