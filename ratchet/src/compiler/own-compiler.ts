import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { FileFacts } from "../analysis/types";
import { Failure, messageOf } from "../failure";
import type { Draft } from "../project/units";
import { isBefore, projectTypeScript } from "../project/version";
import { maskMarkers } from "../source/marker";
import { isJavaScript } from "../source/text";
import { groupBy } from "../util";

// The part of the API of TypeScript 3 to 6 that is used here.
interface OldDiagnostic {
  code: number;
  category: number;
  start?: number;
  length?: number;
  messageText: unknown;
}
interface OldHost {
  getSourceFile(fileName: string, version: unknown): object | undefined;
  fileExists(fileName: string): boolean;
  readFile(fileName: string): string | undefined;
  useSourceOfProjectReferenceRedirect?(): boolean;
  jsDocParsingMode?: number | undefined;
}
interface OldConfig {
  options: { declaration?: boolean; composite?: boolean };
  fileNames: string[];
  projectReferences?: unknown;
}
interface OldProgram {
  getSourceFile(fileName: string): object | undefined;
  getSyntacticDiagnostics(file: object): OldDiagnostic[];
  getSemanticDiagnostics(file: object): OldDiagnostic[];
  getDeclarationDiagnostics(file: object): OldDiagnostic[];
}
interface OldTypeScript {
  version: string;
  sys: object;
  /** Since 5.3. */
  JSDocParsingMode?: { ParseForTypeErrors: number };
  getParsedCommandLineOfConfigFile(config: string, options: object, host: object): OldConfig | undefined;
  createCompilerHost(options: object): OldHost;
  createProgram(settings: object): OldProgram;
  createSourceFile(fileName: string, text: string, version: unknown): object;
  flattenDiagnosticMessageText(message: unknown, newLine: string): string;
}

export interface OwnError {
  code: number;
  pos: number;
  end: number;
  text: string;
  /** Such as "TypeScript 4.5.5". */
  compiler: string;
}

type Checked = Pick<FileFacts, "fileName" | "unit">;

interface Loaded {
  config: string;
  draft: Draft;
  program: OldProgram;
  options: OldConfig["options"];
}

const ERROR = 1;

/**
 * The TypeScript that the project has installed. An older one rejects some code that the native compiler accepts, so it
 * has the last word on whether a file is clean. From version 7 on it is the native compiler, which has spoken already.
 */
export class OwnCompiler {
  private readonly trees = new Map<string, { text: string; tree: object }>();
  private last: Loaded | undefined;
  private readonly warned = new Set<string>();

  constructor(private readonly warn: (text: string) => void) {}

  /** The errors of some files once a draft is written and their markers are gone, by file name. Files without any are left out. */
  errors(files: readonly Checked[], draft: Draft): Map<string, OwnError[]> {
    const found = new Map<string, OwnError[]>();
    for (const [config, own] of groupBy(files, ({ unit }) => unit.config)) {
      const folder = this.locate(config);
      if (!folder) continue;
      try {
        const typescript = createRequire(import.meta.url)(folder) as OldTypeScript;
        for (const [fileName, errors] of this.check(typescript, config, own, draft))
          if (errors.length > 0) found.set(fileName, errors);
      } catch (error) {
        throw new Failure(
          `The project's own TypeScript, in ${folder}, failed. Nothing was written. ${messageOf(error)}`,
        );
      }
    }
    return found;
  }

  /** The errors that files have with a draft and had not without it. */
  gained(
    files: readonly Checked[],
    draft: Draft,
    before: Draft,
    isNew: (fileName: string) => boolean = () => false,
  ): Map<string, OwnError[]> {
    const after = this.errors(files, draft);
    const { last } = this;
    const earlier = this.errors(
      files.filter(({ fileName }) => after.has(fileName) && !isNew(fileName)),
      before,
    );
    this.last = last;
    const gained = [...after].map(([fileName, errors]) => {
      const old = groupBy(earlier.get(fileName) ?? [], ({ code }) => code);
      return [fileName, errors.filter(({ code }) => !old.get(code)?.pop())] as const;
    });
    return new Map(gained.filter(([, errors]) => errors.length > 0));
  }

