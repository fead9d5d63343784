import * as ts from "typescript/ast";
import { TypeFlags } from "typescript/sync";
import { declarationOf, moduleOf } from "../../source/bindings";
import { ancestorsOf } from "../../source/syntax";
import {
  inner,
  isCallable,
  isEmptyValue,
  isOnlyTested,
  isPredicate,
  membersRead,
  operatorOf,
} from "../flow/expressions";
import type { Answer, Slot } from "../flow/slots";
import type { Library } from "../types/describe";
import { merge } from "../types/merge";
import * as model from "../types/model";
import { GAP, type Model } from "../types/model";
import { Combiner, fits } from "./combine";
import { contractOf, fromContract } from "./contract";
import { Demands, type Demand } from "./demands";
import { parameterOf, signatureOf } from "./signatures";
import { Supplies, type Supply } from "./supplies";
import { comparedLiterals, relies, usageOf, type Usage } from "./usage";

/** Values of more unrelated object types than this are taken to mean that any will do. */
const MOST_KINDS = 2;
/** So are objects that have no member in common, and more than this between them. */
const MOST_OPTIONS = 12;
/** After this many doubts, no evidence is believed. */
export const MOST_DOUBTS = 2;

const NONE: Answer = { basis: "none", type: GAP };

const isSimple = (part: Model): boolean => part.kind === "keyword" || part.kind === "literal";
const isGap = ({ kind }: Model): boolean => kind === "gap";

/**
 * Decides one slot's type, on the evidence of today's trial. Three things can bound a type: a declaration, all the
 * values that get in, or what the uses need. Some of the values bound nothing.
 */
export class Evaluation {
  private readonly demands: Demands;
  private foundUsage: Usage | undefined;

  constructor(
    private readonly library: Library,
    private readonly slot: Slot,
  ) {
    this.demands = new Demands(library, slot.at);
  }

  /** What is done with the value, here and wherever it is passed on to. */
  private get usage(): Usage {
    return (this.foundUsage ??= usageOf(this.slot.onward.flatMap(({ uses }) => uses)));
  }

  /** The answer, if no slot that is still open can change it. */
  certainAnswer(): Answer | undefined {
    const answer = this.answer({ isEarly: true });
    const isCertain = answer.basis === "complete" || (answer.basis === "declared" && !model.isVague(answer.type));
    return isCertain && !answer.isHopeful ? answer : undefined;
  }

  /** An early answer leaves the uses aside, which are dear to ask about and never certain. */
  answer({ isEarly = false } = {}): Answer {
    const { slot } = this;
    if (slot.doubts >= MOST_DOUBTS) return NONE;
    if (slot.isInspected) return { basis: "complete", type: model.UNKNOWN };
    const implied = slot.isContextual ? this.implied() : undefined;
    if (implied) return implied;
    const reader = new Supplies(this.library, slot);
    const supplies = slot.sources.flatMap((source) => reader.read(source));
    const decided = slot.signature ? this.ofCallback() : this.decide(supplies, isEarly);
    if (isEarly && (decided.isHopeful || !/^(?:complete|declared)$/.test(decided.basis)) && !slot.signature)
      return NONE;
    const given = supplies.filter(({ isFixture }) => !isFixture || !slot.isRequired).map((each) => each.model);
    const nothing = [decided.type, ...given].flatMap(model.alternatives).filter(model.isNothing);
    const isMissing = reader.isSometimesMissing || (slot.role === "prop" && this.mayBeLeftOut(decided, nothing));
    const takesUndefined =
      decided.basis === "demanded" &&
      model.alternatives(decided.type).some((part) => model.isSame(part, model.UNDEFINED));
    const isOptional =
      (isMissing || decided.isOptional === true || (takesUndefined && slot.role === "other")) && !slot.hasDefault;
    const hasStandIn =
      slot.hasDefault ||
      (slot.role !== "part" && supplies.some(({ isDefault, near }) => isDefault && !isEmptyValue(near)));
    const added = nothing.filter((part) => !hasStandIn || !model.isSame(part, model.UNDEFINED));
    const isHopeful = decided.isHopeful === true;
    if (slot.signature) return { basis: "complete", type: model.unionOf(added), isOptional };
    const type = model.replacing(
      model.unionOf([decided.type, ...added]),
      (part) => model.isSame(part, model.NEVER),
      GAP,
    );
    return slot.needsType || slot.role === "field" || !model.isVague(type) || decided.basis === "declared"
      ? { basis: decided.basis, type, isHopeful, isOptional }
      : { ...NONE, isHopeful };
  }

