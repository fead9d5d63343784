import * as ts from "typescript/ast";
import { SyntaxKind, type Node } from "typescript/ast";
import {
  assignedTo,
  callOf,
  isInline,
  membersRead,
  operatorOf,
  outer,
  readsOf,
  withAliases,
  type MemberRead,
} from "../flow/expressions";
import { literalOf } from "../flow/prop-types";
import * as model from "../types/model";
import type { Model } from "../types/model";

/** What the code does with a value, as far as syntax tells. */
export interface Usage {
  members: MemberRead[];
  calls: (ts.CallExpression | ts.NewExpression)[];
  /** Where it is passed, returned or assigned, and so meets a type that is expected of it. */
  handed: Node[];
  /** The reads of its elements. Defined if it is used as a list. */
  elements: Node[] | undefined;
  /** The reads of `value[key]`. */
  entries: Node[] | undefined;
  /** The objects that it is a key of. */
  tables: Node[];
  /** What it is compared with, assigned or falls back on. */
  peers: Node[];
  /** Types that an operator or a method asks for. */
  needs: Model[];
  /** Types that it is tested for with `typeof`. */
  tests: Model[];
  isTested: boolean;
  /** It goes where nothing can be said of it, but where `unknown` may not do. */
  escapes: boolean;
}

const ARITHMETIC = new Set(["-", "*", "/", "%", "**", "-=", "*=", "/=", "|", "&", "<<", ">>"]);
const ORDER = new Set(["<", ">", "<=", ">="]);
const EQUALITY = new Set(["==", "===", "!=", "!=="]);
const STRING_METHODS =
  /^(?:charAt|charCodeAt|endsWith|localeCompare|match|padEnd|padStart|replace|replaceAll|split|startsWith|substr|substring|toLowerCase|toUpperCase|trim|trimEnd|trimStart)$/;
const NUMBER_METHODS = /^(?:toFixed|toPrecision)$/;
const LIST_METHODS =
  /^(?:every|filter|find|findIndex|flatMap|forEach|join|map|pop|push|reduce|reverse|shift|some|sort|splice|unshift)$/;

function readBinary(usage: Usage, use: Node, binary: ts.BinaryExpression, queue: Node[]): void {
  const operator = binary.operatorToken.getText();
  const other = binary.left === use ? binary.right : binary.left;
  if (ARITHMETIC.has(operator)) usage.needs.push(model.NUMBER);
  else if (ORDER.has(operator) && ts.isNumericLiteral(other)) usage.needs.push(model.NUMBER);
  else if (ORDER.has(operator) || EQUALITY.has(operator)) {
    usage.peers.push(other);
    usage.escapes ||= ORDER.has(operator);
  } else if (operator === "+" || operator === "+=") {
    if (ts.isNumericLiteral(other)) usage.needs.push(model.NUMBER);
    else if (!ts.isStringLiteralLikeNode(other) && !ts.isTemplateExpression(other)) usage.escapes = true;
  } else if (operator === "&&" && binary.left === use) usage.isTested = true;
  else if (operator === "&&" || operator === "||" || operator === "??") {
    if (operator !== "&&" && binary.left === use) usage.peers.push(other);
    usage.isTested ||= binary.left === use;
    queue.push(...withAliases(binary));
  } else if (operator === "=") usage.handed.push(use);
  else if (operator !== "instanceof") usage.escapes = true;
}

