import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { dependenciesOf, levelOf } from "../analysis/levels";
import { withImports } from "../analysis/reach";
import type { Analysis, CompilerError, FileFacts } from "../analysis/types";
import { plainCode } from "../debt/codes";
import { nodesOf, pathTo } from "../source/syntax";
import { inTextOrder, locate } from "../source/text";
import { groupBy } from "../util";
import type { Slot } from "./flow/slots";
import { accessedName, assignedTo, inner, isCallTo } from "./flow/expressions";
import { MOST_DOUBTS } from "./infer/evaluate";
import { isRefusal, propsNamedIn, wayToCall, wholeText, type Complaint } from "./refusals";
import type { Proposal } from "./proposal";
import { alternatives, isPrimitive, isVague, saysLittle } from "./types/model";
import type { Change, Edit } from "./write/draft";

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

interface Placed {
  file: FileFacts;
  error: Complaint;
}

const UNTYPED = new Set([7005, 7006, 7019, 7031, 7034]);
const UNDECLARED = new Set([2339, 2551, 4111]);
/** A member is read from `unknown` or `object`. */
const SAYS_LITTLE = new Set([2339, 2571, 7053, 18046]);

const isWeak = ({ slots: [slot], kind }: Change): boolean =>
  kind !== "component" &&
  kind !== "field" &&
  slot !== undefined &&
  (isVague(slot.type) || !/^(?:declared|complete)$/.test(slot.answer?.basis ?? ""));

