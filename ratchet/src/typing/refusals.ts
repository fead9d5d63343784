import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { plainCode } from "../debt/codes";
import { ancestorsOf } from "../source/syntax";

export interface Complaint {
  code: number;
  pos: number;
  end: number;
  text: string;
  messageChain?: readonly Pick<Complaint, "text" | "messageChain">[] | undefined;
}

const REFUSALS = new Set([
  // An argument, a prop or an assigned value does not fit.
  2322, 2345, 2353, 2375, 2379, 2412, 2559, 2560, 2698, 2739, 2740, 2741, 2745, 2746, 2747, 2769,
  // There are too few arguments, or too many.
  2554, 2555, 2556, 2575,
  // It cannot be called or rendered.
  2348, 2349, 2351, 2604, 2786,
  // It is compared with a value that its type does not have.
  2367, 2678,
]);

/** Whether an error says that a type has no room for what the code does, and not that something may be missing. */
export const isRefusal = ({ code }: Complaint): boolean => REFUSALS.has(plainCode(code));

export function wholeText({ text, messageChain = [] }: Pick<Complaint, "text" | "messageChain">): string {
  return [text, ...messageChain.map(wholeText)].join("\n");
}

/** The props that an error at a whole element complains of. */
export function propsNamedIn(error: Complaint): { missing: string[]; wrong: string[] } {
  const text = wholeText(error);
  const all = (pattern: RegExp): string[] => [...text.matchAll(pattern)].flatMap(([, names = ""]) => names.split(", "));
  const wrong = all(/Types of property '([^']+)'/g).slice(0, 1);
  const missing = [/Property '([^']+)' is (?:missing|optional) in/g, /following properties from type .*': (.*)/g];
  return { wrong, missing: wrong.length > 0 ? [] : missing.flatMap(all) };
}

export type Call = ts.CallExpression | ts.NewExpression | ts.JsxOpeningLikeElement;

export const isCall = (node: Node): node is Call =>
  ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isJsxOpeningLikeElement(node);

/** From the node that an error points at outwards, and the call or element that it belongs to, if it does. */
export function wayToCall(node: Node): { way: Node[]; call: Call | undefined } {
  const above = ancestorsOf(node);
  const stop = above.findIndex((at) => isCall(at) || ts.isStatement(at) || ts.isClassElement(at));
  const last = above[stop];
  return { way: [node, ...above.slice(0, stop)], call: last && isCall(last) ? last : undefined };
}
