import { existsSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { BASELINE_NAME } from "../project/locate";
import { dependenciesOf, isBefore, nearestManifest, projectTypeScript } from "../project/version";
import { absolute, ancestors } from "../util";
import { acceptDebt } from "./baseline";
import { Project, type Call } from "./project";

const OUTPUT_FOLDERS = ["build", "coverage", "dist", "out", "storybook-static"];

/** Only uses options that the project's own TypeScript knows. */
function permissiveConfig(folder: string): object {
  const version = projectTypeScript(folder) ?? { major: 5, minor: 9 };
  const { react } = dependenciesOf(nearestManifest(folder));
  const hasJsxRuntime = Number(/\d+/.exec(String(react))) >= 17 && !isBefore(version, 4, 1);
  const permissive = { allowJs: true, noEmit: true, strict: false, skipLibCheck: true };
  if (existsSync(path.join(folder, "jsconfig.json")))
    return { extends: "./jsconfig.json", compilerOptions: permissive };
  const compilerOptions = {
    ...permissive,
    target: "esnext",
    module: isBefore(version, 5, 4) ? "esnext" : "preserve",
    moduleResolution: isBefore(version, 5) ? "node" : "bundler",
    jsx: hasJsxRuntime ? "react-jsx" : "preserve",
    esModuleInterop: true,
    resolveJsonModule: true,
    ...(!isBefore(version, 6) && { types: ["*"] }),
  };
  return { compilerOptions, exclude: ["**/node_modules", ...OUTPUT_FOLDERS] };
}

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
  const { terminal } = call;
  const config = chooseConfig(call);
  const folder = path.dirname(config);
  const isNew = config.endsWith(".json") && !existsSync(config);
  if (isNew) writeFileSync(config, `${JSON.stringify(permissiveConfig(folder), null, 2)}\n`, { flag: "wx" });
  try {
    const project = new Project({ ...call, options: { ...call.options, project: config } });
    if (project.hasBaseline) {
      terminal.print(
        `${project.show(project.baselineFile)} exists, and was left as it is. "ts-ratchet baseline" renews it.`,
      );
    } else {
      await acceptDebt(call, project);
    }
    if (isNew) terminal.print(`Wrote ${project.show(config)}.`);
    if (!project.hasBaseline)
      terminal.print(`Commit the baseline, run "ts-ratchet check" in CI, and see "ts-ratchet plan".`);
    return 0;
  } catch (error) {
    if (isNew) rmSync(config);
    throw error;
  }
}
