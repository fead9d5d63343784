import type { Diagnostic, Program, Snapshot } from "typescript/async";
import { alone, type Compiler } from "../compiler/compiler";
import { isReported, nativeOptions, type Options } from "../project/options";
import { draftLayer, type Draft, type Unit } from "../project/units";
import { maskMarkers } from "../source/marker";
import { isJavaScript } from "../source/text";
import { groupBy, sum } from "../util";
import type { Source } from "./types";

/** Below this much source, another program costs more to set up than its thread saves. */
const CHARACTERS_PER_THREAD = 250_000;

/** The text that the compiler has to be given, because the file on disk has a marker or an unusual encoding. */
export function overrides(sources: readonly Source[]): [string, string][] {
  return sources.flatMap(({ fileName, text, encoding }): [string, string][] => {
    const masked = maskMarkers(text);
    return masked !== text || encoding === "latin1" ? [[fileName, masked]] : [];
  });
}

export function threadsFor(sources: readonly Source[], available: number): number {
  const worthwhile = Math.floor(sum(sources, ({ text }) => text.length) / CHARACTERS_PER_THREAD);
  return Math.max(1, Math.min(worthwhile, available));
}

/** Runs of neighbouring files with about the same amount of text. Neighbours share types, so less is checked twice. */
export function divide<T extends Source>(sources: readonly T[], parts: number): T[][] {
  const share = sum(sources, ({ text }) => text.length + 1) / parts;
  let before = 0;
  const runs = groupBy(sources, ({ text }) => Math.floor(((before += text.length + 1) - text.length - 1) / share));
  return [...runs.values()];
}

/**
 * One unit under one or more sets of options. The API checks a program on a single thread, so each set gets several
 * copies of the program, which share their syntax trees and check a part of the files each.
 */
export class Programs {
  private constructor(
    readonly snapshot: Snapshot,
    private readonly ids: readonly Program["id"][],
    readonly copies: number,
  ) {}

  static async open(
    compiler: Compiler,
    unit: Unit,
    optionSets: readonly Options[],
    { copies, sources, draft }: { copies: number; sources: readonly Source[]; draft: Draft },
  ): Promise<Programs> {
    const createPrograms = optionSets.flatMap((options) =>
      Array.from({ length: copies }, () => ({
        rootFiles: unit.roots,
        compilerOptions: nativeOptions(options),
        options: { projectReferences: unit.references },
      })),
    );
    const fileSystem = draftLayer(draft, overrides(sources));
    const snapshot = await alone(() => compiler.createSnapshot({ createPrograms, fileSystem }));
    const ids = snapshot.operation.createdPrograms.map(({ id }) => id);
    return new Programs(snapshot, ids, copies);
  }

  get(optionSet: number, copy: number): Program {
    const id = this.ids[optionSet * this.copies + copy];
    const program = id === undefined ? undefined : this.snapshot.getProgram(id);
    if (!program) throw new Error(`The compiler has no program ${copy} for option set ${optionSet}.`);
    return program;
  }

  /** The same programs with some files' text replaced. This one stays usable until it is disposed of. */
  async withTexts(texts: [string, string][]): Promise<Programs> {
    const fileSystem = draftLayer(new Map(), texts);
    return new Programs(await this.snapshot.update({ fileSystem, ensurePrograms: true }), this.ids, this.copies);
  }

  dispose(): Promise<void> {
    return this.snapshot.dispose();
  }
}

/** What the program has to say about these files, by file name. */
export async function diagnose(program: Program, sources: readonly Source[]): Promise<Map<string, Diagnostic[]>> {
  const names = sources.map(({ fileName }) => fileName);
  const found = [...(await alone(() => program.getSemanticDiagnostics(names)))];
  const declared = program.getCompilerOptions().declaration ? names.filter((name) => !isJavaScript(name)) : [];
  if (declared.length > 0) found.push(...(await alone(() => program.getDeclarationDiagnostics(declared))));
  return groupBy(found, ({ fileName }) => fileName ?? "");
}

export function errorsOf(source: Source, found: Map<string, Diagnostic[]> | undefined, options: Options): Diagnostic[] {
  return found?.get(source.fileName)?.filter((error) => isReported(error, source.text, options)) ?? [];
}
