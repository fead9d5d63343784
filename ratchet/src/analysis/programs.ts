import type { Diagnostic, Program, Snapshot } from "typescript/async";
import { alone, type Compiler } from "../compiler/compiler";
import { isReported, nativeOptions, type Options } from "../project/options";
import { draftLayer, type Draft, type Unit } from "../project/units";
import { maskMarkers } from "../source/marker";
import { isJavaScript } from "../source/text";
import { groupBy, sum } from "../util";
import type { Source } from "./types";

/** Below this much source, another checker costs more to warm up than its thread saves. */
const CHARACTERS_PER_PART = 250_000;
/** Trials come one after another, and each warms its checkers up anew. */
const CHARACTERS_PER_TRIAL_PART = 1_000_000;
/** As many as native tsc has checkers. */
const MOST_PARTS = 4;

/** The text that the compiler has to be given, because the file on disk has a marker or malformed bytes. */
export function overrides(sources: readonly Source[]): [string, string][] {
  return sources.flatMap(({ fileName, text }): [string, string][] => {
    const masked = maskMarkers(text);
    return masked !== text || text.includes("\uFFFD") ? [[fileName, masked]] : [];
  });
}

/**
 * Runs of neighbouring files with about the same amount of text. Neighbours share types, so less is checked twice.
 * The number of cores plays no part, so that every machine gets the same errors.
 */
function divide<T extends Source>(sources: readonly T[], leastShare: number): T[][] {
  const total = sum(sources, ({ text }) => text.length + 1);
  const share = total / Math.max(1, Math.min(Math.floor(total / leastShare), MOST_PARTS));
  let before = 0;
  const runs = groupBy(sources, ({ text }) => {
    const run = Math.floor(before / share);
    before += text.length + 1;
    return run;
  });
  return [...runs.values()];
}

/** One unit under one or more sets of options. */
export class Programs {
  private constructor(
    readonly snapshot: Snapshot,
    private readonly ids: readonly Program["id"][],
  ) {}

  static async open(
    compiler: Compiler,
    unit: Unit,
    optionSets: readonly Options[],
    { sources, draft }: { sources: readonly Source[]; draft: Draft },
  ): Promise<Programs> {
    const createPrograms = optionSets.map((options) => ({
      rootFiles: unit.roots,
      compilerOptions: nativeOptions(options),
      options: { projectReferences: unit.references },
    }));
    const fileSystem = draftLayer(draft, overrides(sources));
    const snapshot = await alone(() => compiler.createSnapshot({ createPrograms, fileSystem }));
    return new Programs(
      snapshot,
      snapshot.operation.createdPrograms.map(({ id }) => id),
    );
  }

  get(optionSet: number): Program {
    const id = this.ids[optionSet];
    const program = id === undefined ? undefined : this.snapshot.getProgram(id);
    if (!program) throw new Error(`The compiler has no program for option set ${optionSet}.`);
    return program;
  }

  /** The same programs with some files' text replaced. These stay usable until they are disposed of. */
  async withTexts(texts: [string, string][]): Promise<Programs> {
    const fileSystem = draftLayer(new Map(), texts);
    return new Programs(await alone(() => this.snapshot.update({ fileSystem, ensurePrograms: true })), this.ids);
  }

  /**
   * The API checks a program on one thread. This gives each part of the files a copy with a checker of its own, and
   * frees it as soon as the part is done. Appending a space to one file is the cheap way to a copy: it shares every
   * other syntax tree and all module resolution.
   */
  async inParts<T extends Source>(
    sources: readonly T[],
    { threads, isTrial }: { threads: number; isTrial?: boolean | undefined },
    work: (part: T[], programs: Programs) => Promise<void>,
  ): Promise<void> {
    const parts = divide(sources, isTrial ? CHARACTERS_PER_TRIAL_PART : CHARACTERS_PER_PART);
    if (parts.length <= 1) return work(parts[0] ?? [], this);
    const { fileName, text } = sources.find((source) => source.fileName.endsWith(".ts")) ?? (sources[0] as T);
    const worker = async (): Promise<void> => {
      for (let part; (part = parts.shift());) {
        const copy = await this.withTexts([[fileName, `${maskMarkers(text)} `]]);
        await work(part, copy);
        await copy.dispose();
      }
    };
    await Promise.all(Array.from({ length: threads }, worker));
  }

  dispose(): Promise<void> {
    return this.snapshot.dispose();
  }
}

/** What the program has to say about these files, by file name. */
export async function diagnose(
  program: Program,
  sources: readonly Source[],
  withSyntax = false,
): Promise<Map<string, Diagnostic[]>> {
  const names = sources.map(({ fileName }) => fileName);
  const found = [...(await alone(() => program.getSemanticDiagnostics(names)))];
  if (withSyntax) found.push(...(await program.getSyntacticDiagnostics(names)));
  const declared = program.getCompilerOptions().declaration ? names.filter((name) => !isJavaScript(name)) : [];
  if (declared.length > 0) found.push(...(await alone(() => program.getDeclarationDiagnostics(declared))));
  return groupBy(found, ({ fileName }) => fileName ?? "");
}

export function errorsOf(source: Source, found: Map<string, Diagnostic[]> | undefined, options: Options): Diagnostic[] {
  return found?.get(source.fileName)?.filter((error) => isReported(error, source.text, options)) ?? [];
}
