import { existsSync } from "node:fs";
import path from "node:path";
import type { ParsedCommandLine } from "typescript/async";
import { createFileSystemLayer } from "typescript/fs";
import { failureFrom, type Compiler } from "../compiler/compiler";
import { Failure } from "../failure";
import { isJavaScript, isSource, readText, type Text } from "../source/text";
import { absolute, compareText, isRecord, relative } from "../util";
import { enabledFlags, type Options } from "./options";
import { translate } from "./translate";
import { projectTypeScript } from "./version";

export type Inputs = Partial<Record<"files" | "include" | "exclude", string[]>>;

/** The patterns of a config, with those that it inherits. Undefined if they are not lists of text. */
export function readInputs(json: unknown): Inputs | undefined {
  const entries = Object.entries(isRecord(json) ? json : {}).filter(
    ([key, value]) => /^(?:files|include|exclude)$/.test(key) && value !== null,
  );
  const isValid =
    isRecord(json) &&
    entries.every(([, list]) => Array.isArray(list) && list.every((each) => typeof each === "string"));
  return isValid ? Object.fromEntries(entries.sort(([a], [b]) => compareText(b, a))) : undefined;
}

/** One tsconfig with files of its own. A project is the config that was named and all that it refers to. */
export interface Unit {
  config: string;
  roots: string[];
  inputs: Inputs;
  options: Options;
  references: NonNullable<ParsedCommandLine["projectReferences"]>;
  /** Whether the team has tsc write JavaScript. */
  emits: boolean;
  /** Whether an older option keeps unused imports in the JavaScript. */
  keepsImports: boolean;
  /** JavaScript that the config's patterns cover although `allowJs` is off. It is listed but not checked.
   * Holds the config's real options, since the unit's own load as little as they can. */
  bystanders?: { options: Options };
}

/** Edits that are tried in memory: new text by path, or null for a file that is gone. */
export type Draft = ReadonlyMap<string, Text | null>;

export function draftLayer(draft: Draft, texts: Iterable<[string, string]>): ReturnType<typeof createFileSystemLayer> {
  const drafted = [...draft].flatMap(([file, content]): [string, string][] => (content ? [[file, content.text]] : []));
  const removedPaths = [...draft.keys()].filter((file) => !draft.get(file));
  return createFileSystemLayer([...new Map([...drafted, ...texts])], { removedPaths });
}

const NO_INPUTS = new Set([18002, 18003]);

/** Asking for a draft's roots loads the whole project, which new text in existing sources does not call for. */
function changesRoots(draft: Draft): boolean {
  return [...draft].some(([file, content]) => !content || !isSource(file) || !existsSync(file));
}

async function draftedRoots(compiler: Compiler, config: string, draft: Draft): Promise<string[]> {
  const snapshot = await compiler.createSnapshot({ openProjects: [config], fileSystem: draftLayer(draft, []) });
  const roots = snapshot.getConfiguredProject(config)?.parsedCommandLine.fileNames ?? [];
  await snapshot.dispose();
  return roots;
}

async function coveredJavaScript(compiler: Compiler, config: string): Promise<string[]> {
  const json = { extends: config, compilerOptions: { allowJs: true } };
  const { fileNames } = await compiler.parseJsonConfigFileContent(json, { configDirectory: path.dirname(config) });
  return fileNames.filter(isJavaScript);
}

export interface Units {
  /** Strictest first: a file that several configs list is judged by the first. */
  units: Unit[];
  notes: string[];
}

export async function loadUnits(compiler: Compiler, rootConfig: string, cwd: string, draft: Draft): Promise<Units> {
  const units: Unit[] = [];
  const bystanders: Unit[] = [];
  const notes: string[] = [];
  const seen = new Set<string>();

  async function load(config: string, referrers: string[]): Promise<void> {
    const name = relative(path.posix.dirname(rootConfig), config);
    if (referrers.includes(name))
      throw new Failure(`Project references form a cycle: ${[...referrers, name].join(" → ")}`);
    if (seen.has(config)) return;
    seen.add(config);
    if (!existsSync(config)) throw new Failure(`${referrers.at(-1)} refers to ${name}, which does not exist.`);

    const [parsed, json] = await Promise.all([
      compiler.parseConfigFile(config),
      compiler.parseConfigFileTextToJson(config, readText(config).text),
    ]);
    const errors = json.error ? [json.error] : parsed.errors.filter(({ code }) => !NO_INPUTS.has(code));
    const translation = translate(parsed.options, errors, projectTypeScript(path.dirname(config)));
    if (translation.errors.length > 0) throw failureFrom(`${name} is broken.`, translation.errors, cwd);

    const references = parsed.projectReferences ?? [];
    for (const reference of references) {
      const next = reference.path.endsWith(".json") ? reference.path : absolute(reference.path, "tsconfig.json");
      await load(next, [...referrers, name]);
    }

    const { options } = translation;
    const roots = changesRoots(draft) ? await draftedRoots(compiler, config, draft) : parsed.fileNames;
    const keepsImports = translation.notes.some((note) =>
      /^(?:importsNotUsedAsValues|preserveValueImports) /.test(note),
    );
    const unit: Unit = {
      config,
      roots,
      inputs: readInputs(parsed.raw) ?? {},
      options,
      references,
      emits: !parsed.options.noEmit,
      keepsImports,
    };
    if (roots.some(isSource)) {
      units.push(unit);
      if (translation.notes.length > 0) notes.push(`${name}: ${[...new Set(translation.notes)].join("; ")}.`);
    }
    if (options.allowJs ?? options.checkJs) return;
    const scripts = (await coveredJavaScript(compiler, config)).filter((file) => draft.get(file) !== null);
    const listing = { ...options, allowJs: true, checkJs: false, noLib: true, lib: undefined, types: [] };
    if (scripts.length > 0) bystanders.push({ ...unit, roots: scripts, options: listing, bystanders: { options } });
  }

  await load(rootConfig, []);
  if (units.length + bystanders.length === 0) {
    throw new Failure(`${relative(cwd, rootConfig)} has no input files. Look at its "files", "include" and "exclude".`);
  }
  units.sort((a, b) => enabledFlags(b.options).length - enabledFlags(a.options).length);
  return { units: [...units, ...bystanders], notes };
}
