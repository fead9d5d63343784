import type { Expression, Node, SourceFile } from "typescript/ast";
import type { API, Checker, Program, Snapshot, Symbol, Type } from "typescript/sync";
import { overrides } from "../analysis/programs";
import type { Analysis, FileFacts } from "../analysis/types";
import { nativeOptions, targetOptions } from "../project/options";
import { draftLayer, type Draft, type Unit } from "../project/units";
import { maskMarkers } from "../source/marker";
import { ancestorsOf, pathTo } from "../source/syntax";
import { replaceRanges, shifted, type Replacement } from "../source/text";

/** The node in another tree of the same file. Edits add types, so they never wrap a node in more of its own kind. */
function counterpart(node: Node, tree: SourceFile, offset: number): Node | undefined {
  const depth = ancestorsOf(node).filter(({ kind }) => kind === node.kind).length;
  return pathTo(tree, offset).filter(({ kind }) => kind === node.kind)[depth];
}

/**
 * The project under the target options, with types tried out in memory. Questions are asked about the nodes of the
 * original text, and answered for the text as it has been edited since.
 */
export class Trial {
  private readonly original: Snapshot;
  private current: Snapshot;
  private readonly programIds = new Map<string, Program["id"]>();
  private readonly edits = new Map<string, readonly Replacement[]>();
  /** Text that the compiler gets with the next question, which may never come. */
  private readonly unsent = new Map<string, string>();
  private readonly files = new Map<string, FileFacts>();
  private readonly trees = new Map<string, SourceFile | undefined>();
  private readonly memories = new Map<Checker, Map<string, unknown>>();
  private readonly types = new Map<Node, Type | undefined>();
  private readonly symbols = new Map<Node, Symbol | undefined>();
  private readonly expected = new Map<Node, Type | undefined>();

  constructor(
    api: API,
    readonly analysis: Analysis,
    draft: Draft,
  ) {
    for (const file of analysis.files.values())
      this.files.set(file.fileName, file).set(file.fileName.toLowerCase(), file);
    const units = analysis.units.filter(({ bystanders }) => !bystanders);
    // JavaScript that the team's compiler does not load still shows how a component is called.
    const rootsOf = ({ config }: Unit): string[] =>
      analysis.units.flatMap((unit) => (unit.config === config ? unit.roots : []));
    const createPrograms = units.map((unit) => ({
      rootFiles: rootsOf(unit),
      compilerOptions: nativeOptions({ ...targetOptions(unit.options, {}), allowJs: true }),
      options: { projectReferences: unit.references },
    }));
    const snapshot = api.createSnapshot({
      createPrograms,
      fileSystem: draftLayer(draft, overrides([...analysis.files.values()])),
    });
    for (const [at, { id }] of snapshot.operation.createdPrograms.entries())
      this.programIds.set(units[at]?.config ?? "", id);
    this.original = this.current = snapshot;
  }

  /** Takes a file's name, or the compiler's key for it. Undefined for a file that is not the project's. */
  file(name: string): FileFacts | undefined {
    return this.files.get(name);
  }

  private programIn(snapshot: Snapshot, fileName: string): Program | undefined {
    const id = this.programIds.get(this.file(fileName)?.unit.config ?? "");
    return id === undefined ? undefined : snapshot.getProgram(id);
  }

  /** The original tree. */
  tree(fileName: string): SourceFile | undefined {
    if (!this.trees.has(fileName))
      this.trees.set(fileName, this.programIn(this.original, fileName)?.getSourceFile(fileName));
    return this.trees.get(fileName);
  }

  program(near: Node): Program {
    const { fileName } = near.getSourceFile();
    const program = this.programIn(this.upToDate(), fileName);
    if (!program) throw new Error(`The compiler has no program for ${fileName}.`);
    return program;
  }

  private upToDate(): Snapshot {
    const previous = this.current;
    if (this.unsent.size === 0) return previous;
    this.current = previous.update({ fileSystem: draftLayer(new Map(), this.unsent), ensurePrograms: true });
    this.unsent.clear();
    if (previous !== this.original) previous.dispose();
    return this.current;
  }

  checker(near: Node): Checker {
    return this.program(near).getProject().checker;
  }

  /** Keeps an answer for as long as the checker that gave it. */
  remember<T>(checker: Checker, key: string, compute: () => T): T {
    const memory = this.memories.get(checker) ?? new Map<string, unknown>();
    this.memories.set(checker, memory);
    if (!memory.has(key)) memory.set(key, compute());
    return memory.get(key) as T;
  }

  /** An original node, in today's text. */
  now<T extends Node>(node: T): T | undefined {
    const original = node.getSourceFile();
    const edits = this.edits.get(original.fileName);
    if (!edits) return node;
    const program = this.program(node);
    const tree = this.remember(program.getProject().checker, original.fileName, () =>
      program.getSourceFile(original.fileName),
    );
    return node === (original as Node)
      ? (tree as Node as T)
      : tree && (counterpart(node, tree, shifted(node.getStart(), edits)) as T | undefined);
  }

  private ask<T>(
    known: Map<Node, T | undefined>,
    node: Node,
    question: (checker: Checker, now: Node) => T | undefined,
  ): T | undefined {
    if (!known.has(node)) {
      const now = this.now(node);
      known.set(node, now && question(this.checker(node), now));
    }
    return known.get(node);
  }

  typeAt(node: Node): Type | undefined {
    return this.ask(this.types, node, (checker, now) => checker.getTypeAtLocation(now));
  }

  symbolAt(node: Node): Symbol | undefined {
    return this.ask(this.symbols, node, (checker, now) => checker.getSymbolAtLocation(now));
  }

  /** The type that is expected where an expression stands. */
  expectedAt(node: Node): Type | undefined {
    return this.ask(this.expected, node, (checker, now) => checker.getContextualType(now as Expression));
  }

  /** Each file's edits replace its earlier ones. Returns whether any text changed. */
  edit(edits: ReadonlyMap<string, readonly Replacement[]>): boolean {
    const texts = [...edits].flatMap(([fileName, replacements]): [string, string][] => {
      const original = this.file(fileName)?.text ?? "";
      const text = replaceRanges(original, replacements);
      if (text === replaceRanges(original, this.edits.get(fileName) ?? [])) return [];
      this.edits.set(fileName, replacements);
      return [[fileName, maskMarkers(text)]];
    });
    if (texts.length === 0) return false;
    for (const [fileName, text] of texts) this.unsent.set(fileName, text);
    for (const known of [this.memories, this.types, this.symbols, this.expected]) known.clear();
    return true;
  }

  dispose(): void {
    for (const snapshot of new Set([this.current, this.original])) snapshot.dispose();
  }
}
