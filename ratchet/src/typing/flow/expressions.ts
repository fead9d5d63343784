import * as ts from "typescript/ast";
import { NodeFlags, SyntaxKind, type Node } from "typescript/ast";
import { declarationOf, referencesTo } from "../../source/bindings";
import { ancestorsOf, nameOf, textOf } from "../../source/syntax";

export type Callable =
  | ts.FunctionDeclaration
  | ts.FunctionExpression
  | ts.ArrowFunction
  | ts.MethodDeclaration
  | ts.ConstructorDeclaration
  | ts.SetAccessorDeclaration;

export function isCallable(node: Node | undefined): node is Callable {
  return node !== undefined && ts.isFunctionLikeDeclaration(node) && !ts.isGetAccessorDeclaration(node);
}

export const isInline = (node: Node): node is ts.ArrowFunction | ts.FunctionExpression =>
  ts.isArrowFunction(node) || ts.isFunctionExpression(node);

export function inner(node: Node): Node {
  return ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) ? inner(node.expression) : node;
}

export function outer(node: Node): Node {
  return ts.isParenthesizedExpression(node.parent) || ts.isNonNullExpression(node.parent) ? outer(node.parent) : node;
}

export function operatorOf(node: Node): SyntaxKind | undefined {
  return ts.isBinaryExpression(node) ? node.operatorToken.kind : undefined;
}

/** What is assigned to an expression, if it is the left side of `=`. */
export function assignedTo(target: Node): Node | undefined {
  const { parent } = target;
  const assigns = [SyntaxKind.EqualsToken, SyntaxKind.QuestionQuestionEqualsToken, SyntaxKind.BarBarEqualsToken];
  return ts.isBinaryExpression(parent) && parent.left === target && assigns.includes(parent.operatorToken.kind)
    ? parent.right
    : undefined;
}

/** The call of which an expression is the callee. */
export function callOf(callee: Node): ts.CallExpression | ts.NewExpression | undefined {
  const { parent } = outer(callee);
  return (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression === outer(callee)
    ? parent
    : undefined;
}

/** `b` for `a.b` and `a["b"]`. */
export function accessedName(node: Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isElementAccessExpression(node) && ts.isStringLiteral(node.argumentExpression)
    ? node.argumentExpression.text
    : undefined;
}

/** The access of which an expression is the object. */
export function accessOn(object: Node): ts.AccessExpression | undefined {
  const { parent } = outer(object);
  return ts.isAccessExpression(parent) && parent.expression === outer(object) ? parent : undefined;
}

const isConstant = (node: ts.VariableDeclaration): boolean => Boolean(node.parent.flags & NodeFlags.Const);

/** The name under which a function was exported: `createElement` for `React.createElement` and for any alias of it. */
export function originalName(callee: Node, depth = 0): string | undefined {
  const node = inner(callee);
  if (!ts.isIdentifier(node)) return accessedName(node);
  const declaration = declarationOf(node);
  if (declaration && (ts.isImportSpecifier(declaration) || ts.isBindingElement(declaration))) {
    return (declaration.propertyName as ts.Identifier | undefined)?.text ?? node.text;
  }
  const alias = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
  return (alias && depth < 5 && originalName(alias, depth + 1)) || node.text;
}

export const isCallTo = (node: Node | undefined, name: RegExp): node is ts.CallExpression =>
  node !== undefined && ts.isCallExpression(node) && name.test(originalName(node.expression) ?? "");

/** The class whose instance `this` is. */
export function classOfThis(node: Node): ts.ClassLikeDeclaration | undefined {
  const member = ancestorsOf(node).find(
    (at) => (ts.isFunctionLikeDeclaration(at) && !ts.isArrowFunction(at)) || ts.isPropertyDeclaration(at),
  );
  return member && ts.isClassLikeDeclaration(member.parent) ? member.parent : undefined;
}

export function baseOf(owner: ts.ClassLikeDeclaration): ts.ExpressionWithTypeArguments | undefined {
  const base = owner.heritageClauses?.find(({ token }) => token === SyntaxKind.ExtendsKeyword)?.types[0];
  return base && ts.isExpressionWithTypeArguments(base) ? base : undefined;
}

export function returnsOf(callable: Node): Node[] {
  const { body } = callable as Node & { body?: Node };
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  const found: Node[] = [];
  function visit(node: Node): void {
    if (ts.isReturnStatement(node) && node.expression) found.push(node.expression);
    else if (!ts.isFunctionLike(node) && !ts.isExpression(node)) node.forEachChild(visit);
  }
  visit(body);
  return found;
}

/** The reads of a declared name. For a pattern, that is the pattern itself. */
export function readsOf(declaration: Node): Node[] {
  const { name } = declaration as Node & { name?: Node };
  return name && ts.isBindingPattern(name)
    ? [name]
    : referencesTo(declaration)
        .filter((use) => !assignedTo(use))
        .flatMap(withAliases);
}

/** An expression, and where it is read again after being put in a constant. */
export function withAliases(node: Node): Node[] {
  const { parent } = outer(node);
  const isAliased = ts.isVariableDeclaration(parent) && parent.initializer === outer(node) && !parent.type;
  return isAliased && (isConstant(parent) || ts.isBindingPattern(parent.name)) ? readsOf(parent) : [node];
}

export interface MemberRead {
  name: string;
  /** The access, or the element of a pattern. */
  at: Node;
  uses: Node[];
  fallback?: Node | undefined;
}

/** Sorts the uses of an object into reads of its members, and uses of the whole. */
export function membersRead(uses: readonly Node[]): { reads: MemberRead[]; wholes: Node[] } {
  const reads: MemberRead[] = [];
  const wholes: Node[] = [];
  const queue = [...uses];
  for (const use of queue) {
    const access = accessOn(use);
    const name = access && accessedName(access);
    if (access && name !== undefined) reads.push({ name, at: access, uses: withAliases(access) });
    else if (!ts.isObjectBindingPattern(use)) wholes.push(use);
    else {
      for (const element of use.elements) {
        const key = textOf(element.propertyName ?? element.name);
        if (element.dotDotDotToken) queue.push(...readsOf(element));
        else if (key !== undefined)
          reads.push({ name: key, at: element, uses: readsOf(element), fallback: element.initializer });
      }
    }
  }
  return { reads, wholes };
}

export interface Property {
  name: string;
  at: Node;
  value: Node;
}

/** The plain properties of an object literal, and what is spread into it. Anything else counts as spread whole. */
export function propertiesOf(expression: Node): { properties: Property[]; spreads: Node[] } {
  const node = inner(expression);
  if (!ts.isObjectLiteralExpression(node)) return { properties: [], spreads: [node] };
  const properties = node.properties.flatMap((at): Property[] => {
    const name = nameOf(at);
    const value = ts.isPropertyAssignment(at) ? at.initializer : ts.isShorthandPropertyAssignment(at) ? at.name : at;
    return name === undefined ? [] : [{ name, at, value }];
  });
  return { properties, spreads: node.properties.filter(ts.isSpreadAssignment).map((spread) => spread.expression) };
}

/** `null`, `undefined`, `[]` and `{}` say nothing of what is to come. */
export function isEmptyValue(node: Node): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.length === 0;
  if (ts.isObjectLiteralExpression(node)) return node.properties.length === 0;
  return node.kind === SyntaxKind.NullKeyword || (ts.isIdentifier(node) && node.text === "undefined");
}

