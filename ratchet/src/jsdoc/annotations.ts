import * as ts from "typescript/ast";
import { NodeFlags, SyntaxKind, type Node, type SourceFile } from "typescript/ast";
import type { Compiler } from "../compiler/compiler";
import { annotate, isBare } from "../source/annotate";
import { declarationOf, moduleOf } from "../source/bindings";
import { type Style } from "../source/style";
import { ancestorsOf, nameOf, nodesOf, textOf } from "../source/syntax";
import { insertion, type Replacement } from "../source/text";
import { commentsBefore, tagsOn, templatesOf, topLevelParameters, type Annotation } from "./comments";
import { declarationsIn } from "./declarations";
import { listOf, tagsOf, typeOf, type Tag } from "./tags";

const one = (node: Node, type: string, edits: Replacement[], kind: Annotation["kind"] = "type"): Annotation => ({
  node,
  kind,
  types: [type],
  declares: [],
  edits,
});

function functionAnnotations(node: ts.FunctionLikeDeclaration): Annotation[] {
  const tags = tagsOn(node);
  const { text, fileName } = node.getSourceFile();
  const own = topLevelParameters(tags);
  // People also list a pattern's members as if they were parameters. Such a tag is not the type of the whole.
  const wholeOf = (pattern: ts.BindingPattern, at: number): Tag | undefined => {
    const keys = pattern.elements.map((each) => textOf(each.propertyName ?? each.name));
    return own.length > node.parameters.length || own.some(({ name }) => keys.includes(name)) ? undefined : own[at];
  };
  const tagFor = (parameter: ts.ParameterDeclaration, at: number): Tag | undefined =>
    commentsBefore(parameter)
      .flatMap(tagsOf)
      .find(({ kind }) => kind === "type") ??
    (ts.isIdentifier(parameter.name)
      ? own.find(({ name }) => name === nameOf(parameter))
      : wholeOf(parameter.name, at));
  const whole =
    ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)
      ? tags.find(({ kind }) => kind === "type")?.type
      : undefined;
  const found = node.parameters.flatMap((parameter, at): Annotation[] => {
    const tag = tagFor(parameter, at);
    const written = tag ? typeOf(tag, tags) : whole && `Parameters<${whole}>[${at}]`;
    if (!written || parameter.type) return [];
    const canBeLeftOut = node.parameters
      .slice(at + 1)
      .every((later, after) => later.initializer ?? later.dotDotDotToken ?? tagFor(later, at + 1 + after)?.optional);
    const isOptional = tag?.optional === true && !parameter.initializer && !parameter.dotDotDotToken;
    const isList = parameter.dotDotDotToken && (tag?.isRest || !/\]$|^Array</.test(written));
    const type = isList ? listOf(written) : isOptional && !canBeLeftOut ? `${written} | undefined` : written;
    return [one(parameter, type, annotate(parameter, type, isOptional && canBeLeftOut))];
  });

  const [first] = node.parameters;
  const isWithoutParentheses = first !== undefined && isBare(first);
  const result = tags.find(({ kind }) => kind === "returns")?.type ?? (whole && `ReturnType<${whole}>`);
  if (
    result &&
    !node.type &&
    !ts.isConstructorDeclaration(node) &&
    !ts.isSetAccessorDeclaration(node) &&
    (!isWithoutParentheses || found.length > 0)
  ) {
    const isAsync =
      node.modifiers?.some(({ kind }) => kind === SyntaxKind.AsyncKeyword) &&
      !whole &&
      !/^(?:Promise|Async)/.test(result);
    const type = isAsync ? `Promise<${result}>` : result;
    const next = ts.isArrowFunction(node) ? node.equalsGreaterThanToken : node.body;
    const edit = next && insertion(next.pos, `: ${type}`);
    // Without parentheses of its own, it stands or falls with the parameter's.
    if (edit && isWithoutParentheses)
      found.splice(
        0,
        1,
        ...found.slice(0, 1).map((each) => ({ ...each, types: [...each.types, type], edits: [...each.edits, edit] })),
      );
    else if (edit) found.push(one(node, type, [edit]));
  }
  const self = tags.find(({ kind }) => kind === "this")?.type;
  if (self && !ts.isArrowFunction(node) && nameOf(first) !== "this")
    found.unshift(one(node, self, [insertion(node.parameters.pos, `this: ${self}${first ? ", " : ""}`)]));
  const templates = templatesOf(tags);
  if (templates.text && !node.typeParameters && !ts.isConstructorDeclaration(node) && found.length > 0) {
    const at = isWithoutParentheses ? first.getStart() : text.lastIndexOf("(", node.parameters.pos - 1);
    const comma = ts.isArrowFunction(node) && fileName.endsWith("x") ? "," : "";
    found.unshift({
      node,
      kind: "type",
      types: [],
      declares: templates.names,
      edits: [insertion(at, `<${templates.text}${comma}>`)],
    });
  }
  return found;
}

function classAnnotations(node: ts.ClassLikeDeclaration): Annotation[] {
  const tags = tagsOn(node);
  const found: Annotation[] = [];
  const templates = templatesOf(tags);
  if (templates.text && node.name && !node.typeParameters) {
    found.push({
      node,
      kind: "type",
      types: [],
      declares: templates.names,
      edits: [insertion(node.name.end, `<${templates.text}>`)],
    });
  }
  const base = node.heritageClauses?.[0]?.types[0];
  const given = /<.*>$/.exec(tags.find(({ kind }) => kind === "extends")?.type ?? "")?.[0];
  if (base && given && !base.typeArguments) found.push(one(node, given.slice(1, -1), [insertion(base.end, given)]));
  const implemented = tags.flatMap(({ kind, type }) => (kind === "implements" && type ? [type] : [])).join(", ");
  const last = node.heritageClauses?.at(-1);
  const end = (last ?? node.name)?.end;
  if (implemented && end && last?.token !== SyntaxKind.ImplementsKeyword)
    found.push(one(node, implemented, [insertion(end, ` implements ${implemented}`)]));
  return found;
}

