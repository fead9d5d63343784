import { isClassDeclaration, type Node, type SourceFile } from "typescript/ast";
import { codeHash } from "./fingerprint";

/** A statement at the top of a file, or a member of a class that is one. */
export interface Piece {
  start: number;
  end: number;
  hash: string;
}

export function piecesOf(tree: SourceFile): Piece[] {
  const piece = (start: number, end: number): Piece => ({ start, end, hash: codeHash(tree.text.slice(start, end)) });
  const whole = ({ pos, end }: Node): Piece => piece(pos, end);
  return tree.statements.flatMap((node) =>
    isClassDeclaration(node) ? [piece(node.pos, node.members.pos), ...node.members.map(whole)] : [whole(node)],
  );
}

export const joinHashes = (pieces: readonly Piece[]): string =>
  [...new Set(pieces.map(({ hash }) => hash))].sort().join("");
export const splitHashes = (joined = ""): Set<string> => new Set(joined.match(/.../g));
