import * as ts from "typescript/ast";
import { SyntaxKind, type Node } from "typescript/ast";
import { declarationOf, moduleOf } from "../../source/bindings";
import * as model from "../types/model";
import { GAP, type Member, type Model } from "../types/model";
import { inner, isCallTo, originalName, propertiesOf } from "./expressions";
import type { References } from "./references";

/** Says that it is a function, and no more. */
export const SOME_FUNCTION: Model = {
  kind: "function",
  members: [{ name: "args", type: model.arrayOf(GAP), rest: true }],
  result: GAP,
};

const SIMPLE: Record<string, Model> = {
  string: model.STRING,
  number: model.NUMBER,
  bool: model.BOOLEAN,
  bigint: model.keyword("bigint"),
  symbol: model.keyword("symbol"),
  node: model.REACT_NODE,
  element: model.reactType("ReactElement"),
  elementType: model.reactType("ElementType"),
  array: model.arrayOf(GAP),
  object: model.OBJECT,
  func: SOME_FUNCTION,
};

export function literalOf(node: Node): Model | undefined {
  if (ts.isStringLiteralLikeNode(node)) return model.literal(node.text);
  if (ts.isNumericLiteral(node)) return model.literal(Number(node.text));
  if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword)
    return model.literal(node.kind === SyntaxKind.TrueKeyword);
  return node.kind === SyntaxKind.NullKeyword ? model.NULL : undefined;
}

function docComment(node: Node): string | undefined {
  return /\/\*\*(?:(?!\*\/)[^])*\*\/(?=\s*$)/.exec(node.getSourceFile().text.slice(node.pos, node.getStart()))?.[0];
}

/** Reads `propTypes`, following validators that are declared elsewhere. */
export class PropTypes {
  constructor(private readonly references: References) {}

  members(object: Node | undefined, depth = 0): (Member & { at: Node })[] {
    const resolved = object && depth < 8 ? this.references.resolve(object) : undefined;
    if (!resolved || !ts.isObjectLiteralExpression(resolved)) return [];
    const { properties, spreads } = propertiesOf(resolved);
    const own = properties.map(({ name, at, value }) => ({
      name,
      at,
      comment: docComment(at),
      ...this.read(value, depth + 1),
    }));
    const inherited = spreads.flatMap((spread) => this.members(spread, depth + 1));
    return [...inherited.filter(({ name }) => !own.some((member) => member.name === name)), ...own];
  }

  private read(validator: Node, depth: number): { type: Model; optional: boolean } {
    const node = inner(validator);
    if (ts.isPropertyAccessExpression(node) && node.name.text === "isRequired")
      return { type: this.read(node.expression, depth).type, optional: false };
    return { type: depth < 8 ? this.typeOf(node, depth) : GAP, optional: true };
  }

  /** Those of a list, or of `Object.values(CONSTANTS)`. */
  private elementsOf(argument: Node): readonly Node[] {
    const list = this.references.resolve(argument);
    if (list && ts.isArrayLiteralExpression(list)) return list.elements;
    const table = isCallTo(list, /^values$/) && list.arguments[0] && this.references.resolve(list.arguments[0]);
    const { properties = [], spreads = [] } = table ? propertiesOf(table) : {};
    return spreads.length > 0 ? [] : properties.map(({ value }) => value);
  }

  private typeOf(node: Node, depth: number): Model {
    const resolved = this.references.resolve(node);
    if (!resolved)
      return Object.hasOwn(SIMPLE, originalName(node) ?? "") ? (SIMPLE[originalName(node) ?? ""] ?? GAP) : GAP;
    const argument = ts.isCallExpression(resolved) ? resolved.arguments[0] : undefined;
    if (!argument || !ts.isCallExpression(resolved)) return GAP;
    const elements = this.elementsOf(argument);
    const inside = (each: Node): Model => this.read(each, depth + 1).type;
    switch (originalName(resolved.expression)) {
      case "arrayOf":
        return model.arrayOf(inside(argument));
      case "objectOf":
        return model.recordOf(inside(argument));
      case "oneOfType":
        return model.unionOf(elements.map(inside));
      case "oneOf":
        return model.unionOf(elements.map((element) => literalOf(this.references.resolve(element) ?? element) ?? GAP));
      case "instanceOf":
        return ts.isIdentifier(argument) ? instanceOf(argument) : GAP;
      case "shape":
      case "exact": {
        const members = this.members(argument, depth + 1).map(({ name, type, optional = false }) => ({
          name,
          type,
          optional,
        }));
        return members.length > 0 ? { kind: "object", members } : model.OBJECT;
      }
      default:
        return GAP;
    }
  }
}

function instanceOf(name: ts.Identifier): Model {
  const declaration = declarationOf(name);
  if (!declaration)
    return model.globalType(
      name.text,
      ...Array.from({ length: { Map: 2, Set: 1, Promise: 1, Array: 1 }[name.text] ?? 0 }, () => GAP),
    );
  const isClass = ts.isClassDeclaration(declaration) || moduleOf(declaration) !== undefined;
  return isClass
    ? { kind: "named", name: name.text, home: { kind: "local", fileName: name.getSourceFile().fileName }, parts: [] }
    : GAP;
}
