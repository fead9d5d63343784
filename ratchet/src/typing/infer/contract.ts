import * as ts from "typescript/ast";
import { SOME_FUNCTION } from "../flow/prop-types";
import type { Slot } from "../flow/slots";
import { fill } from "../types/merge";
import * as model from "../types/model";
import type { Model } from "../types/model";
import type { Supply } from "./supplies";
import { relies, usageOf } from "./usage";

// A propType is a promise to callers, so the type that is made from it takes what it takes.

/** Its own propType, or else that of the prop which it is passed on as. */
export function contractOf(slot: Slot): Model | undefined {
  const heirs = slot.role === "prop" && !usageOf(slot.uses).isSorted ? slot.onward : [slot];
  const { declared } = heirs.find((each) => each.declared && each.declared.kind !== "gap") ?? {};
  return declared === SOME_FUNCTION && slot.uses.length === 0 && !slot.declared ? undefined : declared;
}

/** `exact` is the type of all the values, if all are known. It may say what the propType leaves out. */
export function fromContract(
  slot: Slot,
  declared: Model,
  supplies: readonly Supply[],
  exact: Model | undefined,
): Model {
  const isLoose =
    model.isSame(declared, model.OBJECT) || (declared.kind === "array" && model.saysLittle(declared.element));
  if (exact && isLoose && !model.isVague(exact)) return exact;
  const beyond = supplies
    .filter(({ isFixture }) => !isFixture)
    .flatMap((each) => model.alternatives(each.model))
    .filter((part) => model.isPrimitive(part) && !model.mayHold(declared, part));
  const type = model.unionOf([exact ? fill(declared, exact, true) : declared, ...beyond.map(model.widened)]);
  return slot.role === "prop" && slot.isOpen ? forStrangers(slot, type) : type;
}

/** PropTypes also takes null, a readonly list, and an interface for a table. So does this, where the code can. */
function forStrangers(slot: Slot, type: Model): Model {
  const usage = usageOf(slot.uses);
  const isRendered = ({ parent }: ts.Node): boolean => ts.isJsxExpression(parent) && !ts.isJsxAttribute(parent.parent);
  const staysHere = !slot.escapes && slot.feeds.length === 0 && usage.handed.every(isRendered);
  if (!staysHere) return type;
  const parts = model.alternatives(type).map((part) => {
    if (part.kind === "array") return { ...part, isReadonly: !usage.isMutated };
    const isTable = part.kind === "named" && part.name === "Record";
    return isTable && !usage.hasEntries && usage.members.length === 0 ? model.OBJECT : part;
  });
  const takesNull =
    slot.optional && !slot.sources.some((each) => each.kind === "value" && each.isDefault) && !relies(usage);
  return model.unionOf([...parts, ...(takesNull && slot.declared ? [model.NULL] : [])]);
}
