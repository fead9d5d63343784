import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { annotate } from "../../source/annotate";
import { indentAt } from "../../source/style";
import { ancestorsOf } from "../../source/syntax";
import { insertion, type Replacement } from "../../source/text";
import { pascalCase, titleOf } from "../flow/components";
import type { Callable } from "../flow/expressions";
import type { Slot } from "../flow/slots";
import * as model from "../types/model";
import type { Model } from "../types/model";
import type { Change, FileDraft } from "./draft";
import { defined } from "./printer";

const isWritten = ({ answer, type }: Slot): boolean => answer?.isImplied !== true && type.kind !== "gap";

/** An object that is too long to stand in a signature gets a name. */
function printInline(draft: FileDraft, type: Model, name: string, near: Node): { text: string; edits: Replacement[] } {
  const edits: Replacement[] = [];
  const hasTypeParameters = ancestorsOf(near).some((at) => (at as Node & { typeParameters?: unknown }).typeParameters);
  function shorten(part: Model, title: string): Model {
    if (part.kind === "union") return { ...part, parts: part.parts.map((each) => shorten(each, title)) };
    if (part.kind === "array") return { ...part, element: shorten(part.element, title.replace(/(?<!s)s$/, "")) };
    if (part.kind !== "object" || !draft.printer.print(part).includes("\n")) return part;
    const declared = draft.declare(title, part.members, near, { isShared: true });
    edits.push(...declared.edits);
    return model.globalType(declared.name);
  }
  // A trial keeps it inline, so that no other slot comes to use a name that may yet change.
  const short = draft.isTrial || hasTypeParameters ? type : shorten(type, pascalCase(name));
  return { text: draft.printer.print(short, indentAt(draft.file.text, near.getStart())), edits };
}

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
    const title =
      ts.isIdentifier(parameter.name) &&
      !/^(?:options|opts|props|params|args|config|data|.{1,2})$/.test(slot.name) &&
      !draft.isTaken(pascalCase(slot.name))
        ? ""
        : (titleOf(callable) ?? titleOf(callable.parent) ?? "");
    const { text, edits } = printInline(
      draft,
      optional || hasStandIn || parameter.questionToken ? defined(whole) : whole,
      `${title} ${slot.name}`,
      parameter,
    );
    return [...edits, ...annotate(parameter, text, optional)];
  }
  return { kind: "parameter", node: parameter, slots: slot.family, write };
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
    const { text, edits } = printInline(
      draft,
      isSetLater ? model.unionOf([slot.type, model.UNDEFINED]) : slot.type,
      slot.name,
      variable,
    );
    return [...edits, ...annotate(variable, text)];
  }
  return { kind: "variable", node: variable, slots: slot.family, write };
}

/** `isCovered` says whether the declaration of a field already gives the call its type. */
export function typeArgumentChange(slot: Slot, isCovered: () => boolean): Change {
  const call = slot.at as ts.CallExpression;
  function write(draft: FileDraft): Replacement[] {
    const isKnown = isWritten(slot) && (model.isTelling(slot.type) || slot.type.kind === "array");
    if (draft.isTrial ? slot.answer && !isKnown && !isCovered() : !isKnown || isCovered()) return [];
    const { text, edits } = printInline(
      draft,
      call.arguments.length === 0 ? defined(slot.type) : slot.type,
      slot.name,
      call,
    );
    return [...edits, insertion(call.expression.end, `<${text}>`)];
  }
  return { kind: "variable", node: call, slots: slot.family, write };
}