/** Finds the changes that new errors come from, and takes back those that do harm. */
export class Review {
  /** The slots that have refused a value, and need another answer. */
  readonly doubted: Slot[] = [];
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
      for (const slot of change.slots.flatMap(({ family }) => family)) this.owners.set(slot, change);
    const changes = new Set(this.owners.values());
    this.byNode = groupBy(changes, ({ node }) => node);
    this.byParent = groupBy(changes, ({ node }) => node.parent);
    this.sinks = groupBy(
      [...this.owners.keys()].flatMap((slot) => slot.sources.map(({ node }) => ({ node, slot }))),
      ({ node }) => node,
    );
  }

  /**
   * No call, element or assignment that was valid may be refused. A file that tsc checks must gain no error at all, nor
   * may a file at level A lose it. Behind a marker, a type that is certain may bring other errors to light, but one that
   * says little has to remove at least as many as it brings. Returns whether anything was taken back or doubted.
   */
  judge(after: Analysis): boolean {
    const harms: Placed[] = [];
    const revealed: Placed[] = [];
    for (const file of this.before.files.values()) {
      const now = after.files.get(file.path);
      if (!now || now === file) continue;
      for (const error of this.gained(file, now)) {
        const { edit } = traceBack(error.pos, this.edits.get(file) ?? []);
        const isGuarded = file.marker === undefined && (error.own || levelOf(file) === "A");
        if (!edit && isRefusal(error) && (this.learn(file, error) || this.widen(file, error))) continue;
        if (error.isReworded) continue;
        const isHarm = edit || isGuarded || (isRefusal(error) && !this.wasRefused(file, error));
        (isHarm ? harms : revealed).push({ file, error });
      }
    }
    const condemned = new Map<Change, string>();
    const isSettled = (): boolean => this.doubted.length + condemned.size === 0;
    // A wider type may do away with an error, and a wide search is for when nothing else is left to try.
    const mayGo = ({ slots }: Change): boolean =>
      slots.some(({ family }) => family.some((slot) => this.doubted.includes(slot)));
    for (const isWide of [false, true]) {
      for (const { file, error } of isWide && !isSettled() ? [] : harms) {
        const culprits = this.culprits(file, error, isWide);
        if (culprits.every(({ kind }) => kind === "component")) this.blur(file, error);
        if (!culprits.some(mayGo)) for (const change of culprits) condemned.set(change, this.reason(file, error));
      }
    }
    for (const [change, reason] of this.unprofitable(revealed)) if (!mayGo(change)) condemned.set(change, reason);
    for (const [change, reason] of condemned) change.dropped = reason;
    return !isSettled();
  }

  private gained(file: FileFacts, now: FileFacts): (Complaint & { own: boolean; isReworded?: boolean })[] {
    const old = groupBy(complaintsOf(file), ({ pos, code, own }) => `${pos} ${plainCode(code)} ${own}`);
    return complaintsOf(now).flatMap((error) => {
      const { at, edit } = traceBack(error.pos, this.edits.get(file) ?? []);
      const twin = edit ? undefined : old.get(`${at} ${plainCode(error.code)} ${error.own}`)?.pop();
      if (!twin) return [error];
      return isRefusal(error) && wholeText(twin) !== wholeText(error) ? [{ ...error, isReworded: true }] : [];
    });
  }

  private nodeAt(file: FileFacts, error: Complaint): Node | undefined {
    const tree = this.proposal.treeOf(file);
    const [start = 0, end = 0] = [error.pos, error.end - 1].map(
      (offset) => traceBack(offset, this.edits.get(file) ?? []).at,
    );
    return tree && pathTo(tree, start, Math.max(start, end) + 1).at(-1);
  }

  /** Whether the call or statement had an error already, as each element of a class without props has. */
  private wasRefused(file: FileFacts, error: Complaint): boolean {
    const node = this.nodeAt(file, error);
    const { call, way = [] } = node ? wayToCall(node) : {};
    const whole = call ?? way.at(-1);
    const tree = node?.getSourceFile();
    return file.errors.some(({ diagnostic }) => {
      const old =
        tree && whole && whole.pos <= diagnostic.pos && diagnostic.pos < whole.end && !UNTYPED.has(diagnostic.code);
      const at = old ? pathTo(tree, diagnostic.pos, diagnostic.end).at(-1) : undefined;
      return at !== undefined && wayToCall(at).call === call;
    });
  }

  /** Tells a member that stands as `unknown` where it was refused. Returns whether there is one that did not know yet. */
  private learn(file: FileFacts, error: Complaint): boolean {
    const at = /^(?:Argument of t|T)ype '(?:unknown|\{\})(?: \| \w+)*' is not/.test(error.text)
      ? this.nodeAt(file, error)
      : undefined;
    const given = at && ts.isJsxAttribute(at.parent) ? at.parent.initializer : at;
    const value = given && ts.isJsxExpression(given) ? given.expression : given;
    if (!value) return false;
    const unknown = [...this.proposal.dependencies.of(value)].filter(
      (slot) => slot.needsType && slot.type.kind === "gap" && slot.uses.length > 0 && this.owners.has(slot),
    );
    const direct = unknown.filter(({ uses }) => uses.some((use) => nodesOf(value).includes(use)));
    const [slot, ...others] = direct.length > 0 ? direct : unknown;
    if (!slot || others.length > 0) return false;
    if (slot.refusedAt) return this.doubted.includes(slot);
    slot.refusedAt = value;
    this.doubted.push(slot);
    return true;
  }

  /** Gives a wider type to the slot that refuses a value. Returns whether there is such a slot. */
  private widen(file: FileFacts, error: Complaint): boolean {
    const node = this.nodeAt(file, error);
    if (!node) return false;
    const { way, call } = wayToCall(node);
    const target =
      call &&
      this.proposal.meaningOf(
        ts.isCallExpression(call) && isCallTo(call, /^createElement$/) ? (call.arguments[0] ?? call) : call,
      );
    const props =
      (target && this.byNode.get(target))?.flatMap(({ slots }) => slots).filter(({ role }) => role === "prop") ?? [];
    const direct = this.receiversOn(way);
    const { missing, wrong } = propsNamedIn(error);
    const absent = direct.length > 0 ? [] : props.filter(({ name }) => missing.includes(name));
    for (const slot of absent) {
      if (slot.optional) continue;
      slot.isLeftOut = true;
      this.doubted.push(slot);
    }
    if (absent.some((slot) => this.doubted.includes(slot))) return true;
    const named = direct.length > 0 ? direct : props.filter(({ name }) => wrong.includes(name));
    const refusing = named.length > 0 ? named : this.calleesOf(call);
    // A propType is not given up for the sake of a value whose type is merely not known.
    const isUnknown = /'(?:unknown|object|Function|\{\})(?:\[\])?(?: \| \w+)*' is not assignable/.test(
      wholeText(error),
    );
    const slots = refusing.filter(
      (slot) =>
        this.doubted.includes(slot) ||
        (slot.doubts < MOST_DOUBTS && !(isUnknown && slot.answer?.basis === "declared" && !slot.signature)),
    );
    for (const slot of slots) this.doubt(slot, this.reason(file, error));
    return slots.length > 0;
  }

  /** The slots that get the first value on the way which goes into any. */
  private receiversOn(way: readonly Node[]): Slot[] {
    for (const node of way) {
      const { initializer } = node as Node & { initializer?: Node };
      const given = initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
      const values = [node, given, ts.isJsxExpression(node) ? node.expression : assignedTo(node)];
      const slots = values.flatMap((value) => (value && this.sinks.get(value)) ?? []).map(({ slot }) => slot);
      const holders = slots.filter(({ signature }) => signature);
      if (slots.length > 0) return holders.length > 0 ? holders : slots;
    }
    return [];
  }

  /** The callback or the field that is called. */
  private calleesOf(call: Node | undefined): Slot[] {
    const callee = call && (ts.isCallExpression(call) || ts.isNewExpression(call)) ? inner(call.expression) : undefined;
    const slot = callee && this.proposal.slotOf(callee);
    if (slot) return this.owners.has(slot) ? [slot] : [];
    const name = callee && accessedName(callee);
    return [...this.owners.keys()].filter((each) => each.role === "field" && each.name === name);
  }

  /** Gives up the types of the members that an error comes from, which may save the rest of a component's. */
  private blur(file: FileFacts, error: Complaint): void {
    const node = this.nodeAt(file, error);
    const isOwnWork = traceBack(error.pos, this.edits.get(file) ?? []).edit !== undefined;
    for (const slot of node && !isOwnWork && isRefusal(error) ? this.proposal.dependencies.of(node) : []) {
      const isObject =
        slot.needsType &&
        !slot.signature &&
        slot.answer?.basis === "complete" &&
        !alternatives(slot.type).some(isPrimitive);
      if (isObject && this.owners.has(slot) && !saysLittle(slot.type)) this.doubt(slot, this.reason(file, error));
    }
  }

  private doubt(slot: Slot, reason: string): void {
    if (this.doubted.includes(slot)) return;
    const parts = slot.family.slice(1);
    const hasLesserType = slot.needsType ? slot.answer?.basis !== "declared" : slot.role === "field";
    slot.doubts = hasLesserType ? slot.doubts + 1 : MOST_DOUBTS;
    slot.doubt = reason;
    for (const part of parts) part.doubts = MOST_DOUBTS;
    slot.signature &&= slot.doubts < MOST_DOUBTS ? { parameters: [], result: undefined, isOpen: true } : undefined;
    this.doubted.push(slot, ...parts);
  }

  /** The changes that say little, and bring more errors than they remove. */
  private unprofitable(revealed: readonly Placed[]): Map<Change, string> {
    const costs = new Map<Change, number>();
    for (const { file, error } of revealed) {
      const suspects = this.suspects(file, error).filter(
        (change) => isWeak(change) || (change.kind === "component" && SAYS_LITTLE.has(error.code)),
      );
      for (const change of suspects) costs.set(change, (costs.get(change) ?? 0) + 1 / suspects.length);
    }
    const gainOf = ({ node, kind }: Change): number => {
      const { name } = node as Node & { name?: Node };
      const isUntypedRead = ({ diagnostic: { pos, code } }: CompilerError): boolean =>
        node.pos <= pos && pos < node.end && (UNTYPED.has(code) || UNDECLARED.has(code));
      const file = [...this.edits.keys()].find(({ fileName }) => fileName === node.getSourceFile().fileName);
      if (kind === "component") return file?.errors.filter(isUntypedRead).length ?? 0;
      return name && ts.isBindingPattern(name) ? name.elements.length : 1;
    };
    const losing = [...costs].filter(([change, cost]) => cost > gainOf(change));
    return new Map(losing.map(([change]) => [change, "what is known of its type is too little for how it is used"]));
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
  private culprits(file: FileFacts, error: Complaint, isWide = true): Change[] {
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

/** With the directives that tsc calls unused, even where the target options still need them. */
function complaintsOf({ tscErrors, errors }: FileFacts): (Complaint & { own: boolean })[] {
  const unused = tscErrors.filter((error) => !errors.some(({ diagnostic }) => diagnostic === error));
  return [
    ...errors.map(({ diagnostic, own }) => ({ ...diagnostic, own })),
    ...unused.map((error) => ({ ...error, own: true })),
  ];
}
