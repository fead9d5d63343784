import * as ts from "typescript/ast";
import { SyntaxKind, type Node } from "typescript/ast";
import { type Replacement } from "../source/text";
import { tagsOf, type Tag } from "./tags";

/** A JSDoc type, in TypeScript's syntax. */
export interface Annotation {
  node: Node;
  /** A `cast` becomes an assertion, and a `field` has to be declared by the caller. */
  kind: "type" | "declaration" | "cast" | "field";
  /** The types that it writes. */
  types: string[];
  /** The names of types that it declares. */
  declares: string[];
  edits: Replacement[];
}

const DOC_COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

export function commentsBefore(node: Node): string[] {
  const { text } = node.getSourceFile();
  if (!/^\s*\//.test(text.slice(node.pos, node.pos + 200)) && node.pos > 0) return [];
  return (text.slice(node.pos, node.getStart()).match(DOC_COMMENT) ?? []).filter((comment) =>
    comment.startsWith("/**"),
  );
}

export const definesType = (tags: readonly Tag[]): boolean =>
  tags.some(({ kind }) => /^(?:typedef|callback|overload)$/.test(kind));

/** The tags of the comment on a node, or on the statement or property that it is the value of. */
export function tagsOn(node: Node): Tag[] {
  const tags = commentsBefore(node)
    .map(tagsOf)
    .findLast((each) => !definesType(each));
  const { parent } = node;
  const isValue =
    ts.isVariableDeclaration(parent) ||
    ts.isVariableDeclarationList(parent) ||
    ts.isVariableStatement(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isExportAssignment(parent) ||
    ts.isExpressionStatement(parent) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind === SyntaxKind.EqualsToken);
  return tags ?? (isValue ? tagsOn(parent) : []);
}

export function templatesOf(tags: readonly Tag[]): { names: string[]; text: string } {
  const parameters = tags
    .filter(({ kind }) => kind === "template")
    .flatMap(({ type, rest }) => {
      const [, name, fallback] = /^\[\s*([\w$]+)\s*=\s*(.+?)\]/.exec(rest) ?? [];
      const names = name ? [name] : (/^[\w$]+(?:\s*,\s*[\w$]+)*/.exec(rest)?.[0].split(/\s*,\s*/) ?? []);
      return names.map((each, at) => ({
        name: each,
        text: `${each}${type && at === 0 ? ` extends ${type}` : ""}${fallback ? ` = ${fallback}` : ""}`,
      }));
    });
  return { names: parameters.map(({ name }) => name), text: parameters.map(({ text }) => text).join(", ") };
}

export const topLevelParameters = (tags: readonly Tag[]): Tag[] =>
  tags.filter(({ kind, name }) => kind === "param" && !name?.includes("."));