  /** A prop is required only if its propType says so, if the code relies on it, or if every caller is seen to give it. */
  private mayBeLeftOut({ basis }: Answer, nothing: readonly Model[]): boolean {
    const { slot } = this;
    if (nothing.some((part) => model.isSame(part, model.UNDEFINED))) return true;
    if (slot.isRequired) return false;
    const own = usageOf(slot.uses);
    if (own.isTested) return slot.isOpen || own.isUsed || slot.isExported;
    const isSpreadIn = basis !== "complete" && slot.sources.some(({ kind }) => kind === "member");
    return (slot.isOpen || slot.isExported || isSpreadIn) && !this.isNeeded(slot);
  }

  private isNeeded(slot: Slot, seen = new Set<Slot>()): boolean {
    const own = usageOf(slot.uses);
    if (seen.has(slot) || own.isTested) return false;
    seen.add(slot);
    const takesNoUndefined = (demand: Demand | undefined): boolean =>
      demand !== undefined && !demand.nothing.some((part) => model.isSame(part, model.UNDEFINED));
    const hasStandIn = ({ sources, role }: Slot): boolean =>
      role !== "part" && sources.some((source) => source.kind === "value" && source.isDefault);
    return (
      slot.isRequired ||
      relies(own) ||
      slot.feeds.some((fed) => !fed.isLeftOut && !hasStandIn(fed) && this.isNeeded(fed, seen)) ||
      takesNoUndefined(slot.refusedAt && this.demands.expectedAt(slot.refusedAt)[0]) ||
      takesNoUndefined(
        this.demands.expected({ ...own, handed: own.handed.filter((use) => !this.library.slots.sinks.has(use)) }),
      )
    );
  }

  /** A callback that is only handed to a typed place has that place's type, and no signature of its own. */
  private ofCallback(): Answer {
    const { slot } = this;
    const isBlank = slot.signature?.isOpen && slot.signature.parameters.length === 0 && slot.doubts === 0;
    const demand = isBlank && this.usage.calls.length === 0 ? this.demands.expected(this.usage) : undefined;
    if (
      demand?.model.kind !== "function" &&
      !(demand?.model.kind === "named" && demand.type?.getNonNullableType().getCallSignatures().length)
    )
      return { basis: slot.isOpen ? "demanded" : "complete", type: model.NEVER };
    slot.signature = undefined;
    return { basis: "demanded", type: demand.model };
  }

  /** What the compiler makes of a callback's parameter by itself. */
  private implied(): Answer | undefined {
    const feeder = this.slot.sources.find((source) => source.kind === "slot")?.slot;
    if (feeder) {
      const type = model.usableIn(
        this.slot.at.getSourceFile().fileName,
        feeder.optional ? model.unionOf([feeder.type, model.UNDEFINED]) : feeder.type,
      );
      return feeder.answer && model.isTelling(feeder.type) ? { basis: "complete", type, isImplied: true } : undefined;
    }
    if (this.slot.declared) return undefined;
    const parameter = this.slot.at as ts.ParameterDeclaration;
    const handed = this.slot.sources.find((source) => source.kind === "handed");
    const isPlain = ts.isIdentifier(parameter.name) && !parameter.dotDotDotToken;
    const expected = isPlain ? undefined : signatureOf(this.library.trial.expectedAt(handed?.node ?? parameter.parent));
    const type = isPlain ? this.library.trial.typeAt(parameter.name) : parameterOf(expected, handed?.index ?? 0);
    const isKnown = (type && !(type.flags & TypeFlags.Any)) || (expected && parameter.dotDotDotToken);
    return isKnown ? { basis: "complete", type: GAP, isImplied: true } : undefined;
  }

  private decide(supplies: readonly Supply[], isEarly: boolean): Answer {
    const { slot } = this;
    const declared = contractOf(slot);
    const isPlain = declared && !model.isVague(declared) && !model.contains(declared, ({ kind }) => kind === "object");
    const exact = isPlain || slot.doubts > 0 ? undefined : this.fromAllValues(supplies);
    if (isEarly && !isPlain && !exact) return NONE;
    if (declared && (slot.declared || !exact)) {
      const named =
        model.isSame(declared, model.OBJECT) && !exact && slot.doubts === 0 ? this.namesake(supplies) : undefined;
      if (named) return { basis: "demanded", type: named };
      return {
        basis: "declared",
        type: fromContract(slot, declared, supplies, exact?.type),
        isHopeful: exact?.isHopeful === true,
      };
    }
    if (slot.role === "field") {
      const callable = exact && !model.isVague(exact.type) ? undefined : this.ofFunctionField();
      if (callable) return { basis: "partial", type: callable };
    }
    if (slot.doubts > 0) return NONE;
    return (
      (exact && model.isTelling(exact.type) ? exact : undefined) ?? this.fromUses(supplies) ?? exact ?? this.ofUnread()
    );
  }

