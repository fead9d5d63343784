import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { nameOf } from "../../source/syntax";
import { GAP, UNKNOWN, VOID, type Member, type Model } from "../types/model";
import { accessedName, accessOn, assignedTo, callOf, isCallTo, operatorOf } from "./expressions";

/** One way in which a value gets into a slot. */
export type Source =
  | { kind: "value"; node: Node; onlyIf?: { callee: Node; method: Node } }
  /** An element of a list or a value of a table, as in `list.push(node)` and `table[key] = node`. */
  | { kind: "element" | "entry"; node: Node }
  /** A member of an object that is spread. */
  | { kind: "member"; node: Node; name: string }
  /** A member that is added later, as in `object.name = node`. */
  | { kind: "property"; node: Node; name: string }
  /** What the receiver of the function `node` will pass to it. */
  | { kind: "handed"; node: Node; index: number }
  /** The parameter of a callback that this one's function is given as. */
  | { kind: "slot"; node: Node; slot: Slot }
  /** What the same parameter is in the method that `node` overrides. */
  | { kind: "inherited"; node: Node; index: number }
  | { kind: "result"; node: Node }
  /** What React puts into a ref: the instance or element of the tag `node`. */
  | { kind: "instance"; node: Node }
  /** A value of a type that is plain to see. */
  | { kind: "fixed"; node: Node; type: Model };

/** What a type rests on, the strongest first. */
export const BASES = ["declared", "complete", "partial", "demanded", "guessed", "none"] as const;
export type Basis = (typeof BASES)[number];

export interface Answer {
  basis: Basis;
  type: Model;
  /** The compiler infers it from the context, so nothing is to be written. */
  isImplied?: boolean;
}

/** A place that lacks a type: a parameter, a prop, a member of the state, a field or a variable. */
export class Slot {
  readonly sources: Source[] = [];
  /** The expressions that read it, and the patterns that take it apart. */
  readonly uses: Node[] = [];
  /** Functions that are put into the slot above this one, and have to accept this parameter. */
  readonly receivers: { node: Node; index: number }[] = [];
  /** What propTypes or a convention says. It may have gaps. */
  declared: Model | undefined;
  optional = false;
  /** `defaultProps` stands in for it where it is left out. */
  hasDefault = false;
  /** Its values may be left to the compiler, which can tell from where its function stands. */
  isContextual = false;
  /** The slots of a callback's parameters and result. */
  signature: { parameters: Slot[]; result: Slot | undefined } | undefined;
  /** The slots that its value is passed on to as it is. */
  readonly feeds: Slot[] = [];
  answer: Answer | undefined;
  /** It has an answer that the trial does not hold yet. */
  isUnshown = false;

  constructor(
    public name: string,
    /** Where it is reported, and where its type has to make sense. */
    readonly at: Node,
  ) {}

  addValue(node: Node): void {
    this.sources.push({ kind: "value", node });
  }

  /** The parameter of a function such as `isString(value)`, which is there to look at values of any type. */
  get isInspected(): boolean {
    const inspects = ({ parent }: Node): boolean =>
      ts.isTypeOfExpression(parent) ||
      operatorOf(parent) === ts.SyntaxKind.InstanceOfKeyword ||
      isCallTo(parent, /^isArray$/);
    const isPredicate =
      ts.isParameterDeclaration(this.at) &&
      /^_?(?:is|has|check|assert|validate)/i.test(nameOf(this.at.parent) ?? nameOf(this.at.parent.parent) ?? "");
    const isOnlyLookedAt = this.uses.every((use) => inspects(use) || ts.isBinaryExpression(use.parent));
    return (
      ts.isParameterDeclaration(this.at) &&
      (isPredicate || isOnlyLookedAt) &&
      this.uses.some(inspects) &&
      !this.uses.some(callOf)
    );
  }

  /** Itself and the slots without an answer that its value goes on to, however far. */
  get onward(): Slot[] {
    const reached = new Set<Slot>([this]);
    for (const slot of reached) {
      // Functions from several places may each expect something else of a callback's parameter.
      const isShared =
        slot.feeds.filter(({ sources }) => sources.some((source) => source.kind === "slot" && source.slot === slot))
          .length > 1;
      for (const fed of isShared ? [] : slot.feeds) if (!fed.answer) reached.add(fed);
    }
    return [...reached];
  }

  /** Itself and the slots of its signature. */
  get family(): Slot[] {
    const { parameters = [], result } = this.signature ?? {};
    return [this, ...parameters, ...(result ? [result] : [])];
  }

  /** What is known so far. For a callback, the answer holds only whether it can be null. */
  get type(): Model {
    if (!this.signature) return this.answer?.type ?? GAP;
    const { parameters, result } = this.signature;
    const names = parameters.map(({ name }) => name);
    const members = parameters.map(({ name, type, optional }, at): Member => ({
      name: names.indexOf(name) < at ? `${name}${at + 1}` : name,
      type,
      optional,
    }));
    const callback: Model = { kind: "function", members, result: result ? result.type : VOID };
    const rest = this.answer?.type ?? GAP;
    return rest.kind === "gap" || rest === UNKNOWN
      ? callback
      : { kind: "union", parts: [callback, ...(rest.kind === "union" ? rest.parts : [rest])] };
  }
}

/** All the slots of a run, and the expressions that read them. */
export class Slots {
  readonly all: Slot[] = [];
  /** By the expressions that read them, and by the parameters and variables that they are. */
  readonly byNode = new Map<Node, Slot>();

  /** The props or state that an expression stands for as a whole. */
  readonly spreads = new Map<Node, Shape>();

  /** The slot that an expression is put into as it is. */
  readonly sinks = new Map<Node, Slot>();

  add(name: string, at: Node): Slot {
    const slot = new Slot(name, at);
    this.all.push(slot);
    return slot;
  }

  addUses(slot: Slot, uses: readonly Node[]): void {
    slot.uses.push(...uses);
    for (const use of uses) {
      this.byNode.set(use, slot);
      const access = accessOn(use);
      const adds =
        access && /^(?:push|unshift)$/.test(accessedName(access) ?? "") ? (callOf(access)?.arguments ?? []) : [];
      for (const node of adds) slot.sources.push({ kind: "element", node });
      const entry = access && accessedName(access) === undefined ? assignedTo(access) : undefined;
      if (entry) slot.sources.push({ kind: "entry", node: entry });
    }
  }
}

/** The props or the state of a component. */
export class Shape {
  readonly members = new Map<string, Slot>();

  constructor(private readonly slots: Slots) {}

  member(name: string, at: Node): Slot {
    const slot = this.members.get(name) ?? this.slots.add(name, at);
    this.members.set(name, slot);
    return slot;
  }
}
