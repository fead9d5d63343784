import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { arrayOf, GAP, isVague, UNKNOWN, VOID, type Member, type Model } from "../types/model";
import { accessedName, accessOn, assignedTo, callOf, isCallTo, isPredicate, operatorOf } from "./expressions";

/** One way in which a value gets into a slot. */
export type Source =
  | { kind: "value"; node: Node; onlyIf?: { callee: Node; method: Node }; isDefault?: boolean }
  /** A call that may be of this method, and that leaves the argument out. */
  | { kind: "omitted"; node: Node; onlyIf: { callee: Node; method: Node } }
  /** An element of a list or a value of a table, as in `list.push(node)` and `table[key] = node`. */
  | { kind: "element" | "entry"; node: Node }
  /** A member of an object that is spread. With `isExtra`, the slot has a value even if the object lacks it. */
  | { kind: "member"; node: Node; name: string; isExtra?: boolean }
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
export const BASES = ["declared", "complete", "partial", "demanded", "none"] as const;
export type Basis = (typeof BASES)[number];

export interface Answer {
  basis: Basis;
  type: Model;
  /** The compiler infers it from the context, so nothing is to be written. */
  isImplied?: boolean;
  isOptional?: boolean;
  /** It takes on trust that the values which come round in a circle add nothing. */
  isHopeful?: boolean;
}

/** A place that lacks a type: a parameter, a prop, a member of the state, a field or a variable. */
export class Slot {
  readonly sources: Source[] = [];
  /** The expressions that read it, and the patterns that take it apart. */
  readonly uses: Node[] = [];
  /** What propTypes or a convention says. It may have gaps. */
  declared: Model | undefined;
  /** The syntax shows that it is sometimes not given. */
  isLeftOut = false;
  /** Its propType has `isRequired`. */
  isRequired = false;
  /** `defaultProps` stands in for it where it is left out. */
  hasDefault = false;
  /** Some of its values come from where they cannot be seen. */
  isOpen = false;
  /** Its component is exported from a file of a library, which is likely to have more callers than are seen. */
  isExported = false;
  /** Values that come round in a circle have turned out to hide something. */
  isWary = false;
  /** It goes, with the rest of the props, where its uses cannot be seen. */
  escapes = false;
  /** A member or a callback's part has to have a type, if only `unknown`. Any other slot can stay without. */
  role: "prop" | "part" | "field" | "other" = "other";
  /** How often a type of its has turned out to refuse a value. Each time, less of the evidence is believed. */
  doubts = 0;
  /** Where the compiler has refused it for being `unknown`, and so has said what it must be. */
  refusedAt: Node | undefined;
  /** The last such error. */
  doubt: string | undefined;
  /** Its values may be left to the compiler, which can tell from where its function stands. */
  isContextual = false;
  /** The slots of a callback's parameters and result. It is open if not all its calls can be seen. */
  signature: { parameters: Slot[]; result: Slot | undefined; isOpen: boolean } | undefined;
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

  addDefault(node: Node): void {
    this.sources.push({ kind: "value", node, isDefault: true });
  }

  get optional(): boolean {
    return this.isLeftOut || this.answer?.isOptional === true;
  }

  get needsType(): boolean {
    return this.role === "prop" || this.role === "part";
  }

  /** The parameter of a function such as `isString(value)`, which is there to look at values of any type. */
  get isInspected(): boolean {
    const inspects = ({ parent }: Node): boolean =>
      ts.isTypeOfExpression(parent) ||
      operatorOf(parent) === ts.SyntaxKind.InstanceOfKeyword ||
      isCallTo(parent, /^isArray$/);
    const isOnlyLookedAt = this.uses.every((use) => inspects(use) || ts.isBinaryExpression(use.parent));
    return (
      ts.isParameterDeclaration(this.at) &&
      (isPredicate(this.at.parent) || isOnlyLookedAt) &&
      this.uses.some(inspects) &&
      !this.uses.some(callOf)
    );
  }

  /** Itself and the slots that its value goes on to, however far. */
  get onward(): Slot[] {
    const reached = new Set<Slot>([this]);
    for (const slot of reached) for (const fed of slot.feeds) reached.add(fed);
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
    const { parameters, result, isOpen } = this.signature;
    const told = isOpen
      ? parameters.slice(
          0,
          parameters.findLastIndex(({ name, type }) => !/^(?:value|args)$/.test(name) || !isVague(type)) + 1,
        )
      : parameters;
    const names = told.map(({ name }) => name);
    const members = told.map(({ name, type, optional }, at): Member => ({
      name: names.indexOf(name) < at ? `${name}${at + 1}` : name,
      type,
      optional,
    }));
    if (isOpen) members.push({ name: names.includes("args") ? "rest" : "args", type: arrayOf(GAP), rest: true });
    const callback: Model = { kind: "function", members, result: result?.type ?? (isOpen ? GAP : VOID) };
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

  /** It is passed on whole, so it may have members that nothing here names. */
  hasMore = false;

  constructor(
    private readonly slots: Slots,
    private readonly role: Slot["role"],
  ) {}

  member(name: string, at: Node): Slot {
    const slot = this.members.get(name) ?? this.slots.add(name, at);
    slot.role = this.role;
    this.members.set(name, slot);
    return slot;
  }
}