function readWhole(usage: Usage, node: Node, queue: Node[]): void {
  const use = outer(node);
  const { parent } = use;
  const call = callOf(use);
  const addElements = (reads: Node[]): void => void (usage.elements = [...(usage.elements ?? []), ...reads]);
  if (call) usage.calls.push(call);
  else if (ts.isArrayBindingPattern(use)) addElements(use.elements.flatMap(readsOf));
  else if (ts.isElementAccessExpression(parent)) {
    if (parent.argumentExpression === use) usage.tables.push(parent.expression);
    else if (
      ts.isNumericLiteral(parent.argumentExpression) ||
      /^(?:i|j|idx|index)$/.test(parent.argumentExpression.getText())
    )
      addElements(withAliases(parent));
    else usage.entries = [...(usage.entries ?? []), ...withAliases(parent)];
  } else if (ts.isForOfStatement(parent)) {
    addElements(
      ts.isVariableDeclarationList(parent.initializer) ? parent.initializer.declarations.flatMap(readsOf) : [],
    );
  } else if (ts.isSpreadElement(parent)) addElements([parent]);
  else if (ts.isBinaryExpression(parent)) readBinary(usage, use, parent, queue);
  else if (ts.isTypeOfExpression(parent)) {
    const test = outer(parent).parent;
    const name = ts.isBinaryExpression(test) && ts.isStringLiteral(test.right) ? test.right.text : "";
    if (/^(?:string|number|boolean)$/.test(name)) usage.tests.push(model.keyword(name));
  } else if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    if (parent.operator === SyntaxKind.ExclamationToken) usage.isTested = true;
    else if (parent.operator !== SyntaxKind.PlusToken) usage.needs.push(model.NUMBER);
  } else if (ts.isConditionalExpression(parent) && parent.condition !== use) queue.push(...withAliases(parent));
  else if (ts.isConditionalExpression(parent) || ts.isIfStatement(parent) || ts.isWhileStatement(parent))
    usage.isTested = true;
  else if (ts.isSwitchStatement(parent))
    usage.peers.push(...parent.caseBlock.clauses.filter(ts.isCaseClause).map((clause) => clause.expression));
  else if (ts.isJsxOpeningLikeElement(parent)) usage.needs.push(model.reactType("ElementType"));
  else if (ts.isSpreadAssignment(parent) || ts.isJsxSpreadAttribute(parent)) usage.entries ??= [];
  else if (!ts.isTemplateSpan(parent) && !ts.isExpressionStatement(parent)) usage.handed.push(use);
}

function readMember(usage: Usage, read: MemberRead): void {
  const call = callOf(read.at);
  if (call && STRING_METHODS.test(read.name)) usage.needs.push(model.STRING);
  else if (call && NUMBER_METHODS.test(read.name)) usage.needs.push(model.NUMBER);
  else if (call && LIST_METHODS.test(read.name)) {
    const [callback] = call.arguments ?? [];
    const element = callback && isInline(callback) ? callback.parameters[read.name === "reduce" ? 1 : 0] : undefined;
    usage.elements = [...(usage.elements ?? []), ...(element ? readsOf(element) : [])];
  } else usage.members.push(read);
}

export function usageOf(uses: readonly Node[]): Usage {
  const usage: Usage = {
    members: [],
    calls: [],
    handed: [],
    elements: undefined,
    entries: undefined,
    tables: [],
    peers: [],
    needs: [],
    tests: [],
    isTested: false,
    escapes: false,
  };
  const queue: Node[] = [];
  const seen = new Set<Node>();
  for (let next = [...uses]; next.length > 0; next = queue.splice(0)) {
    const fresh = next.filter((use) => !seen.has(use) && seen.add(use));
    const assigned = fresh.flatMap((use) => assignedTo(use) ?? []);
    const { reads, wholes } = membersRead(fresh.filter((use) => !assignedTo(use)));
    usage.peers.push(...assigned);
    for (const read of reads) readMember(usage, read);
    for (const whole of wholes) readWhole(usage, whole, queue);
  }
  return usage;
}

/** The literals that a value is compared with. */
export function comparedLiterals({ peers }: Usage): Model[] {
  const isCompared = (peer: Node): boolean => operatorOf(peer.parent) !== SyntaxKind.BarBarToken;
  return peers.filter(isCompared).flatMap((peer) => literalOf(peer) ?? []);
}

/** Whether any value at all would do, apart from where it is handed on. */
export function asksNothing(usage: Usage): boolean {
  return (
    !usage.escapes &&
    !usage.elements &&
    !usage.entries &&
    usage.members.length + usage.calls.length + usage.needs.length + usage.tables.length === 0
  );
}
