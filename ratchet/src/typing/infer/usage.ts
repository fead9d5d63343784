import * as ts from "typescript/ast";
import { SyntaxKind, type Node } from "typescript/ast";
import {
  assignedTo,
  callOf,
  isAsserted,
  isCallTo,
  isEmptyValue,
  isInline,
  isOnlyTested,
  isPredicateCall,
  membersRead,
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
  /** It is only looped over or spread, which any iterable allows. */
  isOnlyIterated: boolean;
  isMutated: boolean;
  /** It is read as `value[key]`. */
  hasEntries: boolean;
  /** The objects that it is a key of. */
  tables: Node[];
  /** What it is compared with, assigned or falls back on. */
  peers: Node[];
  /** Types that an operator or a method asks for. */
  needs: Model[];
  /** The code asks what kind of value it is, so what one branch needs says nothing of the others. */
  isSorted: boolean;
  /** The code allows for its being null or undefined. */
  isTested: boolean;
  /** Something is done with it besides testing it. */
  isUsed: boolean;
}

const ARITHMETIC = new Set(["*", "/", "%", "**", "*=", "/=", "|", "&", "<<", ">>"]);
const EQUALITY = new Set(["==", "===", "!=", "!=="]);
const STRING_METHODS =
  /^(?:charAt|charCodeAt|endsWith|localeCompare|match|padEnd|padStart|replace|replaceAll|split|startsWith|substr|substring|toLowerCase|toUpperCase|trim|trimEnd|trimStart)$/;
const NUMBER_METHODS = /^(?:toFixed|toPrecision)$/;
const DATE_METHODS = /^(?:[gs]et(?:UTC)?(?:FullYear|Month|Hours|Minutes|Seconds|Milliseconds)|getTimezoneOffset)$/;
const MUTATORS = /^(?:pop|push|reverse|shift|sort|splice|unshift)$/;
const LIST_METHODS =
  /^(?:every|filter|find|findIndex|flatMap|forEach|join|map|pop|push|reduce|reverse|shift|some|sort|splice|unshift)$/;

function readBinary(usage: Usage, use: Node, binary: ts.BinaryExpression, queue: Node[]): void {
  const operator = binary.operatorToken.getText();
  const other = binary.left === use ? binary.right : binary.left;
  // Dates can be subtracted and compared, and texts added, so only a number on the other side shows a number.
  const isNumeric = ARITHMETIC.has(operator) || (/^[-+<>]=?$/.test(operator) && ts.isNumericLiteral(other));
  if (isNumeric) usage.needs.push(model.NUMBER);
  else if (EQUALITY.has(operator)) {
    usage.peers.push(other);
    usage.isTested ||= isEmptyValue(other);
  } else if (operator === "&&" && binary.left === use) usage.isTested = true;
  else if (operator === "&&" || operator === "||" || operator === "??") {
    usage.isTested ||= binary.left === use;
    queue.push(...withAliases(binary));
  } else if (operator === "instanceof" || (operator === "in" && binary.right === use)) usage.isSorted = true;
}

function readWhole(usage: Usage, node: Node, queue: Node[]): void {
  const use = outer(node);
  const { parent } = use;
  const call = callOf(use);
  const addElements = (reads: Node[]): void => void (usage.elements = [...(usage.elements ?? []), ...reads]);
  usage.isUsed ||= !isOnlyTested(use);
  usage.isTested ||= (parent as Node & { questionDotToken?: Node }).questionDotToken !== undefined;
  if (call) usage.calls.push(call);
  else if (ts.isArrayBindingPattern(use)) addElements(use.elements.flatMap(readsOf));
  else if (ts.isElementAccessExpression(parent)) {
    if (parent.argumentExpression === use) usage.tables.push(parent.expression);
    else usage.hasEntries = true;
  } else if (ts.isForOfStatement(parent)) {
    addElements(
      ts.isVariableDeclarationList(parent.initializer) ? parent.initializer.declarations.flatMap(readsOf) : [],
    );
  } else if (ts.isSpreadElement(parent)) addElements([parent]);
  else if (ts.isBinaryExpression(parent)) readBinary(usage, use, parent, queue);
  else if (ts.isTypeOfExpression(parent)) {
    usage.isSorted = true;
  } else if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    if (parent.operator === SyntaxKind.ExclamationToken) usage.isTested = true;
    else if (parent.operator !== SyntaxKind.PlusToken) usage.needs.push(model.NUMBER);
  } else if (ts.isConditionalExpression(parent) && parent.condition !== use) queue.push(...withAliases(parent));
  else if (ts.isConditionalExpression(parent) || ts.isIfStatement(parent) || ts.isWhileStatement(parent))
    usage.isTested = true;
  else if (ts.isSwitchStatement(parent))
    usage.peers.push(...parent.caseBlock.clauses.filter(ts.isCaseClause).map((clause) => clause.expression));
  else if (ts.isJsxOpeningLikeElement(parent)) usage.needs.push(model.reactType("ElementType"));
  else if (isPredicateCall(parent) || isCallTo(parent, /^(?:toArray|castArray)$/)) usage.isSorted = true;
  else if (!ts.isTemplateSpan(parent) && !ts.isExpressionStatement(parent) && !isOnlyTested(use))
    usage.handed.push(use);
}

function readMember(usage: Usage, read: MemberRead): void {
  const call = callOf(read.at);
  usage.isUsed = true;
  usage.isTested ||= (read.at as Node & { questionDotToken?: Node }).questionDotToken !== undefined;
  if (call && DATE_METHODS.test(read.name)) usage.needs.push(model.globalType("Date"));
  else if (call && STRING_METHODS.test(read.name)) usage.needs.push(model.STRING);
  else if (call && NUMBER_METHODS.test(read.name)) usage.needs.push(model.NUMBER);
  else if (call && LIST_METHODS.test(read.name)) {
    usage.isOnlyIterated = false;
    usage.isMutated ||= MUTATORS.test(read.name);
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
    isOnlyIterated: true,
    isMutated: false,
    hasEntries: false,
    tables: [],
    peers: [],
    needs: [],
    isSorted: false,
    isTested: false,
    isUsed: false,
  };
  const queue: Node[] = [];
  const seen = new Set<Node>();
  for (let next = [...uses]; next.length > 0; next = queue.splice(0)) {
    const fresh = next.filter((use) => !seen.has(use) && seen.add(use));
    const assigned = fresh.flatMap((use) => assignedTo(use) ?? []);
    const { reads, wholes } = membersRead(fresh.filter((use) => !assignedTo(use)));
    usage.peers.push(...assigned);
    for (const read of reads) readMember(usage, read);
    for (const whole of wholes) if (!isAsserted(whole)) readWhole(usage, whole, queue);
  }
  return usage;
}

/** The literals that a value is compared with. */
export function comparedLiterals({ peers }: Usage): Model[] {
  return peers.flatMap((peer) => literalOf(peer) ?? []);
}

/** Whether the code would fail if the value were missing. */
export function relies(usage: Usage): boolean {
  const { members, calls, needs, elements, hasEntries } = usage;
  return (
    !usage.isTested && !usage.isSorted && (members.length + calls.length + needs.length > 0 || !!elements || hasEntries)
  );
}
