import { setImmediate } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { SourceFile } from "typescript/ast";
import type { Diagnostic, Program } from "typescript/async";
import { failureFrom, type Compiler } from "../compiler/compiler";
import { isReported, nativeOptions, targetOptions, type Options } from "../project/options";
import type { Draft, Unit } from "../project/units";
import { findDirectives, findIdleMarkers, mayHaveDirectives } from "../source/directives";
import { findExplicitAny, mayHaveAny } from "../source/explicit-any";
import { readHeader } from "../source/marker";
import { scopeAt, type Scope } from "../source/scopes";
import { isDeclaration, isJavaScript, isSource, readText } from "../source/text";
import { chunks, compareText, relative } from "../util";
import { importFinder } from "./imports";
import { mergeErrors } from "./merge-errors";
import { diagnose, errorsOf, overrides, Programs } from "./programs";
import type { FileFacts, Import, Source } from "./types";

/** What Babel builds and TypeScript cannot parse. */
const BABEL_SYNTAX: [RegExp, string][] = [
  [/^export \w+ from ["']/m, 'Only Babel reads `export A from "./a"`. Write `export { default as A } from "./a"`.'],
  [/^\s*(?:\/\/|\/?\*+)\s*@flow\b/m, "TypeScript does not read Flow's types. Strip or translate them first."],
];

export interface Progress {
  /** Announces more work under a label. */
  expect(label: string, files: number): void;
  advance(files: number): void;
}

export interface Environment {
  compiler: Compiler;
  cwd: string;
  /** The folder of the project's tsconfig. */
  folder: string;
  /** The flags that the team wants besides `strict`. */
  target: Record<string, boolean>;
  threads: number;
  draft: Draft;
  progress: Progress;
  /** Files that may have syntax errors without stopping the check. */
  isExempt: (path: string) => boolean;
  /** This tool's own edits are being tried. Syntax errors count like any other, and the result may well be discarded. */
  isTrial?: boolean;
}

export const FILES_PER_REQUEST = 100;

/** Complaints about where output would go. Nothing is written. */
const OUTPUT_LAYOUT_ERRORS = new Set([5009, 5011, 5055, 5056, 5069, 6059, 6307]);

export function readSource(fileName: string, draft: Draft): Source {
  return { fileName, ...(draft.get(fileName) ?? readText(fileName)) };
}

/** Installed packages, and the declarations of ones that are built elsewhere in the repository. */
function isLibrary(folder: string, fileName: string): boolean {
  const path = relative(folder, fileName);
  return path.includes("node_modules/") || (path.startsWith("../") && isDeclaration(path));
}

async function isProjectFile(program: Program, fileName: string): Promise<boolean> {
  if (!isSource(fileName)) return false;
  const metadata = await program.getSourceFileMetadata(fileName);
  return metadata !== undefined && !metadata.isDefaultLibrary && !metadata.isFromExternalLibrary;
}

/** Global diagnostics cost a whole extra check, so they are asked for only when the basic types may be missing. */
function programProblems(program: Program): Promise<readonly Diagnostic[]> {
  const { noLib, lib } = program.getCompilerOptions();
  const hasBasicTypes = !noLib && (lib?.some((name) => /^lib\.es\w+\.d\.ts$/.test(name)) ?? true);
  return hasBasicTypes ? program.getProgramDiagnostics() : program.getGlobalDiagnostics();
}

/** Checks the files of one tsconfig under its own options and, where they differ, the target options. */
export class UnitChecker {
  private readonly target: Options;

  private constructor(
    private readonly environment: Environment,
    readonly unit: Unit,
    /** The own options, then the target options unless the compiler would see no difference. */
    readonly optionSets: readonly Options[],
    public programs: Programs,
    /** The project's files that the program holds, whether or not this unit is the one to judge them. */
    readonly sources: readonly Source[],
  ) {
    this.target = targetOptions(unit.options, environment.target);
  }

  static async open(environment: Environment, unit: Unit): Promise<UnitChecker> {
    const { compiler, draft, folder, cwd } = environment;
    const target = targetOptions(unit.options, environment.target);
    const isOnePass =
      unit.bystanders !== undefined || isDeepStrictEqual(nativeOptions(target), nativeOptions(unit.options));
    const optionSets = isOnePass ? [unit.options] : [unit.options, target];
    const roots = unit.roots.filter(isSource).flatMap((fileName) => {
      try {
        return readSource(fileName, draft);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === "ENOENT") return []; // The compiler names it below.
        throw error;
      }
    });
    let programs = await Programs.open(compiler, unit, optionSets, { sources: roots, draft });

    if (unit.bystanders) return new UnitChecker(environment, unit, optionSets, programs, roots);
    const problems = await programProblems(programs.get(0));
    const fatal = problems.filter(({ code }) => !OUTPUT_LAYOUT_ERRORS.has(code));
    if (fatal.length > 0) throw failureFrom(`${relative(folder, unit.config)} cannot be used as it is.`, fatal, cwd);

    // Files that the config does not list, but that listed ones import, are checked by tsc all the same.
    const program = programs.get(0);
    const listed = new Set(unit.roots);
    const others = (await program.getSourceFileNames()).filter((name) => !listed.has(name) && !isLibrary(folder, name));
    const belongs = await Promise.all(others.map((name) => isProjectFile(program, name)));
    const imported = others.filter((_, index) => belongs[index]).map((name) => readSource(name, draft));
    const masked = overrides(imported);
    if (masked.length > 0) {
      const unmasked = programs;
      programs = await unmasked.withTexts(masked);
      await unmasked.dispose();
    }
    const sources = [...roots, ...imported].sort((a, b) => compareText(a.fileName, b.fileName));
    return new UnitChecker(environment, unit, optionSets, programs, sources);
  }

  async check(sources: readonly Source[]): Promise<FileFacts[]> {
    if (sources.length === 0) return [];
    const { isTrial } = this.environment;
    if (!this.unit.bystanders && !isTrial) await this.requireValidSyntax(sources);
    const files: FileFacts[] = [];
    const threads = Math.ceil(this.environment.threads / this.optionSets.length);
    await this.programs.inParts(sources, { threads, isTrial }, (part, programs) =>
      this.checkPart(part, programs, files),
    );
    return files.sort((a, b) => compareText(a.path, b.path));
  }

  private async requireValidSyntax(sources: readonly Source[]): Promise<void> {
    const { folder, cwd } = this.environment;
    const found = await this.programs.get(0).getSyntacticDiagnostics(sources.map(({ fileName }) => fileName));
    const errors = found.filter(
      (error) =>
        isReported(error, "", this.unit.options) && !this.environment.isExempt(relative(folder, error.fileName ?? "")),
    );
    if (errors.length === 0) return;
    const broken = sources.filter(({ fileName }) => errors.some((error) => error.fileName === fileName));
    const hints = BABEL_SYNTAX.filter(([pattern]) => broken.some(({ text }) => pattern.test(text)));
    const lines = [
      "A syntax error can hide other errors. Fix it, or exclude its file.",
      ...hints.map(([, hint]) => hint),
    ];
    throw failureFrom(lines.join("\n"), errors, cwd);
  }

  private async checkPart(sources: readonly Source[], programs: Programs, files: FileFacts[]): Promise<void> {
    const { compiler, progress, isTrial } = this.environment;
    const program = programs.get(0);
    const findImports = importFinder(compiler, programs.snapshot, program);
    const passes = this.unit.bystanders ? [] : this.optionSets.map((_, set) => programs.get(set));
    let describing = Promise.resolve();
    for (const batch of chunks(sources, FILES_PER_REQUEST)) {
      // The compiler checks this batch while the one before is still being described.
      const [found] = await Promise.all([
        Promise.all(passes.map((pass) => diagnose(pass, batch, isTrial))),
        describing,
      ]);
      describing = (async () => {
        const imports = await Promise.all(batch.map(findImports));
        for (const [index, source] of batch.entries()) {
          files.push(this.describe(source, found, imports[index] ?? []));
          // Fetching a tree blocks. A part that waited for a whole batch of that would leave its core idle.
          await setImmediate();
        }
        progress.advance(batch.length);
      })();
    }
    await describing;
  }

  private describe(source: Source, found: Map<string, Diagnostic[]>[], imports: Import[]): FileFacts {
    const { unit, environment } = this;
    const { fileName, text } = source;
    const tscErrors = errorsOf(source, found[0], unit.options);
    const targetErrors = errorsOf(source, found.at(-1), this.target);
    const errors = mergeErrors(tscErrors, targetErrors);
    const hasAny = !isJavaScript(fileName) && mayHaveAny(text);
    const hasDirectives = mayHaveDirectives(text);
    let parsed: SourceFile | undefined;
    const tree = (): SourceFile => (parsed ??= environment.compiler.parse(fileName, text));
    const placed = errors.map((error) => ({
      ...error,
      get scope(): Scope {
        return scopeAt(tree(), error.diagnostic.pos);
      },
    }));
    const { markers, tsCheck } = readHeader(text);
    const javascript = isJavaScript(fileName);
    const isCheckable = javascript && !unit.bystanders;
    return {
      ...source,
      path: relative(environment.folder, fileName),
      unit,
      javascript,
      checkedBy: isCheckable && tsCheck ? "ts-check" : isCheckable && unit.options.checkJs ? "checkJs" : null,
      marker: markers[0]?.start,
      // A copy finds the scopes now, while the compiler is busy, and lets go of the tree. Most trials never need them.
      errors: environment.isTrial ? placed : placed.map((error) => ({ ...error })),
      tscErrors,
      directives: hasDirectives ? findDirectives(tree(), text) : [],
      explicitAny: hasAny ? findExplicitAny(tree(), text) : [],
      idleMarkers: hasDirectives ? findIdleMarkers(tree(), text) : [],
      imports,
    };
  }
}
