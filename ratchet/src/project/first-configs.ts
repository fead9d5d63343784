import { existsSync } from "node:fs";
import path from "node:path";
import type { Compiler } from "../compiler/compiler";
import { git } from "../debt/history";
import { isSource } from "../source/text";
import { absolute, relative } from "../util";
import { configIn } from "./locate";
import { dependenciesOf, isBefore, nearestManifest, projectTypeScript } from "./version";
import { workspacePackages } from "./workspaces";

const OUTPUT_FOLDERS = ["build", "coverage", "dist", "out", "storybook-static"];

/** Some projects build into these, and others keep their sources there. Only the first kind has git ignore them. */
function ignoredOutputs(folder: string): string[] {
  const listed =
    git(folder, "--no-literal-pathspecs", "check-ignore", "lib/", "es/", "esm/", "cjs/", "umd/")?.toString() ?? "";
  return listed.match(/\w+/g) ?? [];
}

/** Only uses options that the project's own TypeScript knows. */
function permissiveConfig(folder: string): { extends?: string; compilerOptions: object; exclude?: string[] } {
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
  return { compilerOptions, exclude: ["**/node_modules", ...OUTPUT_FOLDERS, ...ignoredOutputs(folder)] };
}

export interface FirstConfigs {
  /** The config that the baseline will belong to. */
  config: string;
  /** The configs to write, by their paths. */
  missing: Map<string, object>;
  /** The configs of a workspace's packages, relative to its root. */
  packages: string[];
}

/** What `init` works with. At the root of a workspace, that is a solution that refers to each package's own config. */
export async function firstConfigs(compiler: Compiler, config: string): Promise<FirstConfigs> {
  const folder = path.posix.dirname(config);
  const exists = existsSync(config);
  const folders = path.basename(config) === "tsconfig.json" ? await workspacePackages(folder) : [];
  const configs = folders.flatMap((each) => configIn(absolute(folder, each)) ?? []);
  const root = exists && configs.length > 0 ? await compiler.parseConfigFile(config) : undefined;
  if (configs.length === 0 || root?.projectReferences?.length) {
    return {
      config,
      missing: new Map(exists || !config.endsWith(".json") ? [] : [[config, permissiveConfig(folder)]]),
      packages: [],
    };
  }

  const packages = configs.map((each) => relative(folder, each));
  const inPackages = packages.map((each) => path.posix.dirname(each));
  const base = exists
    ? { extends: "./tsconfig.json", exclude: (root?.raw as { exclude?: string[] } | undefined)?.exclude }
    : permissiveConfig(folder);
  const outputs = exists
    ? []
    : folders
        .filter((each) => !inPackages.includes(each))
        .flatMap((each) => OUTPUT_FOLDERS.map((output) => `${each}/${output}`));
  const rest = { ...base, exclude: [...(base.exclude ?? ["**/node_modules"]), ...inPackages, ...outputs] };
  const { fileNames } = await compiler.parseJsonConfigFileContent(
    { ...rest, compilerOptions: { allowJs: true } },
    { configDirectory: folder },
  );
  const restConfig = fileNames.some(isSource) ? "tsconfig.rest.json" : undefined;
  const solution = exists ? absolute(folder, "tsconfig.ratchet.json") : config;
  const references = [...packages, ...(restConfig ? [restConfig] : [])].map((each) => ({ path: `./${each}` }));
  const wanted: [string, object][] = [[solution, { files: [], references }]];
  if (restConfig) wanted.push([absolute(folder, restConfig), rest]);
  return { config: solution, missing: new Map(wanted.filter(([file]) => !existsSync(file))), packages };
}
