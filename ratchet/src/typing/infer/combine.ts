import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { type Type } from "typescript/sync";
import { groupBy } from "../../util";
import type { Slot } from "../flow/slots";
import { Describer, type Library } from "../types/describe";
import { resemblance } from "../types/known-types";
import { merge } from "../types/merge";
import * as model from "../types/model";
import { type Model } from "../types/model";
import { type Supply } from "./supplies";
import { comparedLiterals, type Usage } from "./usage";

/** Whether a value could be given where a type is asked for. */
export function fits(library: Library, supply: Supply, type: Type | undefined, near: Node): boolean {
  const checker = library.trial.checker(near);
  return (
    !!supply.type &&
    !!type &&
    library.trial.checker(supply.near) === checker &&
    checker.isTypeAssignableTo(supply.type.getNonNullableType(), type)
  );
}

function ancestorNames(type: Type | undefined): (string | undefined)[] {
  const bases = type?.getNonNullableType().getBaseTypes() ?? [];
  return bases.flatMap((base) => [base.getSymbol()?.name, ...ancestorNames(base)]);
}

/** A MouseEvent has every member of a FocusEvent, and is none. */
function isOfAnotherLine({ type }: Supply, other: Supply): boolean {
  const name = other.type?.getNonNullableType().getSymbol()?.name;
  const [own, others] = [ancestorNames(type), ancestorNames(other.type)];
  const isSameType = type?.getNonNullableType().getSymbol()?.name === name;
  return !isSameType && !own.includes(name) && own.some((ancestor) => others.includes(ancestor));
}

/** Makes one type of all the values that get into a slot, by the project's own names where it has them. */
export class Combiner {
  constructor(
    private readonly library: Library,
    private readonly slot: Slot,
    private readonly usage: Usage,
  ) {}

  combine(supplies: readonly Supply[]): Model {
    const distinct = [...groupBy(supplies, (each) => model.keyOf(each.model)).values()].map(([first]) =>
      this.withKnownName(first),
    );
    const named = distinct.filter(
      (each) =>
        !each.isFresh && !model.hasGap(each.model) && model.contains(each.model, ({ kind }) => kind === "named"),
    );
    const kept = new Set(distinct);
    for (const supply of distinct.filter((each) => model.isTelling(each.model))) {
      const covers = (other: Supply): boolean =>
        other !== supply &&
        kept.has(other) &&
        fits(this.library, supply, other.type, other.near) &&
        !isOfAnotherLine(supply, other);
      if (named.some(covers)) kept.delete(supply);
    }
    // Merging would blur a union that tells its kinds apart.
    const [only, ...more] = kept;
    if (only && !only.isFresh && more.length === 0) return only.model;
    const fresh = [...kept].filter((each) => each.isFresh).flatMap((each) => model.alternatives(each.model));
    const others = [...kept].filter((each) => !each.isFresh).map((each) => each.model);
    const extendsChoices = others.some((each) =>
      model.alternatives(each).some((part) => part.kind === "named" && part.isText),
    );
    const merged = merge([...others, ...(extendsChoices ? fresh : this.literals(fresh, others.some(model.isTelling)))]);
    return this.commonBase(merged, [...kept]) ?? merged;
  }

  /** An object that is written on the spot, as the project's type that has just such members. */
  private withKnownName(supply: Supply): Supply {
    const isList = supply.model.kind === "array";
    const object = supply.model.kind === "array" ? supply.model.element : supply.model;
    const type = isList ? supply.type?.getNumberIndexType() : supply.type;
    if (object.kind !== "object" || model.hasGap(object)) return supply;
    const { known } = this.library;
    const match = known
      .withMembers(
        object.members.map(({ name }) => name),
        this.slot.name,
        this.slot.at,
      )
      .filter(
        ({ name, members, node }) =>
          !ts.isClassDeclaration(node) &&
          (resemblance(this.slot.name, name) > 0 ||
            (object.members.length > 1 && members.size < 2 * object.members.length)),
      )
      .find((each) => fits(this.library, { ...supply, type }, known.typeOf(each), each.node));
    if (!match) return supply;
    return isList
      ? { ...supply, model: model.arrayOf(match.model) }
      : { model: match.model, type: known.typeOf(match), near: match.node };
  }

  /** Literals stand for their whole type, unless they are plainly a set of choices. */
  private literals(fresh: readonly Model[], hasOthers: boolean): Model[] {
    const isText = (part: Model): part is Extract<Model, { kind: "literal" }> =>
      part.kind === "literal" && typeof part.value === "string";
    const compared = comparedLiterals(this.usage).filter(isText);
    const texts = [...new Set([...fresh.filter(isText), ...compared].map(({ value }) => value))];
    const rest = fresh.filter((part) => !isText(part)).map(model.widened);
    if (!fresh.some(isText)) return rest;
    const known = this.library.known
      .withValues(texts, this.slot.at)
      .find(({ name }) => texts.length > 1 || (texts[0] !== "" && resemblance(this.slot.name, name) > 0));
    const keys = known ? undefined : this.keysOfTable(texts);
    const isChoice = compared.length > 0 && !hasOthers && texts.length > 1 && !texts.includes("");
    return [...rest, known?.model ?? keys ?? (isChoice ? model.unionOf(texts.map(model.literal)) : model.STRING)];
  }

  /** The keys of the constant object that these values are looked up in. */
  private keysOfTable(texts: readonly model.Literal[]): Model | undefined {
    const { trial, known } = this.library;
    const [table] = this.usage.tables;
    const type = table && trial.typeAt(table);
    if (!table || !type?.isObjectType() || type.getIndexInfos().length > 0) return undefined;
    const keys = type.getProperties().map(({ name }) => name);
    if (!texts.every((text) => keys.includes(String(text)))) return undefined;
    const [union] = known.withValues(keys, this.slot.at);
    if (union?.values?.size === keys.length) return union.model;
    const describer = new Describer(this.library, this.slot.at, table);
    const described = describer.describe(type);
    const element = described.kind === "named" ? described : describer.named(trial.symbolAt(table), [], true);
    return element && { kind: "keyof", element };
  }

  /** The class or interface that several others all extend. */
  private commonBase(merged: Model, supplies: readonly Supply[]): Model | undefined {
    const telling = supplies.filter((each) => model.isTelling(each.model));
    const [first] = telling;
    if (!first || telling.length < 2 || model.alternatives(merged).filter(({ kind }) => kind === "named").length < 2)
      return undefined;
    for (let base = first.type?.getNonNullableType().getBaseTypes()?.[0]; base; base = base.getBaseTypes()?.[0]) {
      const described = new Describer(this.library, this.slot.at, first.near).describe(base);
      const hasAll = this.usage.members.every(({ name }) => base?.getProperty(name));
      if (hasAll && described.kind === "named" && telling.every((each) => fits(this.library, each, base, first.near)))
        return described;
    }
    return undefined;
  }
}
