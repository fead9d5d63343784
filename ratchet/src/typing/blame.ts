import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { dependenciesOf } from "../analysis/levels";
import { withImports } from "../analysis/reach";
import type { Analysis, FileFacts } from "../analysis/types";
import { pathTo } from "../source/syntax";
import { inTextOrder, locate } from "../source/text";
import { groupBy } from "../util";
import type { Slot } from "./flow/slots";
import { isRefusal, wayToCall, type Complaint } from "./refusals";
import type { Proposal } from "./proposal";
import { isVague } from "./types/model";
import type { Change, Edit } from "./write/draft";

/** Where an offset of the edited text was before, or the edit that wrote what is there. */
export function traceBack(offset: number, edits: readonly Edit[]): { at: number; edit?: Edit } {
  let growth = 0;
  for (const edit of inTextOrder(edits)) {
    if (offset < edit.start + growth) break;
    if (offset < edit.start + growth + edit.text.length && edit.text !== "(") return { at: edit.start, edit };
    growth += edit.text.length - (edit.end - edit.start);
  }
  return { at: offset - growth };
}

export const isWeak = ({ slots: [slot], kind }: Change): boolean =>
  kind !== "component" &&
  kind !== "field" &&
  slot !== undefined &&
  (isVague(slot.type) || !/^(?:declared|complete)$/.test(slot.answer?.basis ?? ""));

/** Traces an error in the edited text back to the changes that it comes from. */
export class Blame {
  readonly owners = new Map<Slot, Change>();
  readonly byNode: Map<Node, Change[]>;
  private readonly byParent: Map<Node, Change[]>;
  /** The slots that each expression is put into. */
  readonly sinks: Map<Node, { slot: Slot }[]>;

  constructor(
    private readonly before: Analysis,
    readonly proposal: Proposal,
    readonly edits: ReadonlyMap<FileFacts, readonly Edit[]>,
  ) {
    for (const change of this.written([...edits.keys()]))
      for (const slot of change.slots.flatMap(({ family }) => family)) this.owners.set(slot, change);
    const changes = new Set(this.owners.values());
    this.byNode = groupBy(changes, ({ node }) => node);
    this.byParent = groupBy(changes, ({ node }) => node.parent);
    this.sinks = groupBy(
      [...this.owners.keys()].flatMap((slot) => slot.sources.map(({ node }) => ({ node, slot }))),
      ({ node }) => node,
    );
  }

  nodeAt(file: FileFacts, error: Complaint): Node | undefined {
    const tree = this.proposal.treeOf(file);
    const [start = 0, end = 0] = [error.pos, error.end - 1].map(
      (offset) => traceBack(offset, this.edits.get(file) ?? []).at,
    );
    return tree && pathTo(tree, start, Math.max(start, end) + 1).at(-1);
  }

  reason(file: FileFacts, error: Complaint): string {
    const { line } = locate(file.text, traceBack(error.pos, this.edits.get(file) ?? []).at);
    return `its type would be an error at ${file.path}:${line} (TS${error.code}: ${error.text.split("\n")[0]})`;
  }

  private written(files: Iterable<FileFacts>): Change[] {
    return [
      ...new Set([...files].flatMap((file) => this.edits.get(file)?.flatMap(({ change }) => change ?? []) ?? [])),
    ];
  }

  suspects(file: FileFacts, error: Complaint, levels = 1): Change[] {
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

  /** The parameters and fields whose types have given a type to what is called, as `db` has in `db.get(id)`. */
  private makersOfCallee(file: FileFacts, error: Complaint): Change[] {
    const node = this.nodeAt(file, error);
    const call = node && wayToCall(node).call;
    let object = call && ts.isCallExpression(call) ? call.expression : undefined;
    while (object && !this.proposal.slotOf(object))
      object = ts.isPropertyAccessExpression(object) ? object.expression : undefined;
    const slot = object && this.proposal.slotOf(object);
    const change = slot && this.owners.get(slot);
    return change && change.kind !== "component" ? [change] : [];
  }

  /** An import is written for the changes that use its names. */
  private authorsOf(file: FileFacts, edit: Edit): Change[] {
    if (edit.change) return [edit.change];
    const wordsOf = (text: string): string[] => text.split(/[^\w$]+/).filter(Boolean);
    const names = wordsOf(edit.text.replace(/\bimport(?: type)?\b|\bfrom ["'].*/g, ""));
    return (this.edits.get(file) ?? []).flatMap(({ change, text }) =>
      change && wordsOf(text).some((word) => names.includes(word)) ? [change] : [],
    );
  }

  /** A wide search looks ever further, so that there always is one. */
  culprits(file: FileFacts, error: Complaint, isWide = true): Change[] {
    const { at, edit } = traceBack(error.pos, this.edits.get(file) ?? []);
    const imported = dependenciesOf(this.before, file).map(({ target }) => target);
    const typed = (files: Iterable<FileFacts>): Change[] =>
      this.written(files).filter(({ kind }) => kind !== "override" && kind !== "unused import");
    const searches = [
      () => (edit ? this.authorsOf(file, edit) : []),
      () => (edit || !isRefusal(error) ? [] : this.makersOfCallee(file, error)),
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
    for (const search of isWide ? searches : searches.slice(0, 4)) {
      const found = search();
      const lesser = [found.filter(isWeak), found.filter(({ kind }) => kind !== "component"), found];
      if (found.length > 0) return lesser.find(({ length }) => length > 0) ?? found;
    }
    return [];
  }
}
