import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { annotate } from "../../source/annotate";
import { indentAt } from "../../source/style";
import { ancestorsOf } from "../../source/syntax";
import { insertion, type Replacement } from "../../source/text";
import type { Callable } from "../flow/expressions";
import type { Slot } from "../flow/slots";
import * as model from "../types/model";
import type { Model } from "../types/model";
import type { Change, FileDraft } from "./draft";
import { defined } from "./printer";

const isWritten = ({ answer, type, signature }: Slot): boolean =>
  answer?.isImplied !== true && type.kind !== "gap" && !(signature && model.isVague(type));

const printAt = (draft: FileDraft, type: Model, { name, at }: Slot): string =>
  draft.printer.print(type, indentAt(draft.file.text, at.getStart()), name);

export function parameterChange(slot: Slot, slotOf: (parameter: Node) => Slot | undefined): Change {
  const parameter = slot.at as ts.ParameterDeclaration;
  const callable = parameter.parent as Callable;
  function write(draft: FileDraft): Replacement[] {
    if (
      !isWritten(slot) ||
      (parameter.dotDotDotToken && slot.type.kind !== "array" && !model.isSame(slot.type, model.UNKNOWN))
    )
      return [];
    const later = callable.parameters.slice(callable.parameters.indexOf(parameter) + 1);
    const canBeLeftOut = (each: ts.ParameterDeclaration): boolean => {
      const other = slotOf(each);
      return (
        Boolean(each.initializer ?? each.questionToken ?? each.dotDotDotToken) ||
        (other !== undefined && other.optional && isWritten(other))
      );
    };
    const hasStandIn = Boolean(parameter.initializer ?? parameter.dotDotDotToken);
    const optional = slot.optional && !hasStandIn && ts.isIdentifier(parameter.name) && later.every(canBeLeftOut);
    const whole = parameter.dotDotDotToken && slot.type.kind !== "array" ? model.arrayOf(slot.type) : slot.type;
    const isMissing = slot.optional && !optional && !hasStandIn;
    const type = optional || hasStandIn || parameter.questionToken ? defined(whole) : whole;
    return annotate(
      parameter,
      printAt(draft, isMissing ? model.unionOf([type, model.UNDEFINED]) : type, slot),
      optional,
    );
  }
  return { kind: "parameter", node: parameter, slots: [slot], write };
}

export function variableChange(slot: Slot): Change {
  const variable = slot.at as ts.VariableDeclaration;
  function write(draft: FileDraft): Replacement[] {
    if (draft.isTrial && !slot.answer) return annotate(variable, "any");
    if (!isWritten(slot)) return [];
    const isSetLater =
      !variable.initializer &&
      slot.uses.some(
        (use) => ancestorsOf(use).find(ts.isFunctionLike) !== ancestorsOf(variable).find(ts.isFunctionLike),
      );
    return annotate(
      variable,
      printAt(draft, isSetLater ? model.unionOf([slot.type, model.UNDEFINED]) : slot.type, slot),
    );
  }
  return { kind: "variable", node: variable, slots: [slot], write };
}

/** `isCovered` says whether the declaration of a field already gives the call its type. */
export function typeArgumentChange(slot: Slot, isCovered: () => boolean): Change {
  const call = slot.at as ts.CallExpression;
  function write(draft: FileDraft): Replacement[] {
    const isKnown = isWritten(slot) && (model.isTelling(slot.type) || slot.type.kind === "array");
    if (draft.isTrial ? slot.answer && !isKnown && !isCovered() : !isKnown || isCovered()) return [];
    const text = printAt(draft, call.arguments.length === 0 ? defined(slot.type) : slot.type, slot);
    return [insertion(call.expression.end, `<${text}>`)];
  }
  return { kind: "variable", node: call, slots: [slot], write };
}
