import { existsSync } from "node:fs";
import path from "node:path";
import { analyse } from "../analysis/analyse";
import type { Analysis, FileFacts } from "../analysis/types";
import type { Environment } from "../analysis/unit-checker";
import type { Arguments } from "../cli/arguments";
import type { Host, Terminal } from "../cli/terminal";
import type { Compiler } from "../compiler/compiler";
import { OwnCompiler } from "../compiler/own-compiler";
import { emptyBaseline, readBaseline, renewedBaseline } from "../debt/baseline-file";
import { compare, type Comparison } from "../debt/compare";
import { UNRESOLVED_IMPORT } from "../debt/codes";
import { findDroppedFiles } from "../debt/dropped";
import type { ScopeLister } from "../debt/renames";
import { findRevealed, withPieces } from "../debt/revealed";
import { exemptionTest, readTarget, type Settings } from "../debt/settings";
import type { Baseline, Ledger } from "../debt/types";
import { applyEdits, type FileEdit } from "../edit/apply";
import { Formatter } from "../edit/formatter";
import { writeAtomically } from "../edit/write";
import { Failure } from "../failure";
import { BASELINE_NAME, configIn, locateProject, realPath } from "../project/locate";
import { missingPackages } from "../project/packages";
import { findUnchecked } from "../project/unchecked";
import { isInstalled } from "../project/version";
import { printable } from "../report/tables";
import { listScopes } from "../source/scopes";
import { encode, requireWritable } from "../source/text";
import { absolute, relative } from "../util";

export interface Call extends Arguments {
  host: Host;
  cwd: string;
  terminal: Terminal;
  /** The compiler is stopped when the command ends. */
  newCompiler(): Compiler;
}

export type Command = (call: Call) => Promise<number>;

/** As native tsc does, on any machine. With only one for each core, a core would idle while the last part finished. */
const THREADS = 4;

/** The tsconfig and baseline that a command works on. */
export class Project {
  readonly config: string;
  readonly baselineFile: string;
  readonly hasBaseline: boolean;
  /** Empty when there is no file yet. */
  readonly baseline: Baseline;
  readonly environment: Environment;
  readonly ownCompiler: OwnCompiler;
  readonly formatter: Formatter;

  constructor(
    private readonly call: Call,
    { resolveConflicts = false, writesBaseline = true, settings = (stored: Settings): Settings => stored } = {},
  ) {
    const { cwd, options, terminal } = call;
    const { folder, config: named } = locateProject(cwd, options.project);
    this.baselineFile = options.baseline ? realPath(absolute(cwd, options.baseline)) : absolute(folder, BASELINE_NAME);
    let stored = readBaseline(this.baselineFile, { resolveConflicts });
    const recorded = stored?.project && absolute(path.dirname(this.baselineFile), stored.project);
    const owner = recorded && existsSync(recorded) ? recorded : undefined;
    const config = named ?? (owner && path.posix.dirname(owner) === folder ? owner : configIn(folder));
    if (!config) throw new Failure(`There is no tsconfig.json in ${folder}. "ts-ratchet init" writes one.`);
    if (owner && owner !== config) {
      const whose = `${this.show(this.baselineFile)} is the baseline of ${this.show(owner)}, not of ${this.show(config)}.`;
      if (writesBaseline) throw new Failure(`${whose} Give this config its own with --baseline FILE.`);
      stored = undefined;
    }
    this.config = config;
    this.hasBaseline = stored !== undefined;
    const baseline = stored ?? emptyBaseline();
    const target = { ...baseline.settings.target, ...readTarget(options.flag?.flatMap((names) => names.split(","))) };
    this.baseline = { ...baseline, settings: settings({ ...baseline.settings, target }) };
    const warn = (warning: string): void => terminal.warn(terminal.paint("yellow", warning));
    this.ownCompiler = new OwnCompiler(warn);
    this.formatter = new Formatter(warn);
    this.environment = {
      compiler: call.newCompiler(),
      cwd,
      folder,
      target,
      threads: options.threads ?? THREADS,
      draft: new Map(),
      progress: terminal,
      isExempt: exemptionTest(this.baseline.settings.exempt),
    };
  }

  /** A path as the user would type it. */
  show(file: string): string {
    return printable(relative(this.call.cwd, file));
  }

  requireBaseline(): void {
    if (this.hasBaseline) return;
    throw new Failure(`There is no baseline at ${this.show(this.baselineFile)}. "ts-ratchet baseline" writes one.`);
  }

  sayTranslations({ notes }: Analysis): void {
    const { terminal } = this.call;
    for (const note of notes) terminal.warn(terminal.paint("dim", `Translated ${printable(note)}`));
  }

