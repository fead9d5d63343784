import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { dependenciesOf, levelOf } from "../analysis/levels";
import { withImports } from "../analysis/reach";
import type { Analysis, FileFacts } from "../analysis/types";
import { plainCode } from "../debt/codes";
import { pathTo } from "../source/syntax";
import { inTextOrder, locate } from "../source/text";
import { groupBy } from "../util";
import type { Slot } from "./flow/slots";
import type { Proposal } from "./proposal";
import { isVague } from "./types/model";
import type { Change, Edit } from "./write/draft";

export interface Complaint {
  code: number;
  pos: number;
  end: number;
  text: string;
}

/** Where an offset of the edited text was before, or the edit that wrote what is there. */
function traceBack(offset: number, edits: readonly Edit[]): { at: number; edit?: Edit } {
  let growth = 0;
  for (const edit of inTextOrder(edits)) {
    if (offset < edit.start + growth) break;
    if (offset < edit.start + growth + edit.text.length && edit.text !== "(") return { at: edit.start, edit };
    growth += edit.text.length - (edit.end - edit.start);
  }
  return { at: offset - growth };
}

const isWeak = ({ slots: [slot], kind }: Change): boolean =>
  kind !== "component" &&
  kind !== "field" &&
  slot !== undefined &&
  (isVague(slot.type) || !/^(?:declared|complete)$/.test(slot.answer?.basis ?? ""));

/** Finds the changes that new errors come from, and takes back those that do harm. */
export class Review {
  private readonly owners = new Map<Slot, Change>();
  private readonly byNode: Map<Node, Change[]>;
  private readonly byParent: Map<Node, Change[]>;
  /** The slots that each expression is put into. */
  private readonly sinks: Map<Node, { slot: Slot }[]>;

  constructor(
    private readonly before: Analysis,
    private readonly proposal: Proposal,
    private readonly edits: ReadonlyMap<FileFacts, readonly Edit[]>,
  ) {
    for (const change of this.written([...edits.keys()]))
      for (const slot of change.slots) this.owners.set(slot, change);
    const changes = new Set(this.owners.values());
    this.byNode = groupBy(changes, ({ node }) => node);
    this.byParent = groupBy(changes, ({ node }) => node.parent);
    this.sinks = groupBy(
      [...this.owners.keys()].flatMap((slot) => slot.sources.map(({ node }) => ({ node, slot }))),
      ({ node }) => node,
    );
  }

  /**
   * A file that tsc checks must gain no error, nor may a file at level A lose it. Behind a marker, a type that is
   * certain may bring errors to light, but a guess has to remove at least as many as it brings.
   * Returns whether anything was taken back.
   */
  judge(after: Analysis, weighsGuesses: boolean): boolean {
    const costs = new Map<Change, number>();
    const condemned = new Map<Change, string>();
    for (const file of this.before.files.values()) {
      const now = after.files.get(file.path);
      if (!now || now === file) continue;
      const isGuarded = (own: boolean): boolean => file.marker === undefined && (own || levelOf(file) === "A");
      const errors = [...now.errors.map(({ diagnostic, own }) => ({ ...diagnostic, own })), ...unusedDirectives(now)];
      const old = groupBy(
        [...file.errors.map(({ diagnostic, own }) => ({ ...diagnostic, own })), ...unusedDirectives(file)],
        ({ pos, code, own }) => `${pos} ${plainCode(code)} ${own}`,
      );
      for (const error of errors) {
        const { at, edit } = traceBack(error.pos, this.edits.get(file) ?? []);
        if (!edit && old.get(`${at} ${plainCode(error.code)} ${error.own}`)?.pop()) continue;
        if (edit || isGuarded(error.own))
          for (const change of this.culprits(file, error)) condemned.set(change, this.reason(file, error));
        else if (weighsGuesses) {
          const suspects = this.suspects(file, error).filter(isWeak);
          for (const change of suspects) costs.set(change, (costs.get(change) ?? 0) + 1 / suspects.length);
        }
      }
    }
    for (const [change, cost] of costs) {
      const { name } = change.node as Node & { name?: Node };
      const gain = name && ts.isBindingPattern(name) ? name.elements.length : 1;
      if (cost > gain) condemned.set(change, "the likeliest type does not fit how it is used");
    }
    for (const [change, reason] of condemned) change.dropped = reason;
    return condemned.size > 0;
  }

