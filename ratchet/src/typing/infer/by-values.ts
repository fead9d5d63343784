import * as ts from "typescript/ast";
import type { Answer, Slot } from "../flow/slots";
import type { Library } from "../types/describe";
import { merge } from "../types/merge";
import * as model from "../types/model";
import { GAP, type Model } from "../types/model";
import { Combiner, fits } from "./combine";
import { Demands } from "./demands";
import { type Supply } from "./supplies";
import { usageOf, type Usage } from "./usage";

/** Values of more unrelated object types than this are taken to mean that any will do. */
const MOST_KINDS = 2;
/** So are objects that have no member in common, and more than this between them. */
const MOST_OPTIONS = 12;

const isSimple = (part: Model): boolean => part.kind === "keyword" || part.kind === "literal";
const isGap = ({ kind }: Model): boolean => kind === "gap";

function isMixed(supplied: Model, supplies: readonly Supply[]): boolean {
  const kinds = (type: Model): number =>
    model
      .alternatives(type.kind === "array" ? type.element : type)
      .filter((part) => !isSimple(part) && !model.isReacts(part)).length;
  return kinds(supplied) > Math.max(MOST_KINDS, ...supplies.map((each) => kinds(each.model)));
}

/** Bounds a slot's type by the values that get into it. */
export class ByValues {
  constructor(
    private readonly library: Library,
    private readonly slot: Slot,
    private readonly demands: Demands,
    /** What is done with the value, here and wherever it is passed on to. */
    private readonly usage: Usage,
  ) {}

  /** Undefined unless every value is known. */
  fromAllValues(supplies: readonly Supply[]): Answer | undefined {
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
}