  private locate(config: string): string | undefined {
    const own = projectTypeScript(path.dirname(config));
    if (!own || !isBefore(own, 7)) return undefined;
    const warning = `TypeScript ${own.major}.${own.minor} is declared but not installed, so the project's own tsc could not be asked.`;
    if (own.folder && existsSync(path.join(own.folder, "lib/typescript.js"))) return own.folder;
    if (!this.warned.has(warning)) this.warn(warning);
    this.warned.add(warning);
    return undefined;
  }

  private programFor(typescript: OldTypeScript, config: string, names: readonly string[], draft: Draft): Loaded {
    const { last } = this;
    if (last?.config === config && last.draft === draft && names.every((name) => last.program.getSourceFile(name)))
      return last;
    const parsed = typescript.getParsedCommandLineOfConfigFile(
      config,
      {},
      { ...typescript.sys, onUnRecoverableConfigFileDiagnostic: () => {} },
    );
    if (!parsed) throw new Error(`It cannot read ${config}.`);
    const { options, projectReferences } = parsed;
    const disk = typescript.createCompilerHost(options);
    const host: OldHost = {
      ...disk,
      fileExists: (fileName) => (draft.has(fileName) ? draft.get(fileName) !== null : disk.fileExists(fileName)),
      readFile: (fileName) => (draft.has(fileName) ? draft.get(fileName)?.text : disk.readFile(fileName)),
      useSourceOfProjectReferenceRedirect: () => true,
      // As in tsc. Most of the text of a package's declarations is comments.
      jsDocParsingMode: typescript.JSDocParsingMode?.ParseForTypeErrors,
      getSourceFile: (fileName, version) => {
        const [key, text] = [`${config}\0${fileName}`, host.readFile(fileName)];
        if (text === undefined) return undefined;
        if (this.trees.get(key)?.text !== text)
          this.trees.set(key, {
            text,
            tree: typescript.createSourceFile(
              fileName,
              fileName.includes("/node_modules/") ? text : maskMarkers(text),
              version,
            ),
          });
        return this.trees.get(key)?.tree;
      },
    };
    // A module that these files do not import cannot change their errors, unless it declares something global.
    const isGlobal = (fileName: string): boolean =>
      /^\s*declare\s+(?:global|module)\b|^\/\/\/\s*<reference/m.test(host.readFile(fileName) ?? "") ||
      !/^(?:import|export)\b/m.test(host.readFile(fileName) ?? "export");

    const rootNames = [...new Set([...parsed.fileNames.filter((name) => isGlobal(name) || draft.get(name)), ...names])];
    const program = typescript.createProgram({ rootNames, options, projectReferences, host });
    return (this.last = { config, draft, program, options });
  }

  private check(
    typescript: OldTypeScript,
    config: string,
    files: readonly Checked[],
    draft: Draft,
  ): [string, OwnError[]][] {
    const names = files
      .filter(({ unit, fileName }) => !(unit.bystanders && isJavaScript(fileName)))
      .map(({ fileName }) => fileName);
    const { program, options } = this.programFor(typescript, config, names, draft);
    return names.map((fileName) => {
      const tree = program.getSourceFile(fileName);
      const declares = tree && (options.declaration ?? options.composite) && !isJavaScript(fileName);
      const diagnostics = tree
        ? [
            ...program.getSyntacticDiagnostics(tree),
            ...program.getSemanticDiagnostics(tree),
            ...(declares ? program.getDeclarationDiagnostics(tree) : []),
          ]
        : [];
      const errors = diagnostics
        .filter(({ category }) => category === ERROR)
        .map(({ code, start = 0, length = 0, messageText }) => {
          return {
            code,
            pos: start,
            end: start + length,
            text: typescript.flattenDiagnosticMessageText(messageText, " "),
            compiler: `TypeScript ${typescript.version}`,
          };
        });
      return [fileName, errors];
    });
  }
}
