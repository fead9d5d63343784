import { isDeepStrictEqual } from "node:util";
import type { Program } from "typescript/async";
import { maskMarkers, readHeader } from "../source/marker";
import { findSpecifiers } from "../source/specifiers";
import { isDeclaration } from "../source/text";
import { relative } from "../util";
import { analyse } from "./analyse";
import { reachedBy } from "./reach";
import type { Analysis, FileFacts, Source } from "./types";
import type { Environment, UnitChecker } from "./unit-checker";

/** What other files can see of a file, or undefined when that cannot be told. */
async function signatureOf(program: Program, fileName: string): Promise<string | undefined> {
  if (isDeclaration(fileName)) return undefined;
  const { emitSkipped, diagnostics, outputFiles } = await program.getDeclarationEmit([fileName]);
  const [output] = outputFiles.values();
  return emitSkipped || diagnostics.length > 0 ? undefined : output?.text;
}

async function affectsEveryFile(program: Program, fileName: string): Promise<boolean> {
  const tree = await program.getSourceFile(fileName);
  if (!tree || tree.moduleAugmentations.length > 0 || tree.ambientModuleNames.length > 0) return true;
  return !tree.externalModuleIndicator && !tree.commonJsModuleIndicator;
}

/** The parts of a file that decide which files a program loads. */
function loadList(text: string): string[] {
  return [...findSpecifiers(text).map(({ name }) => name), ...(text.match(/<reference.*|@jsxImportSource.*/g) ?? [])];
}

/** An analysis that follows edits, checking again only the files that an edit can reach. */
export class LiveAnalysis {
  private constructor(
    private readonly checkers: readonly UnitChecker[],
    public analysis: Analysis,
  ) {}

  static async open(environment: Environment, config: string): Promise<LiveAnalysis> {
    const checkers: UnitChecker[] = [];
    const analysis = await analyse(environment, config, { visit: async (checker) => (checkers.push(checker), "keep") });
    return new LiveAnalysis(checkers, analysis);
  }

  /**
   * Takes new text for files that the project has. Returns how many files were checked, or undefined if the edit
   * changed which files there are, after which this object is of no more use. If it throws, nothing has changed.
   */
  async edit(edits: readonly Source[]): Promise<number | undefined> {
    const before = this.checkers.map(({ programs }) => programs);
    try {
      const checked = await this.apply(edits);
      await Promise.all(before.filter((old, at) => old !== this.checkers[at]?.programs).map((old) => old.dispose()));
      return checked;
    } catch (error) {
      for (const [at, checker] of this.checkers.entries()) {
        const [abandoned, old] = [checker.programs, before[at] ?? checker.programs];
        checker.programs = old;
        if (abandoned !== old) await abandoned.dispose();
      }
      throw error;
    }
  }

  private fileNamed(fileName: string): FileFacts | undefined {
    return this.analysis.files.get(relative(this.analysis.folder, fileName));
  }

  private async apply(edits: readonly Source[]): Promise<number | undefined> {
    const reshaped = new Set<FileFacts>();
    let everything = false;
    for (const checker of this.checkers) {
      const held = edits.filter(({ fileName }) => checker.sources.some((source) => source.fileName === fileName));
      if (held.length === 0) continue;
      const old = checker.programs;
      checker.programs = await old.withTexts(held.map(({ fileName, text }) => [fileName, maskMarkers(text)]));
      const programs = [old.get(0), checker.programs.get(0)];
      for (const { fileName, text } of held) {
        const file = this.fileNamed(fileName);
        if (!file) return undefined;
        if (!isDeepStrictEqual(loadList(text), loadList(file.text))) {
          const names = await Promise.all(programs.map(async (at) => (await at.getSourceFileNames()).toSorted()));
          if (!isDeepStrictEqual(names[0], names[1])) return undefined;
        }
        if ((await Promise.all(programs.map((at) => affectsEveryFile(at, fileName)))).includes(true)) everything = true;
        if (readHeader(text).tsCheck !== readHeader(file.text).tsCheck) reshaped.add(file);
        for (const set of checker.optionSets.keys()) {
          const [was, is] = await Promise.all([old, checker.programs].map((at) => signatureOf(at.get(set), fileName)));
          if (was === undefined || was !== is) reshaped.add(file);
        }
      }
    }

    const edited = new Map(edits.map((edit) => [edit.fileName, edit]));
    const reached = reachedBy(this.analysis, reshaped);
    const files = new Map(this.analysis.files);
    const stale = [...files.values()].filter((file) => everything || reached.has(file) || edited.has(file.fileName));
    for (const checker of this.checkers) {
      const sources = stale
        .filter(({ unit }) => unit === checker.unit)
        .map((file) => edited.get(file.fileName) ?? file);
      for (const file of await checker.check(sources)) files.set(file.path, file);
    }
    this.analysis = { ...this.analysis, files };
    return stale.length;
  }
}
