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
