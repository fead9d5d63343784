import * as ts from "typescript/ast";
import { SyntaxKind, type Node, type SourceFile } from "typescript/ast";
import { descendants, pathTo } from "./syntax";

export interface Scope {
  /** `.Shop.checkout`, or `.` outside every named declaration. */
  id: string;
  start: number;
  end: number;
}

const DECLARATIONS = new Set([
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.ClassDeclaration,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.ModuleDeclaration,
]);

const DATA = new Set<SyntaxKind | undefined>([SyntaxKind.ObjectLiteralExpression, SyntaxKind.TaggedTemplateExpression]);

/** These use their callback and return data, so `const total = items.reduce(…)` declares no function. */
const CONSUMERS =
  /^(?:map|flatMap|filter|reduce(?:Right)?|find(?:Last)?(?:Index)?|some|every|sort|toSorted|forEach|from|then|catch|finally|replace(?:All)?)$/;

function nameText(name: Node): string {
  if (ts.isIdentifier(name) || ts.isPrivateIdentifier(name) || ts.isStringLiteral(name)) return name.text;
  return name.getText().replace(/\s+/g, "").replaceAll("'", '"');
}

/** The expressions that a wrapper may hand on: `memo(x)`, `(x)`, `x as T`, `a ? x : y`. */
function wrapped(node: Node): readonly Node[] {
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) {
    return [node.expression];
  }
  if (ts.isNonNullExpression(node) || ts.isTypeAssertion(node)) return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node)) return [node.left, node.right];
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return [];
  const callee = node.expression;
  if (!ts.isPropertyAccessExpression(callee)) return [...(node.arguments ?? []), callee];
  return CONSUMERS.test(callee.name.text) ? [] : [...(node.arguments ?? []), callee.expression];
}

/** The function, class, object or styled component that an initialiser comes down to. */
function held(initialiser: Node | undefined): Node | undefined {
  const queue = initialiser ? [initialiser] : [];
  let data: Node | undefined;
  for (const node of queue) {
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node) || ts.isClassExpression(node)) return node;
    if (DATA.has(node.kind)) data ??= node;
    queue.push(...wrapped(node));
  }
  return data;
}

function ownName(node: Node | undefined): string | undefined {
  return node && (ts.isFunctionExpression(node) || ts.isClassExpression(node)) ? node.name?.text : undefined;
}

function assignedName(target: Node): string {
  return nameText(target)
    .replace(/^(?:this|(?:module\.)?exports)\./, "")
    .replace(".prototype.", ".");
}

interface Binding {
  name: string;
  /** The value that goes by this name, and so adds no name of its own. */
  value?: Node | undefined;
}

function bind(name: string, initialiser: Node | undefined): Binding | undefined {
  const value = held(initialiser);
  const isComponent = /^[A-Z].*[a-z]/.test(name) && initialiser?.kind === SyntaxKind.CallExpression;
  return value || isComponent ? { name, value } : undefined;
}

function bindVariable({ name, initializer }: ts.VariableDeclaration): Binding | undefined {
  return ts.isIdentifier(name) ? bind(name.text, initializer) : undefined;
}

/** A statement with one variable stands for it, so that a comment above it is in its scope, as with a function. */
function soleVariable(node: Node): ts.VariableDeclaration | undefined {
  const variables = ts.isVariableStatement(node) ? node.declarationList.declarations : [];
  return variables.length === 1 ? variables[0] : undefined;
}

function bindingOf(node: Node): Binding | undefined {
  if (DECLARATIONS.has(node.kind)) {
    const { name } = node as Node & { name?: Node };
    return { name: name ? nameText(name) : "default" };
  }
  if (ts.isConstructorDeclaration(node)) return { name: "constructor" };
  if (ts.isGetAccessorDeclaration(node)) return { name: `get ${nameText(node.name)}` };
  if (ts.isSetAccessorDeclaration(node)) return { name: `set ${nameText(node.name)}` };
  if (ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node)) {
    return bind(nameText(node.name), node.initializer);
  }
  if (ts.isVariableDeclaration(node)) return soleVariable(node.parent.parent) ? undefined : bindVariable(node);
  if (ts.isParameterDeclaration(node) || ts.isBindingElement(node)) {
    const isFunction = node.initializer && ts.isFunctionLike(node.initializer);
    return isFunction && node.name && ts.isIdentifier(node.name) ? bind(node.name.text, node.initializer) : undefined;
  }
  if (ts.isExportAssignment(node)) return bind(ownName(held(node.expression)) ?? "default", node.expression);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === SyntaxKind.EqualsToken) {
    const name = assignedName(node.left);
    return bind(name === "module.exports" ? (ownName(held(node.right)) ?? "default") : name, node.right);
  }
  const variable = soleVariable(node);
  if (variable) return bindVariable(variable);
  const name = ownName(node);
  return name === undefined ? undefined : { name };
}

function scopeOfPath(tree: SourceFile, path: readonly Node[]): Scope {
  const names: string[] = [];
  let innermost: Node = tree;
  let depth = 0;
  let isLocal = false;
  let alreadyNamed: Node | undefined;
  for (const node of path) {
    const binding = node === alreadyNamed ? undefined : bindingOf(node);
    if (binding) {
      names.push(binding.name);
      alreadyNamed = binding.value;
      // A function's own objects and templates are just its data. They lend their names only to functions in them.
      const isData = isLocal && DATA.has(binding.value?.kind);
      if (!isData) [innermost, depth] = [node, names.length];
    }
    isLocal ||= ts.isFunctionLike(node);
  }
  return { id: `.${names.slice(0, depth).join(".")}`, start: innermost.pos, end: innermost.end };
}

export function scopeAt(tree: SourceFile, offset: number): Scope {
  return scopeOfPath(tree, pathTo(tree, offset));
}

export function listScopes(tree: SourceFile): Map<string, Scope> {
  const scopes = new Map([[".", scopeOfPath(tree, [])]]);
  for (const node of descendants(tree)) {
    if (!bindingOf(node)) continue;
    const path: Node[] = [];
    for (let current = node; current !== tree; current = current.parent) path.unshift(current);
    const scope = scopeOfPath(tree, path);
    scopes.set(scope.id, scope);
  }
  return scopes;
}