/** Whether a value is only looked at: in a condition, a comparison, or a hook's list of dependencies. */
export function isOnlyTested(value: Node): boolean {
  const use = outer(value);
  const { parent } = use;
  if (ts.isConditionalExpression(parent)) return parent.condition === use;
  if (ts.isCallExpression(parent)) return parent.expression !== use && (isPredicateCall(parent) || isAsserted(use));
  if (ts.isArrayLiteralExpression(parent)) return isCallTo(parent.parent, /^use\w*(?:Effect|Memo|Callback|Handle)$/);
  if (!ts.isBinaryExpression(parent))
    return ts.isIfStatement(parent) || ts.isTypeOfExpression(parent) || ts.isPrefixUnaryExpression(parent);
  const operator = parent.operatorToken.getText();
  if (operator === "&&" && parent.left === use) return true;
  return /^(?:&&|\|\|)$/.test(operator) ? isOnlyTested(parent) : /^(?:[!=]==?|instanceof)$/.test(operator);
}

/** A call such as `isString(value)`, which asks what kind of value it is given. */
export const isPredicateCall = (node: Node): boolean =>
  isCallTo(node, /^is(?:Arr|Bool|Date|Def|Func|Int|Map|Nil|Non|Null|Num|Obj|Plain|Set|Str|Undef|Valid)\w*$/) &&
  node.arguments.length === 1;

/** Whether a test is an assertion, which every valid value passes, and so no branch. */
export function isAsserted(node: Node): boolean {
  const statement = ancestorsOf(node).find((at) => ts.isStatement(at) || ts.isFunctionLike(at));
  const call = statement && ts.isExpressionStatement(statement) ? statement.expression : undefined;
  return call !== undefined && (isCallTo(call, /^(?:assert|invariant)$/) || isPredicateCall(call));
}

export const isPredicate = (callable: Node): boolean =>
  /^_?(?:is|has|check|assert|validate)/i.test(nameOf(callable) ?? nameOf(callable.parent) ?? "");