  /** Any value will do for a parameter that is marked as unused, or that a predicate only looks at. */
  private ofUnread(): Answer {
    const { at, role, uses } = this.slot;
    const isPlain = role === "other" && ts.isParameterDeclaration(at) && ts.isIdentifier(at.name) && !at.initializer;
    const isFree =
      (uses.length === 0 && this.slot.name.startsWith("_")) || (isPredicate(at.parent) && uses.every(isOnlyTested));
    return isPlain && isFree
      ? { basis: "declared", type: model.UNKNOWN, isOptional: uses.length === 0 && this.slot.isOpen }
      : NONE;
  }

  /** Undefined unless every value is known. */
  private fromAllValues(supplies: readonly Supply[]): Answer | undefined {
    const { slot } = this;
    const own = supplies.filter(({ isFixture }) => !isFixture);
    const isHopeful = !slot.isWary && own.some(({ isPending }) => isPending);
    const known = own.map((each) =>
      isHopeful && each.isPending ? { ...each, model: model.replacing(each.model, isGap, model.NEVER) } : each,
    );
    const isOnlyDefault = ts.isParameterDeclaration(slot.at) && own.every(({ isDefault }) => isDefault);
    if (slot.isOpen || isOnlyDefault || known.some((each) => isGap(each.model))) return undefined;
    const supplied = model.without(new Combiner(this.library, slot, this.usage).combine(known), model.isNothing);
    if (!model.isTelling(supplied) && supplied.kind !== "array") return undefined;
    const answer = (type: Model): Answer => ({ basis: "complete", type, isHopeful });
    if (isMixed(supplied, known)) return answer(supplied.kind === "array" ? { ...supplied, element: GAP } : GAP);
    const isGrabBag =
      supplied.kind === "object" &&
      supplied.members.length > MOST_OPTIONS &&
      supplied.members.every(({ optional }) => optional);
    if (isGrabBag) return answer(model.OBJECT);
    const tried = supplies
      .filter(({ isFixture }) => isFixture)
      .flatMap((each) => model.alternatives(each.model).map(model.widened))
      .filter((part) => model.isPrimitive(part) && !model.mayHold(supplied, part));
    return answer(merge([this.demandedFor(known, supplied) ?? this.withMembersRead(supplied), ...tried]));
  }

  /** Values that are written on the spot say less than the named type that they are passed on as. */
  private demandedFor(supplies: readonly Supply[], supplied: Model): Model | undefined {
    const isNameless =
      supplies.some(({ isFresh }) => isFresh) || model.contains(supplied, ({ kind }) => kind === "object");
    const demand = isNameless && !this.usage.isSorted ? this.demands.expected(this.usage) : undefined;
    const isNarrow =
      demand &&
      !model.isSame(demand.model, model.REACT_NODE) &&
      !model.alternatives(demand.model).some(({ kind }) => kind === "keyword") &&
      (!model.isPrimitive(supplied) || demand.model.kind !== "named" || demand.model.home.kind !== "package");
    const telling = supplies.filter((each) => model.isTelling(each.model));
    return isNarrow && telling.every((each) => fits(this.library, each, demand.type, demand.near))
      ? demand.model
      : undefined;
  }

  /** A member that is read, but that no value has, is an optional one. */
  private withMembersRead(type: Model): Model {
    if (type.kind !== "object") return type;
    const isNew = ({ name }: { name: string }): boolean =>
      !(name in Object.prototype) && !type.members.some((each) => each.name === name);
    const added = this.demands.ofPattern(usageOf(this.slot.uses).members.filter(isNew));
    return { ...type, members: [...type.members, ...added.map((member) => ({ ...member, optional: true }))] };
  }

  private fromUses(supplies: readonly Supply[]): Answer | undefined {
    const { slot, usage } = this;
    const own = usageOf(slot.uses);
    const telling = supplies.filter((each) => model.isTelling(each.model));
    const takes = ({ model: type, type: whole, near }: Demand): boolean =>
      telling.every((each) =>
        whole && each.type ? fits(this.library, each, whole, near) : model.mayHold(type, each.model),
      );
    const demand = this.demandOfRefusal(own) ?? this.demands.of(slot.name, usage);
    const isPattern =
      ts.isParameterDeclaration(slot.at) && slot.role === "other" && ts.isObjectBindingPattern(slot.at.name);
    const bound = demand
      ? takes(demand) && { basis: "demanded" as const, type: model.unionOf([demand.model, ...demand.nothing]) }
      : isPattern
        ? this.ofPattern(telling)
        : this.fromSomeValues(telling);
    if (!bound) return undefined;
    const isGuarded = own.isTested || (usage.isTested && !relies(own));
    if (!isGuarded) return bound;
    const isFlag = model.isSame(bound.type, model.BOOLEAN);
    const takesNull =
      !isFlag && !demand?.isNullable && (!slot.needsType || (usage.handed.length === 0 && !slot.escapes));
    const type = model.unionOf([
      bound.type,
      ...(takesNull ? [model.NULL] : []),
      ...(isFlag && !slot.isOpen ? [] : [model.UNDEFINED]),
    ]);
    return { ...bound, type, isOptional: slot.isOpen };
  }

