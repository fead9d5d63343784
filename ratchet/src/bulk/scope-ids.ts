import * as ts from "typescript/ast";
import { SyntaxKind, type Node, type SourceFile } from "typescript/ast";
import { pathTo } from "../source/syntax";

const ALWAYS_NAMED = new Set([
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.ClassDeclaration,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.ModuleDeclaration,
]);

const NAMING_INITIALISERS = new Set<SyntaxKind | undefined>([
  SyntaxKind.ArrowFunction,
  SyntaxKind.FunctionExpression,
  SyntaxKind.ClassExpression,
  SyntaxKind.ObjectLiteralExpression,
]);

function defaultNames(node: Node): string[] {
  const canHold = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node);
  if (!(canHold ? NAMING_INITIALISERS.has(node.initializer?.kind) : ALWAYS_NAMED.has(node.kind))) return [];
  const { name } = node as Node & { name?: Node };
  return name && ts.isIdentifier(name) ? [name.text] : [];
}

function strictNames(node: Node): string[] {
  const names: string[] = [];
  node.forEachChild((child) => {
    if (ts.isIdentifier(child)) names.push(child.text);
  });
  return names;
}

/** The id that ts-bulk-suppress gives to an error with this span. */
export function bulkScopeId(tree: SourceFile, start: number, end: number, strict: boolean): string {
  const path = pathTo(tree, start, end).filter((node) => node.getStart() <= start);
  return `.${path.flatMap(strict ? strictNames : defaultNames).join(".")}`;
}
