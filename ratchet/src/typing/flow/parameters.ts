import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { referencesTo } from "../../source/bindings";
import { hasModifier, nameOf } from "../../source/syntax";
import { GAP, globalType, reactType, unionOf, type Model } from "../types/model";
import type { Context } from "./context";
import { accessedName, accessOn, assignedTo, baseOf, callOf, isInline, readsOf, type Callable } from "./expressions";
import { isHandedOn, wrapperOf } from "./references";
import type { Slot, Source } from "./slots";

const CONVENTIONS = new Map<string | undefined, Model[]>([
  ["componentDidCatch", [globalType("Error"), reactType("ErrorInfo")]],
  ["getDerivedStateFromError", [globalType("Error")]],
]);

const EVENTS: [RegExp, string][] = [
  [/Click|Mouse|ContextMenu/, "MouseEvent"],
  [/Key/, "KeyboardEvent"],
  [/Change/, "ChangeEvent"],
  [/Focus|Blur/, "FocusEvent"],
  [/Submit|Input|Reset/, "FormEvent"],
  [/Pointer/, "PointerEvent"],
  [/Touch/, "TouchEvent"],
  [/Drag|Drop/, "DragEvent"],
  [/Wheel/, "WheelEvent"],
];
const FIELDS = new Map([
  ["input", "HTMLInputElement"],
  ["select", "HTMLSelectElement"],
  ["textarea", "HTMLTextAreaElement"],
]);

/** The overloads of `createElement` often keep the compiler from seeing which event a handler gets. */
function eventOf({ tag, name }: { tag: string; name: string }): Model {
  const field = FIELDS.get(tag);
  return reactType(
    EVENTS.find(([pattern]) => pattern.test(name))?.[1] ?? "SyntheticEvent",
    ...(field ? [globalType(field)] : []),
  );
}

type Condition = Extract<Source, { kind: "value" }>["onlyIf"];

/** `(...args) => f(...args)` is as good as handing on `f` itself. */
function forwarderOf(call: ts.CallExpression | ts.NewExpression): Node | undefined {
  const [only, ...others] = call.arguments ?? [];
  if (!only || others.length > 0 || !ts.isSpreadElement(only)) return undefined;
  let holder: Node = call;
  while (!ts.isFunctionLike(holder) && !ts.isSourceFile(holder)) holder = holder.parent;
  return isInline(holder) &&
    holder.parameters[0]?.dotDotDotToken &&
    nameOf(holder.parameters[0]) === only.expression.getText()
    ? holder
    : undefined;
}

function addArguments(slot: Slot, index: number, given: readonly Node[], isRest: boolean, onlyIf?: Condition): void {
  const spread = given.slice(0, isRest ? index : index + 1).find(ts.isSpreadElement);
  if (spread) slot.sources.push({ kind: "fixed", node: spread, type: GAP });
  else if (isRest) for (const node of given.slice(index)) slot.sources.push({ kind: "element", node });
  else if (given[index]) slot.sources.push({ kind: "value", node: given[index], onlyIf });
  else if (onlyIf) slot.sources.push({ kind: "omitted", node: onlyIf.callee, onlyIf });
  else slot.isLeftOut = true;
}

/** Adds what a parameter gets at one mention of its function. */
export function addMention(slot: Slot, index: number, mention: Node, isRest = false): void {
  const whole = wrapperOf(mention);
  const call = callOf(whole);
  const access = accessOn(whole);
  const indirect = access && callOf(access)?.arguments?.slice(1);
  const handed = call ? forwarderOf(call) : isHandedOn(whole) ? whole : undefined;
  const isApplied = indirect && accessedName(access) === "apply";
  if (isApplied || (handed && isRest)) slot.sources.push({ kind: "fixed", node: whole, type: GAP });
  else if (handed) slot.sources.push({ kind: "handed", node: handed, index });
  else if (call) addArguments(slot, index, call.arguments ?? [], isRest);
  else if (indirect && accessedName(access) === "call") addArguments(slot, index, indirect, isRest);
  else if (indirect && accessedName(access) === "bind" && index < indirect.length)
    addArguments(slot, index, indirect, isRest);
  else if (indirect && accessedName(access) === "bind" && !isRest)
    slot.sources.push({ kind: "handed", node: access.parent, index: index - indirect.length });
}

/** Whether a function can be called where nothing in the project names it. */
function isCalledElsewhere({ references, publics }: Context, callable: Callable, member: Node | undefined): boolean {
  if (!member) return publics.has(ts.isConstructorDeclaration(callable) ? callable.parent : callable);
  const owner = member.parent;
  if (!ts.isClassLikeDeclaration(owner)) return true;
  if (hasModifier(member, ts.SyntaxKind.StaticKeyword))
    return publics.has(owner) || references.mentions(owner).some((use) => !callOf(use) && isHandedOn(use));
  const isComponent = references.member(owner, "render") !== undefined;
  return publics.has(owner) && !isComponent && !/^[_#]/.test(nameOf(member) ?? "");
}

export function parameterSlot(context: Context, parameter: ts.ParameterDeclaration): Slot {
  const { references, sites, slots } = context;
  const callable = parameter.parent as Callable;
  const index = callable.parameters.filter((each) => nameOf(each) !== "this").indexOf(parameter);
  const isRest = parameter.dotDotDotToken !== undefined;
  const slot = slots.add(nameOf(parameter) ?? "options", parameter);
  slots.byNode.set(parameter, slot);
  slots.addUses(slot, readsOf(parameter));
  if (parameter.initializer) slot.addDefault(parameter.initializer);
  for (const value of referencesTo(parameter).flatMap((use) => assignedTo(use) ?? [])) slot.addValue(value);

  const isConstructor = ts.isConstructorDeclaration(callable);
  for (const mention of references.mentions(isConstructor ? callable.parent : callable)) {
    if (!isConstructor || callOf(mention)) addMention(slot, index, mention, isRest);
    else slot.isOpen ||= isHandedOn(mention) && !context.isFixture(mention, parameter);
  }
  const holder = wrapperOf(callable).parent;
  const member = ts.isMethodDeclaration(callable)
    ? callable
    : ts.isPropertyDeclaration(holder) || ts.isPropertyAssignment(holder)
      ? holder
      : undefined;
  slot.isOpen ||= isCalledElsewhere(context, callable, member) || ts.isSetAccessorDeclaration(callable);
  if (member) {
    for (const callee of references.possibleCallees(nameOf(member))) {
      addArguments(slot, index, callOf(callee)?.arguments ?? [], isRest, { callee: callee.name, method: member.name });
    }
  }
  if (member && ts.isClassLikeDeclaration(member.parent)) {
    slot.declared = CONVENTIONS.get(nameOf(member))?.[index];
    if (baseOf(member.parent) && !isRest) slot.sources.push({ kind: "inherited", node: member, index });
  }
  const handlers = [callable, ...references.mentions(callable)].flatMap(
    (mention) => sites.handlers.get(wrapperOf(mention)) ?? [],
  );
  if (index === 0 && handlers.length > 0) slot.declared = unionOf(handlers.map(eventOf));
  const isNamed = (ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder)) && !holder.type;
  slot.isContextual = (isInline(callable) && !isNamed) || ts.isObjectLiteralExpression(callable.parent);
  if (slot.isContextual && isInline(callable)) addMention(slot, index, callable, isRest);
  return slot;
}