  /** Takes back whatever causes these errors. Returns whether there was any such change. */
  reject(file: FileFacts, errors: readonly Complaint[]): boolean {
    const culprits = errors.flatMap((error) => this.culprits(file, error).map((change) => ({ change, error })));
    for (const { change, error } of culprits) change.dropped = this.reason(file, error);
    return culprits.length > 0;
  }

  private reason(file: FileFacts, error: Complaint): string {
    const { line } = locate(file.text, traceBack(error.pos, this.edits.get(file) ?? []).at);
    return `its type would be an error at ${file.path}:${line} (TS${error.code}: ${error.text.split("\n")[0]})`;
  }

  private written(files: Iterable<FileFacts>): Change[] {
    return [
      ...new Set([...files].flatMap((file) => this.edits.get(file)?.flatMap(({ change }) => change ?? []) ?? [])),
    ];
  }

  private suspects(file: FileFacts, error: Complaint, levels = 1): Change[] {
    const tree = this.proposal.treeOf(file);
    const [start, end] = [error.pos, error.end - 1].map((offset) => traceBack(offset, this.edits.get(file) ?? []).at);
    const path = tree && start !== undefined && end !== undefined ? pathTo(tree, start, Math.max(start, end) + 1) : [];
    const [node] = path.slice(-1);
    if (!node) return [];
    // An error in a property or an attribute is reported at its name, and one in a call's arguments at its callee.
    const whole = (node.parent as Node & { name?: Node }).name === node ? path.length - 2 : path.length - 1;
    const near = path
      .slice(Math.max(1, whole + 1 - levels), whole + 1)
      .filter((each) => !ts.isStatement(each) || levels > 1);
    const values = near.flatMap((each) => {
      const { initializer } = each as Node & { initializer?: Node };
      return [
        each,
        ...(initializer
          ? [ts.isJsxExpression(initializer) ? (initializer.expression ?? initializer) : initializer]
          : []),
        ...(ts.isCallExpression(each) ? each.arguments : []),
      ];
    });
    const slots = values.flatMap((value) => [
      ...this.proposal.dependencies.of(value),
      ...(this.sinks.get(value)?.map(({ slot }) => slot) ?? []),
    ]);
    const named = values.flatMap((value) => this.proposal.meaningOf(value) ?? []);
    const ofNamed = named.flatMap((each) => [
      ...(this.byNode.get(each) ?? []),
      ...((levels > 1 && this.byParent.get(each)) || []),
    ]);
    return [...new Set([...slots.flatMap((slot) => this.owners.get(slot) ?? []), ...ofNamed])];
  }

  /** An import is written for the changes that use its names. */
  private authorsOf(file: FileFacts, edit: Edit): Change[] {
    if (edit.change) return [edit.change];
    const wordsOf = (text: string): string[] => text.split(/[^\w$]+/).filter(Boolean);
    const names = wordsOf(edit.text.replace(/import type|\bfrom\b.*/g, ""));
    return (this.edits.get(file) ?? []).flatMap(({ change, text }) =>
      change && wordsOf(text).some((word) => names.includes(word)) ? [change] : [],
    );
  }

  /** Looks ever wider, so that there always is one. */
  private culprits(file: FileFacts, error: Complaint): Change[] {
    const { at, edit } = traceBack(error.pos, this.edits.get(file) ?? []);
    const imported = dependenciesOf(this.before, file).map(({ target }) => target);
    const typed = (files: Iterable<FileFacts>): Change[] =>
      this.written(files).filter(({ kind }) => kind !== "override" && kind !== "unused import");
    const searches = [
      () => (edit ? this.authorsOf(file, edit) : []),
      () => (edit ? [] : this.suspects(file, error)),
      () => (edit ? [] : this.suspects(file, error, 3)),
      () =>
        typed([file]).filter(
          ({ node, kind }) =>
            (kind === "component" ? node : node.parent).pos <= at &&
            at < (kind === "component" ? node : node.parent).end,
        ),
      () => typed([file]),
      () => typed(imported),
      () => this.written(withImports(this.before, [file])),
      () => this.written(this.edits.keys()),
    ];
    for (const search of searches) {
      const found = search();
      if (found.length > 0) return found.some(isWeak) ? found.filter(isWeak) : found;
    }
    return [];
  }
}

/** tsc reports a directive that has become unused, even where the target options still need it. */
function unusedDirectives({ tscErrors, errors }: FileFacts): (Complaint & { own: boolean })[] {
  return tscErrors
    .filter((error) => !errors.some(({ diagnostic }) => diagnostic === error))
    .map((error) => ({ ...error, own: true }));
}
