import { isIdentifier, isPrivateIdentifier, isStringLiteral } from "typescript/ast";
import { NodeFlags, SyntaxKind, type Node, type SourceFile } from "typescript/ast";
import type { Comment } from "./marker";

/** Nodes that the compiler made up from JSDoc lie outside their parents' text. */
const isWritten = (node: Node): boolean => (node.flags & NodeFlags.Reparsed) === 0;

/** The nodes around a span, outermost first. A node's leading comments count as its own. */
export function pathTo(tree: SourceFile, start: number, end: number = start + 1): Node[] {
  const contains = (node: Node): Node | undefined =>
    node.pos <= start && end <= node.end && start < node.end && isWritten(node) ? node : undefined;
  const path: Node[] = [];
  for (let node = tree.forEachChild(contains); node; node = node.forEachChild(contains)) path.push(node);
  return path;
}

/** Parents before children, without recursion, since generated code nests deeply. */
export function* descendants(tree: Node): Generator<Node> {
  const stack = [tree];
  for (let node; (node = stack.pop());) {
    yield node;
    node.forEachChild((child) => {
      if (isWritten(child)) stack.push(child);
    });
  }
}

const TEXT_KINDS = new Set([
  SyntaxKind.StringLiteral,
  SyntaxKind.NoSubstitutionTemplateLiteral,
  SyntaxKind.TemplateHead,
  SyntaxKind.TemplateMiddle,
  SyntaxKind.TemplateTail,
  SyntaxKind.RegularExpressionLiteral,
]);

export function commentAt(tree: SourceFile, offset: number): Comment | undefined {
  const node = pathTo(tree, offset).at(-1) ?? tree;
  if (node.kind === SyntaxKind.JsxText || (TEXT_KINDS.has(node.kind) && offset >= node.getStart())) return undefined;
  // Between two children there is only punctuation, keywords and comments, so no string can fake a comment here.
  const comments = /\/\/.*|\/\*[^]*?\*\//g;
  comments.lastIndex = node.pos;
  node.forEachChild((child) => {
    if (child.end <= offset && isWritten(child)) comments.lastIndex = Math.max(comments.lastIndex, child.end);
  });
  for (let match; (match = comments.exec(tree.text)) && match.index <= offset;) {
    if (offset < comments.lastIndex) return { start: match.index, end: comments.lastIndex, text: match[0] };
  }
  return undefined;
}

/** Innermost first, without the node itself. */
export function ancestorsOf(node: Node): Node[] {
  const found: Node[] = [];
  for (let at: Node | undefined = node.parent; at; at = at.parent) found.push(at);
  return found;
}

const flattened = new WeakMap<Node, Node[]>();

/** A node and all below it, in the order of the text. */
export function nodesOf(root: Node): readonly Node[] {
  const known = flattened.get(root);
  if (known) return known;
  const nodes: Node[] = [];
  const stack = [root];
  const children: Node[] = [];
  function collect(child: Node): void {
    if (isWritten(child)) children.push(child);
  }
  for (let node; (node = stack.pop());) {
    nodes.push(node);
    node.forEachChild(collect);
    for (let child; (child = children.pop());) stack.push(child);
  }
  flattened.set(root, nodes);
  return nodes;
}

/** A search for nodes in many trees, which looks through each tree once however often it is asked. */
export function finderOf<T extends Node>(test: (node: Node) => node is T): (trees: readonly SourceFile[]) => T[] {
  const found = new WeakMap<SourceFile, T[]>();
  return (trees) =>
    trees.flatMap((tree) => {
      const nodes = found.get(tree) ?? nodesOf(tree).filter(test);
      found.set(tree, nodes);
      return nodes;
    });
}

/** The text of a name that is written plainly or in quotes. */
export function textOf(name: Node | undefined): string | undefined {
  return name && (isIdentifier(name) || isStringLiteral(name) || isPrivateIdentifier(name)) ? name.text : undefined;
}

export const nameOf = (node: Node | undefined): string | undefined =>
  textOf((node as { name?: Node } | undefined)?.name);

export function hasModifier(node: Node, kind: SyntaxKind): boolean {
  return (node as Node & { modifiers?: readonly Node[] }).modifiers?.some((each) => each.kind === kind) ?? false;
}

/** The statement at the top of the file that holds a node. */
export function topStatement(node: Node): Node {
  return ancestorsOf(node).at(-2) ?? node;
}
