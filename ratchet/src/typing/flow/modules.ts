import * as ts from "typescript/ast";
import { SyntaxKind, type Node, type SourceFile } from "typescript/ast";
import { dependenciesOf } from "../../analysis/levels";
import { declarationOf, moduleOf } from "../../source/bindings";
import { hasModifier, nameOf, textOf } from "../../source/syntax";
import type { Trial } from "../trial";

/** Follows imports to the project's own declarations. Packages are not looked into. */
export class Modules {
  private readonly origins = new Map<Node, Node | undefined>();

  constructor(private readonly trial: Trial) {}

  /** The declaration, `export default` or whole file that an imported name stands for. Anything else is itself. */
  origin(declaration: Node | undefined): Node | undefined {
    if (
      !declaration ||
      !(ts.isImportSpecifier(declaration) || ts.isImportClause(declaration) || ts.isNamespaceImport(declaration))
    )
      return declaration;
    if (!this.origins.has(declaration)) {
      this.origins.set(declaration, undefined); // In case it is exported by way of itself.
      const tree = this.treeOf(declaration, moduleOf(declaration));
      const name = ts.isImportSpecifier(declaration) ? (declaration.propertyName ?? declaration.name).text : "default";
      this.origins.set(declaration, ts.isNamespaceImport(declaration) ? tree : this.exported(tree, name));
    }
    return this.origins.get(declaration);
  }

  exported(tree: SourceFile | undefined, name: string, seen = new Set<SourceFile>()): Node | undefined {
    if (!tree || seen.has(tree)) return undefined;
    const stars: ts.ExportDeclaration[] = [];
    const sourceOf = ({ moduleSpecifier }: ts.ExportDeclaration): SourceFile | undefined =>
      moduleSpecifier && ts.isStringLiteral(moduleSpecifier) ? this.treeOf(tree, moduleSpecifier.text) : undefined;
    for (const node of tree.statements) {
      if (ts.isExportAssignment(node) && name === "default") return node;
      if (ts.isExportDeclaration(node)) {
        const clause = node.exportClause;
        if (!clause) stars.push(node);
        else if (nameOf(clause) === name) return sourceOf(node);
        const element =
          clause && ts.isNamedExports(clause) ? clause.elements.find((each) => each.name.text === name) : undefined;
        const local = element && (element.propertyName ?? element.name);
        if (local)
          return node.moduleSpecifier
            ? this.exported(sourceOf(node), local.text, new Set([...seen, tree]))
            : this.origin(declarationOf(local));
      } else if (hasModifier(node, SyntaxKind.ExportKeyword)) {
        const declarations = ts.isVariableStatement(node) ? [...node.declarationList.declarations] : [node];
        const isValue =
          ts.isVariableStatement(node) || ts.isClassDeclaration(node) || (ts.isFunctionDeclaration(node) && node.body);
        const found = declarations.find(
          (each) => (hasModifier(node, SyntaxKind.DefaultKeyword) ? "default" : nameOf(each)) === name,
        );
        if (found && isValue) return found;
      }
    }
    return name === "default"
      ? undefined
      : stars.map((star) => this.exported(sourceOf(star), name, new Set([...seen, tree]))).find(Boolean);
  }

  exportedNames(tree: SourceFile | undefined, seen = new Set<SourceFile>()): string[] {
    if (!tree || seen.has(tree)) return [];
    seen.add(tree);
    return tree.statements.flatMap((node): string[] => {
      if (ts.isExportAssignment(node) || hasModifier(node, SyntaxKind.DefaultKeyword)) return ["default"];
      if (ts.isExportDeclaration(node)) {
        const { exportClause: clause, moduleSpecifier } = node;
        if (!clause) return this.exportedNames(this.treeOf(tree, textOf(moduleSpecifier)), seen);
        return (ts.isNamedExports(clause) ? clause.elements : [clause]).map(({ name }) => name.text);
      }
      const declarations = ts.isVariableStatement(node) ? [...node.declarationList.declarations] : [node];
      return hasModifier(node, SyntaxKind.ExportKeyword) ? declarations.flatMap((each) => nameOf(each) ?? []) : [];
    });
  }

  private treeOf(near: Node, specifier: string | undefined): SourceFile | undefined {
    const file = this.trial.file(near.getSourceFile().fileName);
    const imports = file?.imports.filter(({ name }) => name === specifier) ?? [];
    const [dependency] = file ? dependenciesOf(this.trial.analysis, { ...file, imports }) : [];
    return dependency && this.trial.tree(dependency.target.fileName);
  }
}