/** A `@type` on a validator describes the prop, for react-docgen, and not the validator. */
function isPropType(node: Node): boolean {
  const holderName = (at: Node): string => (ts.isBinaryExpression(at) ? at.left.getText() : (nameOf(at) ?? ""));
  const isListed = ancestorsOf(node).some((at) => /(?:prop|context)_?types$/i.test(holderName(at)));
  let value = (node as Node & { initializer?: Node }).initializer;
  while (value && (ts.isCallExpression(value) || ts.isPropertyAccessExpression(value))) value = value.expression;
  const origin = value && (moduleOf(declarationOf(value)) ?? value.getText());
  return isListed || /^(?:PropTypes|.*prop-types.*)$/.test(origin ?? "");
}

function valueAnnotations(node: Node): Annotation[] {
  if (ts.isParenthesizedExpression(node)) {
    const tag = commentsBefore(node)
      .flatMap(tagsOf)
      .find(({ kind }) => kind === "type" || kind === "satisfies");
    if (!tag?.type) return [];
    const { expression } = node;
    const needsParentheses =
      ts.isBinaryExpression(expression) || ts.isConditionalExpression(expression) || ts.isArrowFunction(expression);
    const text = `${needsParentheses ? ")" : ""} ${tag.kind === "type" ? "as" : "satisfies"} ${tag.type}`;
    return [
      one(
        node,
        tag.type,
        [insertion(expression.getStart(), needsParentheses ? "(" : ""), insertion(expression.end, text)],
        "cast",
      ),
    ];
  }
  const isDeclaration = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node);
  const isField =
    ts.isExpressionStatement(node) &&
    ts.isBinaryExpression(node.expression) &&
    /^this\.[\w$]+$/.test(node.expression.left.getText());
  const isValue = ts.isPropertyAssignment(node) || ts.isExportAssignment(node);
  const type = isDeclaration || isField || isValue ? tagsOn(node).find(({ kind }) => kind === "type")?.type : undefined;
  if (!type || isPropType(node)) return [];
  if (isDeclaration) {
    const isInLoop =
      ts.isForOfStatement(node.parent.parent) ||
      ts.isForInStatement(node.parent.parent) ||
      ts.isCatchClause(node.parent);
    return node.type || isInLoop ? [] : [one(node, type, annotate(node, type))];
  }
  if (isField) return [one(node, type, [], "field")];
  const value = ts.isPropertyAssignment(node) ? node.initializer : (node as ts.ExportAssignment).expression;
  const isLoose = ts.isBinaryExpression(value) || ts.isConditionalExpression(value) || ts.isArrowFunction(value);
  return [
    one(
      node,
      type,
      [insertion(value.getStart(), isLoose ? "(" : ""), insertion(value.end, `${isLoose ? ")" : ""} as ${type}`)],
      "cast",
    ),
  ];
}

/** JSDoc that nothing has checked can hold any text between its braces. */
export function isWellFormed({ types }: Annotation, compiler: Compiler): boolean {
  return types.every((type) => {
    const text = `let list: List<${type.replace(/^(?:asserts )?[\w$]+ is |^asserts /, "")}>;`;
    const tree = compiler.parse("/type.ts", text);
    const [statement, ...others] = tree.statements;
    const isMissing = (node: Node): boolean =>
      (node.flags & NodeFlags.ThisNodeHasError) !== 0 || (ts.isIdentifier(node) && node.text === "");
    return (
      statement !== undefined &&
      others.length === 0 &&
      statement.end === text.length &&
      !nodesOf(statement).some(isMissing)
    );
  });
}

/** What the JSDoc of a TypeScript file says that its code does not say yet. */
export function jsDocAnnotations(tree: SourceFile, style: Style): Annotation[] {
  if (!/\/\*\*[^]*@/.test(tree.text)) return [];
  const nodes = nodesOf(tree).filter((node) => node !== tree);
  const declared = new Set(
    nodes
      .filter(
        (node) =>
          ts.isInterfaceDeclaration(node) ||
          ts.isTypeAliasDeclaration(node) ||
          ts.isClassDeclaration(node) ||
          ts.isImportSpecifier(node) ||
          ts.isImportClause(node) ||
          ts.isNamespaceImport(node),
      )
      .map(nameOf),
  );
  const hosts = nodes.filter(
    (node) =>
      (ts.isStatement(node) || ts.isClassElement(node) || node.kind === SyntaxKind.EndOfFile) &&
      !ancestorsOf(node).some((at) => at !== tree && at.pos === node.pos),
  );
  const declarations = hosts.flatMap((node) =>
    commentsBefore(node).flatMap((comment) => declarationsIn(comment, node, style)),
  );
  const types = nodes.flatMap((node) =>
    ts.isFunctionLikeDeclaration(node)
      ? functionAnnotations(node)
      : ts.isClassLikeDeclaration(node)
        ? classAnnotations(node)
        : valueAnnotations(node),
  );
  return [...declarations.filter(({ declares: [name] }) => !declared.has(name) && declared.add(name)), ...types];
}
