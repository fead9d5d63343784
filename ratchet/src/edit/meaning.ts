import * as ts from "typescript/ast";
import { SyntaxKind, type SourceFile } from "typescript/ast";
import type { Analysis, FileFacts } from "../analysis/types";
import type { Compiler } from "../compiler/compiler";
import { isWellFormed, jsDocAnnotations } from "../jsdoc/annotations";
import type { Annotation } from "../jsdoc/comments";
import { tagsOf } from "../jsdoc/tags";
import { annotate } from "../source/annotate";
import { importedBy, referencesTo } from "../source/bindings";
import { fieldDeclarations, type FieldForm } from "../source/fields";
import type { Style } from "../source/style";
import { ancestorsOf, nameOf, nodesOf, pathTo } from "../source/syntax";
import { insertion, type Replacement } from "../source/text";
import { groupBy } from "../util";

// What JavaScript means and TypeScript would not, unless it is spelled out.

/** TypeScript drops an import whose names are not used, and with it whatever the module does when it loads. */
export function sideEffectImports(tree: SourceFile, { eol, semicolon }: Style): Replacement[] {
  const hasJsx = nodesOf(tree).some((node) => ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node));
  const imports = tree.statements.filter(ts.isImportDeclaration);
  const isKept = (node: ts.ImportDeclaration): boolean =>
    !node.importClause || importedBy(node).some((binding) => referencesTo(binding).length > 0);
  const comments = tree.text.match(/\/\*\*[^]*?\*\/|@jsx.*/g)?.join() ?? "";
  return imports.flatMap((node) => {
    const { importClause, moduleSpecifier } = node;
    const specifier = moduleSpecifier.getText();
    const isFactory =
      hasJsx &&
      (/^.(?:p?react).$/.test(specifier) || importedBy(node).some(({ name }) => /^(?:React|h|jsx)$/.test(name.text)));
    if (
      !importClause ||
      isFactory ||
      imports.some((other) => other.moduleSpecifier.getText() === specifier && isKept(other))
    )
      return [];
    const namesTypes = importedBy(node).some(({ name }) => comments.split(/[^\w$]+/).includes(name.text));
    return namesTypes
      ? [insertion(node.end, `${eol}import ${specifier}${semicolon}`)]
      : [{ start: importClause.getStart(), end: moduleSpecifier.getStart(), text: "" }];
  });
}

const LOST_TAGS = /^(?:enum|overload|constructor|class)$/;

/** TypeScript takes no types from JSDoc. `lost` are the tags and types that have no form in its syntax. */
export function jsDocTypes(
  compiler: Compiler,
  tree: SourceFile,
  style: Style,
  form: FieldForm,
  wasChecked: boolean,
): { edits: Replacement[]; count: number; lost: { offset: number; what: string }[] } {
  // Where nothing has relied on it, a type as loose as `Object` is better left to `fix`.
  const isLoose = ({ kind, types, declares }: Annotation): boolean =>
    kind !== "cast" && declares.length === 0 && types.some((type) => /\b(?:any|Function)\b/.test(type));
  const all = jsDocAnnotations(tree, style).filter((each) => wasChecked || !isLoose(each));
  const annotations = all.filter((each) => isWellFormed(each, compiler));
  const fields = groupBy(
    annotations.filter(({ kind }) => kind === "field"),
    ({ node }) => ancestorsOf(node).find(ts.isClassLikeDeclaration),
  );
  const declarations = [...fields].flatMap(([owner, own]) => {
    const nameOfField = (node: ts.Node): string => /^this\.([\w$]+)/.exec(node.getText())?.[1] ?? "";
    const isNew = (name: string): boolean => !owner?.members.some((member) => nameOf(member) === name);
    const members = [...groupBy(own, ({ node }) => nameOfField(node))]
      .filter(([name]) => isNew(name))
      .map(([name, [{ types }]]) => `${name}: ${types.join()}`);
    return owner && members.length > 0 ? fieldDeclarations(owner, () => members, style, form) : [];
  });
  const lost = [...tree.text.matchAll(/\/\*\*[^]*?\*\//g)].flatMap(({ 0: comment, index }) =>
    tagsOf(comment)
      .filter(({ kind }) => LOST_TAGS.test(kind))
      .map(({ kind }) => ({ offset: index, what: `@${kind}` })),
  );
  for (const { node, types } of all.filter((each) => wasChecked && !annotations.includes(each)))
    lost.push({ offset: node.getStart(), what: `type {${types.join()}}` });
  return { edits: [...annotations.flatMap(({ edits }) => edits), ...declarations], count: annotations.length, lost };
}

const TOO_FEW_ARGUMENTS = new Set([2554, 2555]);

/** In JavaScript every parameter may be left out. These are the question marks that the project's calls need. */
export function optionalParameters(after: Analysis, file: FileFacts, tree: SourceFile): Replacement[] {
  const related = [...after.files.values()]
    .flatMap(({ tscErrors }) => tscErrors)
    .filter(({ code }) => TOO_FEW_ARGUMENTS.has(code))
    .flatMap(({ relatedInformation }) => relatedInformation ?? []);
  const omitted = related
    .filter(({ fileName }) => fileName === file.fileName)
    .flatMap(({ pos }) => pathTo(tree, pos).findLast(ts.isParameterDeclaration) ?? []);
  const parameters = omitted.flatMap((first) => {
    const all = (first.parent as ts.FunctionLikeDeclaration).parameters;
    const open = all
      .slice(all.indexOf(first))
      .filter((each) => !each.initializer && !each.dotDotDotToken && !each.questionToken);
    return open.every(({ name }) => name.kind === SyntaxKind.Identifier) ? open : [];
  });
  return [...new Set(parameters)].flatMap((parameter) => annotate(parameter, undefined, true));
}