  /** With `keepsTrees`, the compiler need not parse the project anew for each later trial. */
  async analyse({ keepsTrees = false } = {}): Promise<Analysis> {
    const analysis = await analyse(this.environment, this.config, {
      visit: async () => (keepsTrees ? "keep" : undefined),
    });
    this.sayTranslations(analysis);
    return analysis;
  }

  /** Without an analysis, it cannot be told which packages the code imports, and all count. */
  warnOfMissingPackages(analysis: Analysis | undefined, advice = ""): void {
    const { terminal } = this.call;
    const errors = [...(analysis?.files.values() ?? [])].flatMap((file) => file.errors);
    const unresolved = errors
      .filter(({ diagnostic }) => UNRESOLVED_IMPORT.has(diagnostic.code))
      .map(({ diagnostic }) => diagnostic.text)
      .join();
    const isNeeded = (name: string): boolean =>
      !analysis || name.startsWith("@types/") || unresolved.includes(`'${name}'`) || unresolved.includes(`'${name}/`);
    const folders = [this.config, ...(analysis?.units.map(({ config }) => config) ?? [])].map((config) =>
      path.dirname(config),
    );
    const isBare = folders.every((folder) => !isInstalled("", folder));
    const warning = missingPackages(folders, (name) => isNeeded(name) || (isBare && name !== "typescript"));
    if (warning) terminal.warn(terminal.paint("yellow", `${printable(warning)}${advice}.`));
  }

  /** The files that hold code which the compiler cannot read. */
  async unchecked({ folder, units }: Analysis): Promise<string[]> {
    return (await findUnchecked(folder, units)).filter((file) => !this.environment.isExempt(file));
  }

  async compare(analysis: Analysis): Promise<Comparison> {
    const { environment, baseline, config } = this;
    const { policies } = baseline.settings;
    const scopesOf: ScopeLister = ({ fileName, text }) => listScopes(environment.compiler.parse(fileName, text));
    const plain = compare(analysis, baseline, scopesOf);
    const revealed = policies.progress ? await findRevealed(environment, config, analysis, plain) : [];
    const comparison = revealed.length > 0 ? compare(analysis, baseline, scopesOf, revealed) : plain;
    const dropped = policies.droppedFiles ? await findDroppedFiles(environment, analysis, comparison.ledger) : [];
    return { ...comparison, lostChecks: [...comparison.lostChecks, ...dropped] };
  }

  /** Writes the edits and the baseline, all or none. Returns whether the baseline changed. */
  async save(
    ledger: Ledger | false,
    analysis: Analysis,
    { settings = this.baseline.settings, edits = [] }: { settings?: Settings; edits?: readonly FileEdit[] } = {},
  ): Promise<boolean> {
    const { baselineFile } = this;
    const content = ledger && renewedBaseline(baselineFile, this.baselineOf(ledger, analysis, settings));
    if (content && existsSync(baselineFile)) requireWritable(baselineFile);
    const bytes = content && encode({ ...content, text: await this.formatter.keep(content.text, baselineFile) });
    applyEdits(edits, () => bytes && writeAtomically(baselineFile, bytes));
    return Boolean(bytes);
  }

  private baselineOf(ledger: Ledger, analysis: Analysis, settings: Settings): Baseline {
    const project = relative(path.posix.dirname(this.baselineFile), this.config);
    const { compiler } = this.environment;
    const pieces = settings.policies.progress ? withPieces(ledger, analysis, compiler) : new Map<string, string>();
    const inputs = settings.policies.droppedFiles ? ledger.inputs : {};
    return { ...ledger, pieces, inputs, version: this.baseline.version, project, settings };
  }

  /** The files that the command's operands name, or all if there are none. */
  chosen(analysis: Analysis): FileFacts[] {
    const { operands } = this.call;
    return [
      ...new Set(
        operands.length > 0 ? operands.flatMap((operand) => this.select(analysis, operand)) : analysis.files.values(),
      ),
    ];
  }

  /** The project's files that an operand names: one file, or all in a folder. */
  select({ files, folder }: Analysis, operand: string): FileFacts[] {
    const places = [this.call.cwd, folder].map((base) => realPath(absolute(base, operand)));
    const target = places.find((place) => existsSync(place));
    if (!target) throw new Failure(`${operand} does not exist.`);
    const found = [...files.values()].filter(
      ({ fileName }) => fileName === target || fileName.startsWith(`${target}/`),
    );
    if (found.length === 0) throw new Failure(`${operand} is not part of ${this.show(this.config)}.`);
    return found;
  }
}
