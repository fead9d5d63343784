import * as ts from "typescript/ast";
import { SyntaxKind, type Node } from "typescript/ast";
import { finderOf, nameOf } from "../../source/syntax";
import { groupBy } from "../../util";
import { isEmptyValue, propertiesOf, type Property } from "./expressions";
import type { References } from "./references";

/** One place where an element is made, in JSX or by `createElement`. */
export interface Site {
  node: Node;
  tag: Node;
  /** The value of an attribute that has none is the attribute itself. */
  properties: Property[];
  spreads: Node[];
  children: Node[];
  isJsx: boolean;
  /** The tag is a wrapper, which may add props of its own. */
  isWrapped: boolean;
  target: Node | undefined;
}

type Parts = Pick<Site, "tag" | "properties" | "spreads" | "children">;

function jsxParts(node: ts.JsxOpeningLikeElement): Parts {
  const attributes = node.attributes.properties;
  const properties = attributes.filter(ts.isJsxAttribute).flatMap((at): Property[] => {
    const [name, given] = [nameOf(at), at.initializer];
    const value = given && ts.isJsxExpression(given) ? given.expression : (given ?? at);
    return name !== undefined && value ? [{ name, at, value }] : [];
  });
  const content = ts.isJsxElement(node.parent) && node.parent.openingElement === node ? [...node.parent.children] : [];
  const children = content.flatMap((child): Node[] => {
    if (ts.isJsxExpression(child)) return child.expression ? [child.expression] : [];
    return ts.isJsxText(child) && child.containsOnlyTriviaWhiteSpaces ? [] : [child];
  });
  return {
    tag: node.tagName,
    properties,
    spreads: attributes.filter(ts.isJsxSpreadAttribute).map(({ expression }) => expression),
    children,
  };
}

function callParts(node: ts.CallExpression, references: References): Parts | undefined {
  const [tag, props, ...children] = node.arguments;
  if (!tag || references.calleeName(node) !== "createElement" || /^document\./.test(node.expression.getText()))
    return undefined;
  const given = props && !isEmptyValue(props) ? propertiesOf(props) : { properties: [], spreads: [] };
  return { tag, ...given, children: children.filter(({ kind }) => kind !== SyntaxKind.NullKeyword) };
}

const elementsAndCallsIn = finderOf((node) => ts.isJsxOpeningLikeElement(node) || ts.isCallExpression(node));

export class Sites {
  private readonly byTarget: Map<Node | undefined, Site[]>;
  /** The tag that each `ref` is put on, by the attribute's value. */
  readonly refTags = new Map<Node, Node>();

  /** The element and the attribute that a function handles, by the function. */
  readonly handlers = new Map<Node, { tag: string; name: string }>();

  private readonly spreadsOnComponents: Set<Node>;

  constructor(references: References) {
    const sites = elementsAndCallsIn(references.trees).flatMap((node): Site[] => {
      const isJsx = ts.isJsxOpeningLikeElement(node);
      const parts = isJsx ? jsxParts(node) : callParts(node, references);
      if (!parts) return [];
      const { target, isWrapped = false } = references.resolveComponent(parts.tag) ?? {};
      return [{ ...parts, node, isJsx, target, isWrapped }];
    });
    this.byTarget = groupBy(sites, ({ target }) => target);
    this.spreadsOnComponents = new Set(
      sites.flatMap(({ target, isWrapped, spreads }) => (target && !isWrapped ? spreads : [])),
    );
    for (const { tag, properties } of sites) {
      for (const { name, value } of properties) {
        if (name === "ref") this.refTags.set(value, tag);
        else if (ts.isStringLiteral(tag) && /^on[A-Z]/.test(name)) this.handlers.set(value, { tag: tag.text, name });
      }
    }
  }

  isSpreadOnComponent(value: Node): boolean {
    return this.spreadsOnComponents.has(value);
  }

  of(component: Node): readonly Site[] {
    return this.byTarget.get(component) ?? [];
  }
}
