import { existsSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Formatter } from "../edit/formatter";
import { firstConfigs } from "../project/first-configs";
import { BASELINE_NAME } from "../project/locate";
import { printable } from "../report/tables";
import { absolute, ancestors } from "../util";
import { acceptDebt } from "./baseline";
import { Project, type Call } from "./project";

/** The tsconfig to use or create. One above the nearest package.json belongs to another project. */
function chooseConfig({ cwd, options: { project } }: Call): string {
  if (project !== undefined) {
    const given = absolute(cwd, project);
    return statSync(given, { throwIfNoEntry: false })?.isDirectory() ? absolute(given, "tsconfig.json") : given;
  }
  const signs = ["tsconfig.json", "jsconfig.json", "package.json", BASELINE_NAME];
  const folder = [...ancestors(cwd)].find((at) => signs.some((name) => existsSync(path.join(at, name))));
  return absolute(folder ?? cwd, "tsconfig.json");
}

export async function init(call: Call): Promise<number> {
  const { terminal, options, cwd } = call;
  const chosen = chooseConfig(call);
  const folder = path.posix.dirname(chosen);
  // A baseline that is there already says which config it belongs to.
  const isSetUp =
    existsSync(chosen) && existsSync(absolute(options.baseline ? cwd : folder, options.baseline ?? BASELINE_NAME));
  const isNamed = existsSync(chosen) && options.project?.endsWith(".json") === true;
  const first = isSetUp || isNamed ? undefined : await firstConfigs(call.newCompiler(), chosen);
  const formatter = new Formatter((warning) => terminal.warn(warning));
  const written: string[] = [];
  try {
    for (const [file, json] of first?.missing ?? []) {
      writeFileSync(file, await formatter.keep(`${JSON.stringify(json, null, 2)}\n`, file), { flag: "wx" });
      written.push(file);
    }
    const project = new Project({
      ...call,
      options: { ...options, project: first?.config ?? (isNamed ? chosen : folder) },
    });
    if (project.hasBaseline) {
      terminal.print(
        `${project.show(project.baselineFile)} exists, and was left as it is. "ts-ratchet baseline" renews it.`,
      );
    } else {
      await acceptDebt(call, project);
    }
    for (const file of written) terminal.print(`Wrote ${project.show(file)}.`);
    if (first?.packages.length)
      terminal.print(`Each package is checked under its own config: ${printable(first.packages.join(", "))}.`);
    if (!project.hasBaseline)
      terminal.print(`Commit the baseline, run "ts-ratchet check" in CI, and see "ts-ratchet plan".`);
    return 0;
  } catch (error) {
    for (const file of written) rmSync(file);
    throw error;
  }
}
