import { SyntaxKind, type SourceFile } from "typescript/ast";
import { scopeAt, type Scope } from "./scopes";
import { pathTo } from "./syntax";

export interface ExplicitAny {
  offset: number;
  scope: Scope;
}

/** In prose another word follows, and `Promise.any` follows a dot. Neither is worth a syntax tree. */
const CANDIDATE = /(?<![\w$]|[^.]\.)any\b(?![$]| +(?!(?:as|extends|in|instanceof|of|satisfies)\b)[a-z])/g;

export const mayHaveAny = (text: string): boolean => text.includes("any") && text.search(CANDIDATE) >= 0;

export function findExplicitAny(tree: SourceFile, text: string): ExplicitAny[] {
  return [...text.matchAll(CANDIDATE)].flatMap(({ index: offset }) => {
    const node = pathTo(tree, offset).at(-1);
    return node?.kind === SyntaxKind.AnyKeyword && node.end === offset + "any".length
      ? [{ offset, scope: scopeAt(tree, offset) }]
      : [];
  });
}
