import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { TypeFlags, type Type } from "typescript/sync";
import { ancestorsOf, nameOf } from "../../source/syntax";
import { groupBy } from "../../util";
import { callOf, isCallTo, type MemberRead } from "../flow/expressions";
import { Describer, type Library } from "../types/describe";
import * as model from "../types/model";
import { GAP, type Member, type Model } from "../types/model";
import { comparedLiterals, relies, usageOf, type Usage } from "./usage";

/** A type that a value has to have, for the code that uses it to be right. */
export interface Demand {
  /** Without null and undefined. */
  model: Model;
  /** Those of the two that would do as well. */
  nothing: Model[];
  /** It is a name, such as `ReactNode`, that has null in it already. */
  isNullable?: boolean;
  /** The compiler's own, where there is one, and a node that belongs to the same checker. */
  type?: Type | undefined;
  near: Node;
}

const MOST_DEPTH = 2;
/** These take any value, whatever their declarations say. */
const LENIENT = /^(?:parseInt|parseFloat|isNaN|isFinite|setAttribute|setItem)$/;
/** These ask whether a value is one of some, so it need not be, though it is of their sort. */
const MEMBERSHIP = /^(?:includes|indexOf|has|get|delete)$/;
/** Attributes, whose types `createElement` does not ask for. */
const TEXT_PROPERTY = /^(?:src|alt|href|className|placeholder)$/;
const FLAG_NAME =
  /^_?(?:(?:is|has|can|should|show|hide|allow|use|enable|disable)[A-Z_]|(?:disabled|enabled|required|readOnly|loading)$)/;

function isChild(use: Node): boolean {
  const { parent } = use;
  if (ts.isJsxExpression(parent)) return !ts.isJsxAttribute(parent.parent);
  return isCallTo(parent, /^createElement$/) && parent.arguments.findIndex((given) => given === use) > 1;
}

/** Works out what a value must be from what is done with it. */
export class Demands {
  constructor(
    private readonly library: Library,
    private readonly place: Node,
  ) {}

  /** Undefined if the uses leave it open. */
  of(name: string, usage: Usage, depth = 0): Demand | undefined {
    if (usage.isSorted || depth > MOST_DEPTH) return undefined;
    const plain = (type: Model | undefined): Demand | undefined =>
      type && { model: type, nothing: [], near: this.place };
    const expected = this.expected(usage);
    const [need, ...others] = usage.needs;
    if (need) {
      const isNarrower = expected?.model.kind === "named" && expected.model.isText;
      return isNarrower ? expected : others.every((other) => model.isSame(other, need)) ? plain(need) : undefined;
    }
    const demand =
      expected ?? plain(this.namesake(name, usage) ?? this.list(usage, depth) ?? this.byConvention(name, usage));
    const compared = comparedLiterals(usage).filter(({ kind }) => kind === "literal");
    return demand && compared.every((value) => model.mayHold(demand.model, value)) ? demand : undefined;
  }

  /** The members that a pattern takes from a parameter. Any other object may have more, which a type would refuse. */
  ofPattern(reads: readonly MemberRead[]): Member[] {
    return [...groupBy(reads, ({ name }) => name)].map(([name, same]): Member => {
      const usage = usageOf(same.flatMap(({ uses }) => uses));
      const { fallback } = same[0];
      const demand = this.of(name, usage, 1);
      const preset = fallback && model.widened(this.describe(this.library.trial.typeAt(fallback), fallback));
      const optional = fallback !== undefined || usage.isTested || Boolean(demand?.nothing.length);
      return { name, type: demand?.model ?? (preset && model.isPrimitive(preset) ? preset : GAP), optional };
    });
  }

  /** The project's own class or interface, where the value has both its name and its members. */
  namesake(name: string, { members, isSorted, elements }: Usage): Model | undefined {
    const names = [...new Set(members.map((read) => read.name))];
    const isTelling = names.length > 1 || members.some(({ at }) => callOf(at));
    return isTelling && !isSorted && !elements
      ? this.library.known.namesake(name, names, this.place)?.model
      : undefined;
  }

