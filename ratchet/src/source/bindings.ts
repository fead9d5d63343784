import * as ts from "typescript/ast";
import { NodeFlags, SyntaxKind, type Identifier, type Node, type SourceFile } from "typescript/ast";
import { ancestorsOf, nodesOf } from "./syntax";

// Which declaration a name means within one file. Asking the compiler would cost a request for each name.

const DECLARES = new Set([
  SyntaxKind.VariableDeclaration,
  SyntaxKind.BindingElement,
  SyntaxKind.Parameter,
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.FunctionExpression,
  SyntaxKind.ClassDeclaration,
  SyntaxKind.ClassExpression,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.ImportClause,
  SyntaxKind.ImportSpecifier,
  SyntaxKind.ImportEqualsDeclaration,
  SyntaxKind.NamespaceImport,
]);

const BLOCKS = new Set([
  SyntaxKind.SourceFile,
  SyntaxKind.Block,
  SyntaxKind.ModuleBlock,
  SyntaxKind.CaseBlock,
  SyntaxKind.CatchClause,
  SyntaxKind.ForStatement,
  SyntaxKind.ForInStatement,
  SyntaxKind.ForOfStatement,
]);

type Named = Node & { name?: Node; propertyName?: Node; label?: Node };

/** The variable or parameter that a part of a destructuring pattern belongs to. */
export function rootDeclaration(node: Node): Node {
  return ts.isBindingElement(node) ? rootDeclaration(node.parent.parent) : node;
}

function scopeOf(declaration: Node): Node | undefined {
  if (ts.isFunctionExpression(declaration) || ts.isClassExpression(declaration)) return declaration;
  const root = rootDeclaration(declaration);
  if (ts.isParameterDeclaration(root)) return root.parent;
  const isHoisted = ts.isVariableDeclarationList(root.parent) && !(root.parent.flags & NodeFlags.BlockScoped);
  return ancestorsOf(root).find((at) =>
    isHoisted ? ts.isFunctionLike(at) || ts.isSourceFile(at) : BLOCKS.has(at.kind),
  );
}

function isReference(name: Identifier): boolean {
  const parent: Named = name.parent;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent)) {
    return (
      (parent.propertyName ?? parent.name) === name && !(parent.parent.parent as ts.ExportDeclaration).moduleSpecifier
    );
  }
  if (ts.isQualifiedName(parent)) return parent.left === name;
  if (ts.isJsxClosingElement(parent)) return false;
  if (ts.isJsxOpeningLikeElement(parent)) return !/^[a-z]/.test(name.text);
  return parent.name !== name && parent.propertyName !== name && parent.label !== name;
}

interface Bindings {
  declarations: Map<Node, Node>;
  references: Map<Node, Identifier[]>;
}

const known = new WeakMap<SourceFile, Bindings>();

function bind(tree: SourceFile): Bindings {
  const scopes = new Map<Node | undefined, Map<string, Node>>();
  const names: Identifier[] = [];
  for (const node of nodesOf(tree)) {
    if (!ts.isIdentifier(node)) continue;
    const parent: Named = node.parent;
    if (parent.name === node && DECLARES.has(parent.kind)) {
      const scope = scopeOf(parent);
      scopes.set(scope, (scopes.get(scope) ?? new Map<string, Node>()).set(node.text, parent));
    } else if (isReference(node)) {
      names.push(node);
    }
  }
  const bindings: Bindings = { declarations: new Map(), references: new Map() };
  for (const name of names) {
    const { text } = name;
    let declaration: Node | undefined;
    for (let at: Node | undefined = name.parent; at && !declaration; at = at.parent)
      declaration = scopes.get(at)?.get(text);
    if (!declaration) continue;
    bindings.declarations.set(name, declaration);
    if (!bindings.references.has(declaration)) bindings.references.set(declaration, []);
    bindings.references.get(declaration)?.push(name);
  }
  return bindings;
}

function bindingsAround(node: Node): Bindings {
  const tree = node.getSourceFile();
  const bindings = known.get(tree) ?? bind(tree);
  known.set(tree, bindings);
  return bindings;
}

/** Undefined for a global, and for anything but a name. */
export function declarationOf(name: Node): Node | undefined {
  return bindingsAround(name).declarations.get(name);
}

export function referencesTo(declaration: Node): readonly Identifier[] {
  return bindingsAround(declaration).references.get(declaration) ?? [];
}

/** The names that an import declaration brings in. */
export function importedBy({ importClause }: ts.ImportDeclaration): (Node & { name: Identifier })[] {
  const named = importClause?.namedBindings;
  const rest = !named ? [] : ts.isNamespaceImport(named) ? [named] : [...named.elements];
  return importClause?.name ? [importClause as Node & { name: Identifier }, ...rest] : rest;
}

/** The module that a name is imported from. */
export function moduleOf(declaration: Node | undefined): string | undefined {
  const specifier = declaration && ancestorsOf(declaration).find(ts.isImportDeclaration)?.moduleSpecifier;
  return specifier && ts.isStringLiteral(specifier) ? specifier.text : undefined;
}
