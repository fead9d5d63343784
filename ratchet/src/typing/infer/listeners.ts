import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { SymbolFlags, type Type } from "typescript/sync";
import { declarationOf, referencesTo } from "../../source/bindings";
import { isCallable, isCallTo } from "../flow/expressions";
import type { Library } from "../types/describe";
import { parameterOf, signatureOf } from "./signatures";

const MOST_HELPERS = 3;

/** Whether a call hands this name and this function to the DOM, by itself or through the project's helpers. */
function listens(library: Library, call: ts.CallExpression, name: Node, handler: Node, depth: number): boolean {
  const helper = library.references.resolve(call.expression);
  const parameterFor = (given: Node): ts.ParameterDeclaration | undefined =>
    isCallable(helper) ? helper.parameters[call.arguments.findIndex((each) => each === given)] : undefined;
  const [named, handled] = [parameterFor(name), parameterFor(handler)];
  if (!handled || handled.type) {
    const event = parameterOf(signatureOf(library.trial.expectedAt(handler)), 0);
    return isCallTo(call, /^(?:add|remove)EventListener$/) || event?.getProperty("composedPath") !== undefined;
  }
  return referencesTo(handled).some((use) => {
    const { parent } = use;
    if (!named || depth > MOST_HELPERS || !ts.isCallExpression(parent)) return false;
    const passed = parent.arguments.find((each) => declarationOf(each) === named);
    return passed !== undefined && listens(library, parent, passed, use, depth + 1);
  });
}

/** The event that a listener's first parameter gets in `listen("mousemove", handler)`. */
export function listenedEvent(library: Library, parameter: Node, handler: Node): Type | undefined {
  const call = handler.parent;
  const isFirst = isCallable(parameter.parent) && parameter.parent.parameters[0] === parameter;
  if (!isFirst || !ts.isCallExpression(call) || !library.slots.byNode.has(parameter)) return undefined;
  const name = call.arguments.find(ts.isStringLiteral);
  // The compiler knows best what a typed target sends, such as a socket's "message".
  const sent = name && parameterOf(signatureOf(library.trial.expectedAt(handler)), 0);
  const isKnown = sent?.isObjectType() && sent.getSymbol()?.name !== "Event";
  if (!name || isKnown || !listens(library, call, name, handler, 0)) return undefined;
  const checker = library.trial.checker(handler);
  const events = checker.resolveName("DocumentEventMap", SymbolFlags.Type);
  return events && checker.getTypeOfPropertyOfType(checker.getDeclaredTypeOfSymbol(events), name.text);
}
