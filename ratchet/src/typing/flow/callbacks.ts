import * as ts from "typescript/ast";
import { SyntaxKind, type Node } from "typescript/ast";
import { nameOf } from "../../source/syntax";
import { groupBy, sum } from "../../util";
import { alternatives, isNothing } from "../types/model";
import type { Context } from "./context";
import {
  accessedName,
  accessOn,
  callOf,
  inner,
  isAsserted,
  isCallable,
  isCallTo,
  isOnlyTested,
  operatorOf,
  outer,
  withAliases,
} from "./expressions";
import { addMention } from "./parameters";
import { literalOf, SOME_FUNCTION } from "./prop-types";
import type { Sites } from "./sites";
import type { Slot, Slots } from "./slots";

// A callback's type comes from two sides: its parameters from where it is called, its result from what is put in.

const valuesOf = (slot: Slot): Node[] =>
  slot.sources.flatMap(({ kind, node }) => (kind === "value" ? [inner(node)] : []));

/** The slots whose value a slot gets as it is, by itself or in a spread of all the props. */
function origins(slots: Slots, { sources }: Slot): Slot[] {
  return sources.flatMap((source) => {
    if (source.kind === "member") return slots.spreads.get(inner(source.node))?.members.get(source.name) ?? [];
    return source.kind === "value" && !source.onlyIf ? (slots.byNode.get(inner(source.node)) ?? []) : [];
  });
}

function isResultUsed(call: Node): boolean {
  const { parent } = outer(call);
  const passesOn =
    ts.isAwaitExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    operatorOf(parent) === SyntaxKind.AmpersandAmpersandToken;
  const isLast = ts.isConditionalExpression(parent)
    ? parent.condition !== outer(call)
    : ts.isBinaryExpression(parent) && parent.right === outer(call);
  if (passesOn && isLast) return isResultUsed(parent);
  if (!ts.isArrowFunction(parent)) return !ts.isExpressionStatement(parent) && !ts.isVoidExpression(parent);
  // The result of a short handler or effect goes nowhere.
  const receiver = ts.isJsxExpression(parent.parent) ? parent.parent.parent : parent.parent;
  return (
    !/^(?:on|handle)[A-Z]/.test(nameOf(receiver) ?? "") &&
    !isCallTo(receiver, /^(?:forEach|setTimeout|setInterval|requestAnimationFrame|addEventListener|setState)$/)
  );
}

/** A call whose arguments are all there to see. */
function plainCallOf(use: Node): readonly Node[] | undefined {
  const access = accessOn(use);
  const given =
    access && accessedName(access) === "call" ? callOf(access)?.arguments?.slice(1) : callOf(use)?.arguments;
  return given?.some(ts.isSpreadElement) ? undefined : given;
}

function isHandlerOfElement(use: Node, sites: Sites): boolean {
  const attribute = ts.isJsxExpression(use.parent) ? use.parent.parent : undefined;
  if (!attribute || !ts.isJsxAttribute(attribute)) return sites.handlers.has(use);
  const { tagName } = attribute.parent.parent as ts.JsxOpeningLikeElement;
  return /^on[A-Z]/.test(nameOf(attribute) ?? "") && /^[a-z][\w-]*$/.test(tagName.getText());
}

/** The callbacks whose calls are not all known: they go where they cannot be followed, or nothing is seen to call them. */
function openAmong(candidates: ReadonlySet<Slot>, flows: readonly [Slot, Slot][], sites: Sites): Set<Slot> {
  const isCalled = (use: Node): boolean => plainCallOf(use) !== undefined || isHandlerOfElement(use, sites);
  const followed = new Set(flows.flatMap(([, to]) => valuesOf(to)));
  const upstream = (slots: Slot[]): Set<Slot> => {
    const reached = new Set(slots);
    for (const slot of reached) for (const [from, to] of flows) if (to === slot) reached.add(from);
    return reached;
  };
  const all = [...candidates];
  const called = upstream(all.filter(({ uses }) => uses.some(isCalled)));
  const lost = upstream(
    all.filter(
      ({ uses, escapes }) => escapes || uses.some((use) => !isCalled(use) && !isOnlyTested(use) && !followed.has(use)),
    ),
  );
  return new Set(all.filter((slot) => lost.has(slot) || !called.has(slot)));
}

function mayBeCallback(slot: Slot): boolean {
  const isOther = (node: Node): boolean => {
    const value = literalOf(node);
    return value
      ? !isNothing(value)
      : ts.isObjectLiteralExpression(node) ||
          ts.isArrayLiteralExpression(node) ||
          ts.isJsxElement(node) ||
          ts.isJsxSelfClosingElement(node);
  };
  const isObject = (use: Node): boolean => {
    const access = accessOn(use);
    return (
      ts.isJsxOpeningLikeElement(use.parent) ||
      ts.isNewExpression(use.parent) ||
      (access !== undefined && !/^(?:call|apply|bind)$/.test(accessedName(access) ?? ""))
    );
  };
  const isDeclaredOther =
    slot.declared && slot.declared.kind !== "gap" && alternatives(slot.declared).some((part) => part !== SOME_FUNCTION);
  const isOnlySometimes =
    slot.declared !== SOME_FUNCTION &&
    slot.uses.some((use) => ts.isTypeOfExpression(use.parent) && !isAsserted(use)) &&
    slot.uses.some((use) => !callOf(use) && !isOnlyTested(use));
  const isRest = ts.isParameterDeclaration(slot.at) && slot.at.dotDotDotToken;
  return (
    !slot.isContextual &&
    !slot.isInspected &&
    !isRest &&
    !isDeclaredOther &&
    !isOnlySometimes &&
    !valuesOf(slot).some(isOther) &&
    !slot.uses.some(isObject)
  );
}

