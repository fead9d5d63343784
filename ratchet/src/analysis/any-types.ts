import * as ts from "typescript/ast";
import { SyntaxKind, type Node } from "typescript/ast";
import { TypeFlags, type Program } from "typescript/async";
import { alone, type Compiler } from "../compiler/compiler";
import { descendants } from "../source/syntax";
import type { FileFacts } from "./types";
import type { Environment, UnitChecker } from "./unit-checker";

export interface AnyCount {
  explicitAny: number;
  /** Names of values, and how many of them have a type other than `any`. */
  identifiers: number;
  typed: number;
}

/** Under these, a name is not a value, and the checker would answer `any` for want of anything better. */
const NOT_VALUES = new Set([
  SyntaxKind.BreakStatement,
  SyntaxKind.ContinueStatement,
  SyntaxKind.ExportAssignment,
  SyntaxKind.ExportSpecifier,
  SyntaxKind.ImportAttribute,
  SyntaxKind.ImportClause,
  SyntaxKind.ImportSpecifier,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.JsxAttribute,
  SyntaxKind.JsxClosingElement,
  SyntaxKind.JsxNamespacedName,
  SyntaxKind.JsxOpeningElement,
  SyntaxKind.JsxSelfClosingElement,
  SyntaxKind.LabeledStatement,
  SyntaxKind.MetaProperty,
  SyntaxKind.ModuleDeclaration,
  SyntaxKind.NamespaceExport,
  SyntaxKind.NamespaceImport,
  SyntaxKind.QualifiedName,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.TypeParameter,
]);

function namesValue(node: Node): boolean {
  if (!ts.isIdentifier(node)) return false;
  let { parent } = node;
  if (ts.isBindingElement(parent)) return parent.propertyName !== node;
  while (ts.isPropertyAccessExpression(parent)) parent = parent.parent;
  return !ts.isTypeNode(parent) && !NOT_VALUES.has(parent.kind);
}

async function countIn(
  compiler: Compiler,
  program: Program,
  file: FileFacts,
  withCoverage: boolean,
): Promise<AnyCount> {
  const tree = withCoverage
    ? await program.getSourceFile(file.fileName)
    : /\bany\b/.test(file.text) && compiler.parse(file.fileName, file.text);
  const nodes = tree ? [...descendants(tree)] : [];
  const names = withCoverage ? nodes.filter(namesValue) : [];
  const types = names.length > 0 ? await alone(() => program.getProject().checker.getTypeAtLocation(names)) : [];
  return {
    explicitAny: nodes.filter(({ kind }) => kind === SyntaxKind.AnyKeyword).length,
    identifiers: names.length,
    typed: types.filter(({ flags }) => !(flags & TypeFlags.Any)).length,
  };
}

export async function countAny(
  { compiler, progress, threads }: Environment,
  { programs, unit }: UnitChecker,
  files: readonly FileFacts[],
  withCoverage: boolean,
): Promise<Map<FileFacts, AnyCount>> {
  const counts = new Map<FileFacts, AnyCount>();
  progress.expect("Counting types", files.length);
  await programs.inParts(files, { threads }, async (part, copy) => {
    for (const file of part) {
      const count = await countIn(compiler, copy.get(0), file, withCoverage);
      // To the team's compiler, everything in JavaScript that it does not load is `any`.
      counts.set(file, unit.bystanders ? { ...count, typed: 0 } : count);
      compiler.clearSourceFileCache();
      progress.advance(1);
    }
  });
  return counts;
}
