import * as ts from "typescript/ast";
import { SyntaxKind, type Node, type SourceFile } from "typescript/ast";
import { descendants } from "../source/syntax";
import type { Replacement } from "../source/text";

const EXPORTED_NAME = /^(?:module\.)?exports\.([\p{L}_$][\p{L}\p{N}_$]*)$/u;

function rewrite(statement: Node, names: readonly ts.Identifier[], text: string): Replacement | undefined {
  const assignment = ts.isExpressionStatement(statement) ? statement.expression : statement;
  if (!ts.isBinaryExpression(assignment) || assignment.operatorToken.kind !== SyntaxKind.EqualsToken) return undefined;
  const { left, right } = assignment;
  const start = left.getStart();
  const target = text.slice(start, left.end);
  if (target === "module.exports") return { start, end: left.end, text: "export" };
  const name = EXPORTED_NAME.exec(target)?.[1];
  if (name === undefined) return undefined;
  if (ts.isIdentifier(right)) {
    return { start, end: right.end, text: `export { ${right.text === name ? name : `${right.text} as ${name}`} }` };
  }
  // A new variable must not capture a use of a global, nor clash with one that the file declares.
  const isTaken = names.some((other) => {
    const { parent } = other;
    const isProperty =
      (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) && parent.name === other;
    return other.text === name && !isProperty && !ts.isFunctionExpression(parent);
  });
  return isTaken || ts.stringToToken(name) ? undefined : { start, end: left.end, text: `export const ${name}` };
}

/**
 * TypeScript does not see `module.exports` in a .ts file, so its importers would find no module. This turns plain
 * top-level assignments into exports that compile back to the same thing. Returns undefined for anything subtler.
 */
export function typedExports(tree: SourceFile, text: string): Replacement[] | undefined {
  const names = [...descendants(tree)].filter(ts.isIdentifier);
  const changes = tree.statements.flatMap((statement) => rewrite(statement, names, text) ?? []);
  const uses = names.filter((name) => name.text === "exports");
  const targets = new Set(
    changes.map(({ start }) => /^[^=]*/.exec(text.slice(start))?.[0].trim().replace("module.", "")),
  );
  const isPlain = changes.length === uses.length && targets.size === changes.length;
  return isPlain && changes.length > 0 && (changes.length === 1 || !targets.has("exports")) ? changes : undefined;
}