/** Gives a signature to each slot that holds a function, and links it to the functions that are put there. */
export function addSignatures({ references, sites, slots, isFixture }: Context): void {
  const candidates = new Set(slots.all.filter(mayBeCallback));
  const functionsIn = (slot: Slot) =>
    valuesOf(slot)
      .filter((value) => !isFixture(value, slot.at))
      .map((value) => references.resolve(value))
      .filter(isCallable);
  // A parameter that is given a function, but neither calls it nor passes it on, has no need of its signature.
  for (const slot of candidates)
    if (ts.isParameterDeclaration(slot.at) && slot.uses.length === 0) candidates.delete(slot);
  const callsOf = (slot: Slot) => slot.uses.flatMap((use) => callOf(use) ?? []);
  const arities = new Map<Slot, number>();
  const withResult = new Set<Slot>();
  const flows: [Slot, Slot][] = [];
  for (const slot of candidates) {
    const counts = [
      ...callsOf(slot).map((call) => call.arguments?.filter((each) => !ts.isSpreadElement(each)).length ?? 0),
      ...functionsIn(slot).map(
        ({ parameters }) =>
          parameters.filter((each) => !each.dotDotDotToken && !each.initializer && !each.questionToken).length,
      ),
      ...slot.uses.flatMap((use) => (isHandlerOfElement(use, sites) ? 1 : (plainCallOf(use)?.length ?? []))),
      ...(slot.declared === SOME_FUNCTION ? [0] : []),
    ];
    if (counts.length > 0) arities.set(slot, Math.max(...counts));
    if (callsOf(slot).some(isResultUsed)) withResult.add(slot);
    for (const from of origins(slots, slot)) if (candidates.has(from)) flows.push([from, slot]);
  }
  // A callback that is only passed along takes its form from the slots on either side.
  const progress = (): number => sum(arities.values(), (arity) => arity + 1) + withResult.size;
  for (let before = -1; before !== progress();) {
    before = progress();
    for (const [from, to] of flows) {
      const most = Math.max(arities.get(from) ?? -1, arities.get(to) ?? -1);
      if (most >= 0) arities.set(to, most);
      if (most >= 0) arities.set(from, most);
      if (withResult.has(to)) withResult.add(from);
    }
  }

  const open = openAmong(candidates, flows, sites);
  for (const [slot, arity] of arities) {
    const parameters = Array.from({ length: arity }, (_, index) => {
      const names = [
        ...callsOf(slot)
          .map((call) => call.arguments?.[index])
          .map((given) => given && (ts.isIdentifier(given) ? given.text : accessedName(given))),
        ...(index === 0 && slot.uses.some((use) => isHandlerOfElement(use, sites)) ? ["event"] : []),
        ...functionsIn(slot).map(({ parameters: own }) => nameOf(own[index])),
      ];
      const parameter = slots.add(
        names.find((name) => name && /^[a-z][\w$]*$/i.test(name) && !ts.stringToToken(name)) ?? "value",
        slot.at,
      );
      parameter.role = "part";
      parameter.isOpen = slot.escapes;
      for (const use of slot.uses) addMention(parameter, index, use);
      return parameter;
    });
    for (const [at, parameter] of parameters.entries()) parameter.isLeftOut ||= parameters[at - 1]?.optional ?? false;
    const result = withResult.has(slot) ? slots.add(slot.name, slot.at) : undefined;
    if (result) {
      result.role = "part";
      result.isOpen = slot.isOpen || slot.sources.some(({ kind }) => kind !== "value");
      for (const node of valuesOf(slot)) result.sources.push({ kind: "result", node });
      slots.addUses(result, callsOf(slot).flatMap(withAliases));
    }
    slot.signature = { parameters, result, isOpen: open.has(slot) };
  }
  for (const slot of slots.all)
    for (const source of slot.sources)
      if (source.kind === "value" && !source.onlyIf) slots.sinks.set(source.node, slot);
  for (const [from, to] of flows) linkPassedCallback(from, to);
  linkHandedFunctions(slots.all);
  for (const slot of slots.all.filter(({ isInspected }) => !isInspected))
    for (const from of origins(slots, slot)) from.feeds.push(slot);
}

function linkPassedCallback(from: Slot, to: Slot): void {
  const [given, taken] = [from.signature, to.signature];
  if (!given || !taken || !to.sources.some(({ kind }) => kind === "member")) return;
  for (const [at, feeder] of taken.parameters.entries()) {
    const parameter = given.parameters[at];
    parameter?.sources.push({ kind: "slot", node: to.at, slot: feeder });
  }
  if (given.result) taken.result?.sources.push({ kind: "slot", node: from.at, slot: given.result });
}

/** A function that is put into one of our own slots takes its parameters straight from that slot's. */
function linkHandedFunctions(all: readonly Slot[]): void {
  const holders = groupBy(
    all.flatMap((slot) => (slot.signature ? valuesOf(slot).map((node) => ({ node, slot })) : [])),
    ({ node }) => node,
  );
  for (const slot of all) {
    for (const [at, source] of slot.sources.entries()) {
      const feeder =
        source.kind === "handed" && holders.get(inner(source.node))?.[0].slot.signature?.parameters[source.index];
      if (!feeder) continue;
      slot.sources[at] = { kind: "slot", node: source.node, slot: feeder };
      // The function names the value. What it needs of it bounds nothing, since another may need less.
      if (feeder.name === "value" && /^[a-z]/i.test(slot.name) && slot.name !== "options") feeder.name = slot.name;
    }
  }
}