  /** The strictest type that is expected where the value is handed on, if it meets all the others. */
  expected(usage: Usage): Demand | undefined {
    const { trial } = this.library;
    const all = usage.handed.flatMap((use) => (this.isBinding(use) ? this.expectedAt(use) : []));
    const distinct = [...groupBy(all, (demand) => model.keyOf(demand.model)).values()].map(([first]) => first);
    const meets = (a: Demand, b: Demand): boolean =>
      a === b ||
      (!!a.type &&
        !!b.type &&
        trial.checker(a.near) === trial.checker(b.near) &&
        trial.checker(a.near).isTypeAssignableTo(a.type.getNonNullableType(), b.type));
    const best = distinct.find((demand) => distinct.every((other) => meets(demand, other)));
    const apparent = best?.type?.getNonNullableType().getApparentType();
    const isEnough =
      usage.members.every(({ name }) => apparent?.getProperty(name)) &&
      (usage.calls.length === 0 || apparent?.getCallSignatures().length) &&
      (!usage.elements || best?.model.kind === "array");
    if (!best || !isEnough) return undefined;
    const isTaken = (part: Model): boolean =>
      all.every(({ nothing }) => nothing.some((each) => model.isSame(each, part)));
    return { ...best, nothing: relies(usage) ? [] : best.nothing.filter(isTaken) };
  }

  private describe(type: Type | undefined, near: Node): Model {
    return new Describer(this.library, this.place, near).describe(type);
  }

  expectedAt(use: Node): Demand[] {
    const expected = this.library.trial.expectedAt(use);
    // Where a generic function is called, it is the constraints of its type parameters that have to be met.
    const type = expected && (this.library.trial.checker(use).getBaseConstraintOfType(expected) ?? expected);
    if (!type || type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return [];
    const whole = this.describe(type, use);
    const said = model.without(whole, model.isNothing);
    const parts = type.isUnionType() ? type.getTypes() : [];
    const hasNull = parts.some(({ flags }) => flags & TypeFlags.Null);
    const isNullable = hasNull && !model.alternatives(whole).some((part) => model.isSame(part, model.NULL));
    const nothing = [
      ...(hasNull && !isNullable ? [model.NULL] : []),
      ...(parts.some(({ flags }) => flags & TypeFlags.Undefined) ? [model.UNDEFINED] : []),
    ];
    // A key says next to nothing, and an object that is spelled out would refuse any further member.
    const isUseful =
      model.isTelling(said) &&
      !model.isVague(said) &&
      !model.contains(said, (part) => part.kind === "object" || (part.kind === "named" && part.name === "Key"));
    const isAmong = isCallTo(use.parent, MEMBERSHIP) && !(said.kind === "keyword" && model.isPrimitive(said));
    return isUseful && !isAmong ? [{ type, near: use, model: said, nothing, isNullable }] : [];
  }

  /** What a call expects is the dearest question there is, and one of its overloads or instances bounds nothing. */
  private isBinding(use: Node): boolean {
    const { slots, trial } = this.library;
    const sink = slots.sinks.get(use);
    if (sink) return sink.answer !== undefined && sink.answer.basis !== "complete" && model.isTelling(sink.type);
    const receiver = ancestorsOf(use).find(
      (at) => ts.isCallExpression(at) || ts.isNewExpression(at) || ts.isJsxAttribute(at) || ts.isStatement(at),
    );
    if (!receiver || isChild(use) || ts.isReturnStatement(receiver) || ts.isArrowFunction(use.parent)) return false;
    if (!ts.isCallExpression(receiver) && !ts.isNewExpression(receiver)) return true;
    if (isCallTo(receiver, LENIENT) || receiver.expression.getText().startsWith("console.")) return false;
    const callee = trial.typeAt(receiver.expression)?.getNonNullableType();
    const signatures =
      (ts.isNewExpression(receiver) ? callee?.getConstructSignatures() : callee?.getCallSignatures()) ?? [];
    return signatures.length === 1 && !signatures[0]?.typeParameters?.length;
  }

  private list(usage: Usage, depth: number): Model | undefined {
    if (!usage.elements || usage.members.some(({ name }) => !(name in Array.prototype))) return undefined;
    const reads = usageOf(usage.elements);
    const element = reads.isTested ? GAP : (this.of("", reads, depth + 1)?.model ?? GAP);
    if (usage.isOnlyIterated && usage.members.length === 0 && !usage.hasEntries)
      return model.globalType("Iterable", element);
    return { kind: "array", element, isReadonly: !usage.isMutated && usage.handed.length === 0 };
  }

  private byConvention(name: string, usage: Usage): Model | undefined {
    if (usage.members.length + usage.calls.length > 0 || usage.hasEntries) return undefined;
    if (
      usage.handed.some(
        ({ parent }) => TEXT_PROPERTY.test(nameOf(parent) ?? "") && isCallTo(parent.parent.parent, /^createElement$/),
      )
    )
      return model.STRING;
    if (usage.handed.length > 0 && usage.handed.every(isChild)) return model.REACT_NODE;
    return usage.isTested && !usage.isUsed && FLAG_NAME.test(name) ? model.BOOLEAN : undefined;
  }
}
