import * as ts from "typescript/ast";
import { TypeFlags } from "typescript/sync";
import { declarationOf, moduleOf } from "../../source/bindings";
import { ancestorsOf } from "../../source/syntax";
import { inner, isCallable, isEmptyValue, isOnlyTested, isPredicate, operatorOf } from "../flow/expressions";
import type { Answer, Slot } from "../flow/slots";
import type { Library } from "../types/describe";
import * as model from "../types/model";
import { GAP, type Model } from "../types/model";
import { ByUses } from "./by-uses";
import { ByValues } from "./by-values";
import { contractOf, fromContract } from "./contract";
import { Demands } from "./demands";
import { parameterOf, signatureOf } from "./signatures";
import { Supplies, type Supply } from "./supplies";
import { usageOf, type Usage } from "./usage";

/** After this many doubts, no evidence is believed. */
export const MOST_DOUBTS = 2;

const NONE: Answer = { basis: "none", type: GAP };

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

  private get byUses(): ByUses {
    return new ByUses(this.library, this.slot, this.demands, this.usage);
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
    const isMissing = reader.isSometimesMissing || (slot.role === "prop" && this.byUses.mayBeLeftOut(decided, nothing));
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
    const exact =
      isPlain || slot.doubts > 0
        ? undefined
        : new ByValues(this.library, slot, this.demands, this.usage).fromAllValues(supplies);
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
      (exact && model.isTelling(exact.type) ? exact : undefined) ??
      this.byUses.fromUses(supplies) ??
      exact ??
      this.ofUnread()
    );
  }

  /** Any value will do for a parameter that is not read, or that a predicate only looks at. */
  private ofUnread(): Answer {
    const { at, role, uses } = this.slot;
    const isPlain = role === "other" && ts.isParameterDeclaration(at) && ts.isIdentifier(at.name) && !at.initializer;
    const isFree = uses.length === 0 || (isPredicate(at.parent) && uses.every(isOnlyTested));
    return isPlain && isFree
      ? { basis: "declared", type: model.UNKNOWN, isOptional: uses.length === 0 && this.slot.isOpen }
      : NONE;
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
