import * as ts from "typescript/ast";
import { SyntaxKind, type Node } from "typescript/ast";
import { referencesTo } from "../../source/bindings";
import { ancestorsOf, hasModifier, nameOf } from "../../source/syntax";
import { groupBy } from "../../util";
import { instancesIn, isUntyped } from "./components";
import type { Context } from "./context";
import {
  accessedName,
  accessOn,
  assignedTo,
  callOf,
  isCallTo,
  isEmptyValue,
  isInline,
  isOnlyTested,
  membersRead,
  readsOf,
  returnsOf,
  withAliases,
} from "./expressions";
import type { Slot } from "./slots";

// The places that keep a value: fields, variables, and what `useState` and refs hold.

export interface Field {
  owner: ts.ClassLikeDeclaration;
  slot: Slot;
  /** Undefined for a field that is only assigned. */
  declaration: ts.PropertyDeclaration | undefined;
}

function readsOfFields(owner: ts.ClassLikeDeclaration): ReturnType<typeof membersRead>["reads"] {
  return membersRead(instancesIn(owner).flatMap(withAliases)).reads;
}

const isRef = (node: Node | undefined): node is ts.CallExpression =>
  isCallTo(node, /^(?:createRef|useRef)$/) && !node.typeArguments;

export function findFields(
  context: Context,
  owner: ts.ClassLikeDeclaration,
  isMissing: (name: string) => boolean,
  isComponent: boolean,
): Field[] {
  const byName = groupBy(readsOfFields(owner), ({ name }) => name);
  const declarations = new Map(
    owner.members
      .filter(ts.isPropertyDeclaration)
      .filter((member) => !hasModifier(member, SyntaxKind.StaticKeyword))
      .map((member) => [nameOf(member) ?? "", member]),
  );
  return [...new Set([...declarations.keys(), ...byName.keys()])].flatMap((name): Field[] => {
    const reads = byName.get(name) ?? [];
    const assignments = reads.filter(({ at }) => assignedTo(at)).map(({ at }) => at);
    const declaration = declarations.get(name);
    const isOpen = declaration
      ? (isComponent ? isUntyped(declaration.type) : !declaration.type) &&
        (declaration.type !== undefined || !declaration.initializer || isEmptyValue(declaration.initializer))
      : assignments.length > 0 && isMissing(name);
    const at = declaration ?? assignments[0];
    if (!isOpen || !at || !name || (isComponent && (name === "state" || name === "props"))) return [];
    const slot = context.slots.add(name, at);
    slot.role = "field";
    for (const value of [declaration?.initializer, ...assignments.map(assignedTo)]) if (value) slot.addValue(value);
    context.slots.addUses(
      slot,
      reads.filter((read) => !assignedTo(read.at)).flatMap(({ uses }) => uses),
    );
    const isConstructed = (node: Node): boolean =>
      ancestorsOf(node).find(ts.isFunctionLike)?.kind === SyntaxKind.Constructor;
    slot.isLeftOut = !declaration?.initializer && !assignments.some(isConstructed);
    return [{ owner, slot, declaration }];
  });
}

export function variableSlot({ slots }: Context, variable: ts.VariableDeclaration): Slot {
  const slot = slots.add(nameOf(variable) ?? "", variable);
  slots.byNode.set(variable, slot);
  slots.addUses(slot, readsOf(variable));
  for (const value of [variable.initializer, ...referencesTo(variable).map(assignedTo)])
    if (value) slot.addValue(value);
  for (const { name, at } of membersRead(slot.uses).reads) {
    const value = assignedTo(at);
    if (value) slot.sources.push({ kind: "property", node: value, name });
  }
  return slot;
}

/** Where the value of an expression is read again: through a variable, a field, or an object in one of those. */
function readsOfValue(value: Node): Node[] {
  const { parent } = value;
  if (ts.isVariableDeclaration(parent)) return readsOf(parent);
  if (ts.isPropertyAssignment(parent)) {
    return membersRead(readsOfValue(parent.parent)).reads.flatMap(({ name, uses }) =>
      name === nameOf(parent) ? uses : [],
    );
  }
  const isField =
    ts.isBinaryExpression(parent) &&
    ts.isAccessExpression(parent.left) &&
    parent.left.expression.kind === SyntaxKind.ThisKeyword;
  const name = isField ? accessedName(parent.left) : ts.isPropertyDeclaration(parent) ? nameOf(parent) : undefined;
  const owner = ancestorsOf(value).find(ts.isClassLikeDeclaration);
  return owner
    ? readsOfFields(owner).flatMap((read) => (read.name === name && !assignedTo(read.at) ? read.uses : []))
    : [];
}

function refSlot({ slots, sites }: Context, call: ts.CallExpression): Slot {
  const slot = slots.add(
    nameOf(call.parent) ?? (ts.isBinaryExpression(call.parent) ? accessedName(call.parent.left) : undefined) ?? "ref",
    call,
  );
  for (const use of readsOfValue(call)) {
    const [tag, access] = [sites.refTags.get(use), accessOn(use)];
    if (tag) slot.sources.push({ kind: "instance", node: tag });
    if (!access || accessedName(access) !== "current") continue;
    const assigned = assignedTo(access);
    if (assigned) slot.addValue(assigned);
    else slots.addUses(slot, withAliases(access));
  }
  // A ref that is given `null` can only be assigned to if its type says so.
  if (call.arguments[0] && slot.sources.some(({ kind }) => kind === "value")) slot.addValue(call.arguments[0]);
  return slot;
}

function stateSlot({ slots }: Context, call: ts.CallExpression, pattern: ts.ArrayBindingPattern): Slot {
  const [value, setter] = pattern.elements;
  const slot = slots.add(nameOf(value) ?? "state", call);
  if (call.arguments[0]) slot.addValue(call.arguments[0]);
  if (value) slots.addUses(slot, readsOf(value));
  for (const use of setter ? referencesTo(setter) : []) {
    const given = callOf(use)?.arguments?.[0];
    if (given) for (const node of isInline(given) ? returnsOf(given) : [given]) slot.addValue(node);
    else if (callOf(use) === undefined && !isOnlyTested(use))
      slot.sources.push({ kind: "handed", node: use, index: 0 });
  }
  return slot;
}

/** The slot for the type argument of `useState(null)`, `useRef()` or `createRef()`, if the call is one of those. */
export function typeArgumentSlot(context: Context, call: ts.CallExpression): Slot | undefined {
  const { parent } = call;
  if (call.typeArguments || (call.arguments[0] && !isEmptyValue(call.arguments[0]))) return undefined;
  const pattern =
    ts.isVariableDeclaration(parent) && !parent.type && ts.isArrayBindingPattern(parent.name) ? parent.name : undefined;
  const isTyped = (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) && parent.type !== undefined;
  const slot =
    pattern && isCallTo(call, /^useState$/)
      ? stateSlot(context, call, pattern)
      : !isTyped && isRef(call)
        ? refSlot(context, call)
        : undefined;
  if (slot) context.slots.byNode.set(call, slot);
  return slot;
}
