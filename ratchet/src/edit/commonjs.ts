import path from "node:path";
import * as ts from "typescript/ast";
import { SyntaxKind, type Node, type SourceFile } from "typescript/ast";
import { ModuleKind } from "typescript/async";
import { babelConfigs } from "../tools/babel";
import { isNodeModule } from "../project/options";
import type { Unit } from "../project/units";
import { nearestManifest } from "../project/version";
import { declarationOf } from "../source/bindings";
import { styleOf } from "../source/style";
import { descendants, nameOf } from "../source/syntax";
import type { Replacement } from "../source/text";

const EXPORTED_NAME = /^(?:module\.)?exports\.([\p{L}_$][\p{L}\p{N}_$]*)$/u;

/** Babel rejects `export =` whatever the module setting is. */
export function allowsExportEquals({ options, config }: Unit, fileName: string): boolean {
  if (options.erasableSyntaxOnly || babelConfigs(path.dirname(config)).length > 0) return false;
  if (fileName.endsWith(".cts") || options.module === ModuleKind.CommonJS || options.module === ModuleKind.Preserve)
    return true;
  return isNodeModule(options.module) && nearestManifest(path.dirname(fileName)).type !== "module";
}

/** What `module.exports = …` may become. Undefined if neither would do. */
export type WholeExport = "equals" | "default" | undefined;

/** A default export, and a named one for each variable that the object lists, since importers may use either. */
function asDefault(statement: Node, value: Node, text: string): Replacement {
  const properties = ts.isObjectLiteralExpression(value) ? value.properties : [];
  const named = properties.flatMap((property) => {
    const local = ts.isShorthandPropertyAssignment(property)
      ? property.name
      : ts.isPropertyAssignment(property)
        ? property.initializer
        : undefined;
    const name = nameOf(property);
    if (
      !local ||
      !ts.isIdentifier(local) ||
      !declarationOf(local) ||
      !name ||
      !/^[\w$]+$/.test(name) ||
      name === "default"
    )
      return [];
    return [local.text === name ? name : `${local.text} as ${name}`];
  });
  const { eol, padding, semicolon } = styleOf(text);
  const list = named.length > 0 ? `export {${padding}${named.join(", ")}${padding}}${semicolon}${eol}` : "";
  // In parentheses, a named function or class stays an expression, and declares nothing.
  const isNamed = (ts.isFunctionExpression(value) || ts.isClassExpression(value)) && value.name !== undefined;
  const clashes =
    isNamed &&
    [...descendants(statement.parent)].some(
      (node) =>
        node.parent !== value &&
        nameOf(node.parent) === nameOf(value) &&
        ts.isIdentifier(node) &&
        node.text === nameOf(value) &&
        !ts.isPropertyAccessExpression(node.parent),
    );
  return {
    start: statement.getStart(),
    end: value.end,
    text: `${list}export default ${clashes ? `(${value.getText()})` : value.getText()}`,
  };
}

function rewrite(
  statement: Node,
  names: readonly ts.Identifier[],
  text: string,
  whole: WholeExport,
): Replacement | undefined {
  const assignment = ts.isExpressionStatement(statement) ? statement.expression : statement;
  if (!ts.isBinaryExpression(assignment) || assignment.operatorToken.kind !== SyntaxKind.EqualsToken) return undefined;
  const { left, right } = assignment;
  const start = left.getStart();
  const target = text.slice(start, left.end);
  if (target === "module.exports" && whole === "default") return asDefault(statement, right, text);
  if (target === "module.exports") return whole && { start, end: left.end, text: "export" };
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
export function typedExports(tree: SourceFile, text: string, whole: WholeExport): Replacement[] | undefined {
  const names = [...descendants(tree)].filter(ts.isIdentifier);
  const changes = tree.statements.flatMap((statement) => rewrite(statement, names, text, whole) ?? []);
  const uses = names.filter((name) => name.text === "exports");
  const targets = new Set(
    changes.map(({ start }) => /^[^=]*/.exec(text.slice(start))?.[0].trim().replace("module.", "")),
  );
  const isPlain = changes.length === uses.length && targets.size === changes.length;
  return isPlain && changes.length > 0 && (changes.length === 1 || !targets.has("exports")) ? changes : undefined;
}
