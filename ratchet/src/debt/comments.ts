import { isDeepStrictEqual } from "node:util";
import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  visit,
  type Node,
  type ParseError,
} from "jsonc-parser";
import { Failure } from "../failure";
import { locate, replaceRanges, insertion, type Replacement } from "../source/text";
import { groupBy, isRecord } from "../util";

// People edit the baseline, so it may have comments and trailing commas, and what they wrote outlives a rewrite.

export function treeOf(text: string): Node {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (tree && !first) return tree;
  const { line, column } = locate(text, first?.offset ?? 0);
  const cause = first
    ? printParseErrorCode(first.error)
        .replace(/\B[A-Z]/g, " $&")
        .toLowerCase()
    : "it is empty";
  throw new Failure(`It is not valid JSON: ${cause} at line ${line}, column ${column}.`);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text); // Many times faster, and enough for a file that nobody has edited.
  } catch {
    return getNodeValue(treeOf(text));
  }
}

/** What a comment is about: a key, or an item of a list apart from the fields that the tool renews. */
function* anchorsOf(node: Node, path = ""): Generator<{ id: string; file: unknown; node: Node }> {
  for (const child of node.children ?? []) {
    const value: unknown = child.type === "property" ? child.children?.[0]?.value : getNodeValue(child);
    const {
      count: _count,
      print: _print,
      pieces: _pieces,
      sites: _sites,
      spots: _spots,
      ...identity
    } = isRecord(value) ? value : { value };
    const id = `${path}/${JSON.stringify(identity)}`;
    yield { id, file: isRecord(value) ? value.file : undefined, node: child };
    const inner = child.type === "property" ? child.children?.[1] : undefined;
    if (inner && path === "") yield* anchorsOf(inner, id);
  }
}

/** The comments of an old value, as insertions into its new text. One about debt that is all paid goes with it. */
function movedComments(old: string, was: Node, fresh: string, is: Node): Replacement[] {
  const comments: { offset: number; text: string }[] = [];
  visit(
    old.slice(was.offset, was.offset + was.length),
    {
      onComment: (at, length) =>
        void comments.push({ offset: was.offset + at, text: old.slice(was.offset + at, was.offset + at + length) }),
    },
    { allowTrailingComma: true },
  );
  const [before, after] = [[...anchorsOf(was, "/")], [...anchorsOf(is, "/")]];
  const moved = comments.flatMap(({ offset, text }): Replacement[] => {
    const onLine = before.findLast(
      ({ node }) => node.offset < offset && !old.slice(node.offset, offset).includes("\n"),
    );
    const anchor = onLine ?? before.find(({ node }) => node.offset + node.length > offset);
    const target =
      after.find(({ id }) => id === anchor?.id) ??
      (anchor?.file === undefined || onLine ? undefined : after.find(({ file }) => file === anchor.file));
    if (!target && anchor?.file !== undefined) return [];
    const at = target?.node.offset ?? is.offset + is.length - 1;
    const line = fresh.lastIndexOf("\n", at) + 1;
    if (!/^\s*$/.test(fresh.slice(line, at))) return [insertion(at, `\n    ${text}\n    `)];
    return [onLine && target ? insertion(fresh.indexOf("\n", at), ` ${text}`) : insertion(line, `    ${text}\n`)];
  });
  // Both sides of a merge have the comments that neither touched.
  return [...groupBy(moved, ({ start, text }) => `${start} ${text}`).values()].map(([first]) => first);
}

/** `fresh` in the layout of `old`, if that has comments: only the values that differ are replaced. Both have `\n`. */
export function keepingComments(old: string, fresh: string): string {
  let hasComments = false;
  visit(old, { onComment: () => void (hasComments = true) }, { allowTrailingComma: true });
  if (!hasComments) return fresh;
  const [oldTree, freshTree] = [treeOf(old), treeOf(fresh)];
  // A key that is new goes before the last one, which is the debt.
  const neighbour = oldTree.children?.at(-2) ?? oldTree.children?.at(-1) ?? oldTree;
  const beforeLast = neighbour.offset + neighbour.length;
  const edits = (freshTree.children ?? []).flatMap((property): Replacement[] => {
    const [key, is] = property.children ?? [];
    const was = findNodeAtLocation(oldTree, [String(key?.value)]);
    if (!is) return [];
    if (!was) return [insertion(beforeLast, `,\n  ${fresh.slice(property.offset, property.offset + property.length)}`)];
    if (isDeepStrictEqual(getNodeValue(was), getNodeValue(is))) return [];
    const text = replaceRanges(fresh.slice(0, is.offset + is.length + 1), movedComments(old, was, fresh, is)).slice(
      is.offset,
      -1,
    );
    return [{ start: was.offset, end: was.offset + was.length, text }];
  });
  return replaceRanges(old, edits);
}