  /** A value that is called if it is a function, and is else handed on, can be either. */
  private demandOfRefusal({ isSorted, calls }: Usage): Demand | undefined {
    const [demand] = this.slot.refusedAt ? this.demands.expectedAt(this.slot.refusedAt) : [];
    if (!demand || !isSorted) return demand;
    return calls.length > 0
      ? { ...demand, model: model.unionOf([demand.model, model.FUNCTION]), type: undefined }
      : undefined;
  }

  private ofPattern(supplies: readonly Supply[]): Answer | undefined {
    const { reads, wholes } = membersRead(this.slot.uses);
    const names = new Set(reads.map(({ name }) => name));
    const hasMore = supplies.some(
      ({ model: given }) => given.kind === "object" && given.members.some(({ name }) => !names.has(name)),
    );
    if (wholes.length > 0 || hasMore || reads.length === 0) return undefined;
    return { basis: "demanded", type: { kind: "object", members: this.demands.ofPattern(reads) } };
  }

  /** A default is of the type that is meant, as tsc has it too, unless a use or another value says otherwise. */
  private fromSomeValues(supplies: readonly Supply[]): Answer | undefined {
    const { usage } = this;
    const preset = supplies.find(({ isDefault }) => isDefault);
    const type = preset && model.widened(preset.model);
    if (!type || !model.isPrimitive(type) || usage.isSorted || usage.calls.length > 0 || usage.elements)
      return undefined;
    const others = [...supplies.map((each) => each.model), ...comparedLiterals(usage)];
    const isLost = usage.handed.length > 0 && !model.isSame(type, model.NUMBER) && !model.isSame(type, model.BOOLEAN);
    const isAlike = (other: Model): boolean =>
      model.alternatives(other).every((part) => model.isNothing(part) || model.isSame(model.widened(part), type));
    return !isLost && !this.slot.escapes && others.every(isAlike) ? { basis: "partial", type } : undefined;
  }

  /** The project's class that an object is named after, if its members are read or one of its instances is given. */
  private namesake(supplies: readonly Supply[]): Model | undefined {
    const { known } = this.library;
    const telling = supplies
      .filter((each) => model.isTelling(each.model))
      .map((each) => model.without(each.model, model.isNothing));
    const byMembers = this.demands.namesake(this.slot.name, this.usage);
    return byMembers ?? telling.find((type) => known.isNamesake(this.slot.name, type, this.slot.at));
  }

  /** In `this.format = options.format || format`, the function that can be seen shows what the other stands in for. */
  private ofFunctionField(): Model | undefined {
    const { slot, library } = this;
    const values = slot.sources.map(({ node }) => inner(node)).filter((node) => !isEmptyValue(node));
    const presets = values.map((node) =>
      ts.isBinaryExpression(node) && operatorOf(node) !== ts.SyntaxKind.AmpersandAmpersandToken
        ? inner(node.right)
        : node,
    );
    const isFunction = (node: ts.Node): boolean =>
      isCallable(library.references.resolve(node)) ||
      (!values.includes(node) && moduleOf(declarationOf(node)) !== undefined && !library.references.resolve(node));
    if (presets.length === 0 || !presets.every(isFunction)) return undefined;
    const [name] = presets;
    const isNamed = name && presets.length === 1 && slot.doubts === 0 && ts.isIdentifier(name);
    const home = { kind: "local", fileName: slot.at.getSourceFile().fileName } as const;
    const isTopLevel = isNamed && !ancestorsOf(declarationOf(name) ?? name).some(ts.isFunctionLike);
    return isTopLevel
      ? { kind: "named", name: name.text, home, parts: [], isValue: true }
      : presets.every((node) => isCallable(library.references.resolve(node)))
        ? model.FUNCTION
        : undefined;
  }
}

function isMixed(supplied: Model, supplies: readonly Supply[]): boolean {
  const kinds = (type: Model): number =>
    model
      .alternatives(type.kind === "array" ? type.element : type)
      .filter((part) => !isSimple(part) && !model.isReacts(part)).length;
  return kinds(supplied) > Math.max(MOST_KINDS, ...supplies.map((each) => kinds(each.model)));
}
