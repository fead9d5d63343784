import * as ts from "typescript/ast";
import { TypeFlags } from "typescript/sync";
import { accessOn, isEmptyValue, isInline } from "../flow/expressions";
import { SOME_OBJECT } from "../flow/prop-types";
import type { Answer, Slot } from "../flow/slots";
import { type Library } from "../types/describe";
import { fill } from "../types/merge";
import * as model from "../types/model";
import { GAP, type Model } from "../types/model";
import { Combiner, fits } from "./combine";
import { Guesser, type Demand } from "./guess";
import { parameterOf, signatureOf, Supplies, type Supply } from "./supplies";
import { asksNothing, usageOf, type Usage } from "./usage";

/** Values of more unrelated object types than this are taken to mean that any will do. */
const MOST_KINDS = 2;
/** So are objects that have no member in common, and more than this between them. */
const MOST_OPTIONS = 12;

const isSimple = (part: Model): boolean => part.kind === "keyword" || part.kind === "literal";
const isReacts = (part: Model): boolean =>
  part.kind === "named" && part.home.kind === "package" && part.home.specifier === "react";

/** Decides what one slot's type would be, on the evidence of today's trial. */
export class Evaluation {
  private readonly guesser: Guesser;
  private foundUsage: Usage | undefined;
  private foundDemands: Demand[] | undefined;

  constructor(
    private readonly library: Library,
    private readonly slot: Slot,
  ) {
    this.guesser = new Guesser(library, slot.at);
  }

  /** What is done with the value, here and wherever it is passed on to. */
  private get usage(): Usage {
    return (this.foundUsage ??= usageOf(this.slot.onward.flatMap(({ uses }) => uses)));
  }

  /** The answer, if no slot that is still open can change it. */
  certainAnswer(): Answer | undefined {
    const { slot } = this;
    if (slot.isInspected) return { basis: "complete", type: model.UNKNOWN };
    const implied = slot.isContextual ? this.implied() : undefined;
    if (implied) return implied;
    const reader = new Supplies(this.library, slot);
    const supplies: Supply[] = [];
    for (const source of slot.sources) {
      supplies.push(...reader.read(source));
      if (
        !slot.signature &&
        !this.plainlyDeclared() &&
        supplies.some((each) => model.hasGap(each.model) && !isEmptyValue(each.near))
      )
        return undefined;
    }
    return slot.signature || this.plainlyDeclared() || supplies.some((each) => model.isTelling(each.model))
      ? this.answerFrom(reader, supplies)
      : undefined;
  }

  answer(): Answer {
    const { slot } = this;
    if (slot.isInspected) return { basis: "complete", type: model.UNKNOWN };
    const reader = new Supplies(this.library, slot);
    return (
      (slot.isContextual ? this.implied() : undefined) ??
      this.answerFrom(
        reader,
        slot.sources.flatMap((source) => reader.read(source)),
      )
    );
  }

  private answerFrom(reader: Supplies, supplies: readonly Supply[]): Answer {
    const { slot } = this;
    slot.optional ||= reader.isSometimesMissing && !slot.hasDefault;
    const nothing = this.nothingIn(supplies);
    if (slot.signature) return { basis: "complete", type: model.unionOf(nothing) };
    const isUnknown = (each: Supply): boolean =>
      model.isSame(each.model, model.UNKNOWN) || model.isSame(each.model, model.VOID);
    // Only the function that is given as a callback can say more of a value that its caller does not know.
    const mayNarrow = slot.sources.some(({ kind }) => kind === "slot") && ts.isParameterDeclaration(slot.at);
    if (supplies.some(isUnknown) && !mayNarrow && !this.plainlyDeclared() && asksNothing(usageOf(slot.uses)))
      return { basis: "complete", type: model.UNKNOWN };
    const { basis, type } = this.decide(supplies.map((each) => (isUnknown(each) ? { ...each, model: GAP } : each)));
    return { basis, type: type.kind === "gap" ? GAP : model.unionOf([type, ...nothing]) };
  }

  /**
   * Where values may be null or undefined, but the code never allows for that, the fault is the caller's. It is left to
   * show there, if a marker hides it and that makes for no more errors.
   */
  private nothingIn(supplies: readonly Supply[]): Model[] {
    const doubtful = supplies.filter((each) => model.alternatives(each.model).some(model.isNothing));
    if (doubtful.length === 0) return [];
    const usage = usageOf(this.slot.uses);
    const isGuarded =
      usage.isTested || usage.peers.some(isEmptyValue) || this.slot.uses.some((use) => accessOn(use)?.questionDotToken);
    const needs =
      this.slot.uses.filter((use) => accessOn(use)).length +
      usage.needs.length +
      usage.tables.length +
      this.guesser.demands(usage).filter(({ type }) => type.getNonNullableType().id === type.id).length;
    const isHidden = ({ near, model: given }: Supply): boolean =>
      model.isTelling(given) && this.library.trial.file(near.getSourceFile().fileName)?.marker !== undefined;
    return !isGuarded && needs >= doubtful.length && doubtful.every(isHidden)
      ? []
      : doubtful.flatMap((each) => model.alternatives(each.model)).filter(model.isNothing);
  }

  private plainlyDeclared(): Model | undefined {
    const { declared } = this.slot;
    return declared && !model.hasGap(declared) && !model.contains(declared, ({ kind }) => kind === "object")
      ? declared
      : undefined;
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

  private decide(supplies: readonly Supply[]): Answer {
    const { slot, usage, guesser } = this;
    const declared = slot.declared?.kind === "gap" ? undefined : slot.declared;
    if (declared && this.plainlyDeclared()) return { basis: "declared", type: declared };

    const telling = supplies.filter((each) => model.isTelling(each.model));
    const isComplete =
      supplies.every((each) => each.model.kind !== "gap") && !telling.some((each) => model.hasGap(each.model));
    const supplied = model.without(new Combiner(this.library, slot, usage).combine(supplies), model.isNothing);
    const isMixed = this.isMixed(supplied, supplies);
    const isGrabBag =
      supplied.kind === "object" &&
      supplied.members.length > MOST_OPTIONS &&
      supplied.members.every(({ optional }) => optional);
    if (isGrabBag && usage.members.length === 0) return { basis: "partial", type: model.keyword("object") };
    const holdsAnything = supplied.kind === "array" && model.isSame(supplied.element, model.UNKNOWN);
    if ((isMixed || holdsAnything) && supplied.kind === "array")
      return { basis: "partial", type: { ...supplied, element: model.UNKNOWN } };
    if (isMixed && asksNothing(usageOf(slot.uses))) return { basis: "partial", type: model.UNKNOWN };

    if (model.isTelling(supplied) && !isMixed) {
      const type =
        declared &&
        declared !== SOME_OBJECT &&
        !model.contains(supplied, (part) => part.kind === "named" && !isReacts(part))
          ? fill(declared, supplied, true)
          : (this.demandedFor(telling, supplied) ?? supplied);
      return { basis: isComplete ? "complete" : "partial", type: this.withUses(type) };
    }
    if (declared && declared !== SOME_OBJECT && model.isTelling(declared))
      return { basis: "partial", type: this.withUses(declared) };

    const demand = guesser.strictest(this.demands());
    const isFirm =
      demand &&
      !model.isSame(demand.model, model.REACT_NODE) &&
      (demand.model.kind !== "union" || !demand.model.parts.some(isSimple));
    if (isFirm && !isMixed) return { basis: "demanded", type: demand.model };
    const guessed = guesser.guess(slot.name, usage, { isStructural: isMixed });
    const form = declared ?? (supplied.kind === "array" ? supplied : GAP);
    const type = guessed.kind === "gap" ? (demand?.model ?? form) : guessed;
    if (type.kind !== "gap") return { basis: "guessed", type };
    return guesser.takesAnything(usage) && usage.handed.length === 0 && ts.isParameterDeclaration(slot.at)
      ? { basis: "guessed", type: model.UNKNOWN }
      : { basis: "none", type: GAP };
  }

  private isMixed(supplied: Model, supplies: readonly Supply[]): boolean {
    const kinds = (type: Model): number =>
      model
        .alternatives(type.kind === "array" ? type.element : type)
        .filter((part) => !isSimple(part) && !isReacts(part)).length;
    const isNameless = ({ model: given, type }: Supply): boolean =>
      given.kind === "gap" && type?.isTypeParameter() === true && type.isThisType === true;
    return (
      supplies.some(isNameless) || kinds(supplied) > Math.max(MOST_KINDS, ...supplies.map((each) => kinds(each.model)))
    );
  }

  private demands(): Demand[] {
    const { trial } = this.library;
    this.foundDemands ??= [
      ...this.guesser.demands(this.usage),
      ...this.slot.receivers
        .filter(({ node }) => !isInline(node) || node.parameters.some(({ type }) => type))
        .flatMap(({ node, index }) => this.guesser.demandOf(parameterOf(signatureOf(trial.typeAt(node)), index), node)),
    ];
    return this.foundDemands;
  }

  /** Values that are written on the spot say less than the named type that they are passed on as. */
  private demandedFor(telling: readonly Supply[], supplied: Model): Model | undefined {
    const isNameless =
      telling.some((each) => each.isFresh) ||
      model.contains(supplied, ({ kind }) => kind === "object") ||
      model.hasGap(supplied);
    const demand = isNameless ? this.guesser.strictest(this.demands()) : undefined;
    const isNarrow =
      demand &&
      !model.isSame(demand.model, model.REACT_NODE) &&
      !model.alternatives(demand.model).some(({ kind }) => kind === "keyword");
    return isNarrow && telling.every((each) => fits(this.library, each, demand.type, demand.near))
      ? demand.model
      : undefined;
  }

  /** Adds what the uses tell of the gaps, and the members that they read but no value has. */
  private withUses(type: Model): Model {
    if (!model.hasGap(type) && !model.contains(type, ({ kind }) => kind === "object")) return type;
    const filled = model.hasGap(type) ? fill(type, this.guesser.guess(this.slot.name, this.usage)) : type;
    return fill(filled, this.guesser.guess(this.slot.name, this.usage, { isStructural: true }), true);
  }
}
