import type { SourceFile } from "typescript/ast";
import { leadingComments, readHeader, type Comment } from "./marker";
import { scopeAt, type Scope } from "./scopes";
import { commentAt } from "./syntax";

export interface Directive {
  kind: "ts-ignore" | "ts-expect-error";
  offset: number;
  reason: string;
  scope: Scope;
}

/** A marker that the compiler ignores, although its author thinks that it works. */
export interface IdleMarker {
  offset: number;
  why: string;
  inComment: boolean;
}

const MENTION = /@ts-(?:ignore|expect-error|nocheck)/gi;

/** Everything that needs the syntax tree to be understood, which leaves out a marker that counts. */
function mentions(text: string): RegExpExecArray[] {
  const found = [...text.matchAll(MENTION)];
  const markers = found.length > 0 ? readHeader(text).markers : [];
  return found.filter(({ index }) => !markers.some(({ start, end }) => start <= index && index < end));
}

export const mayHaveDirectives = (text: string): boolean => mentions(text).length > 0;

/** A directive opens a line comment, or the last line of a block comment. */
function opensComment(comment: Comment, offset: number): boolean {
  const before = comment.text.slice(0, offset - comment.start);
  if (comment.text.startsWith("//")) return /^\/+\s*$/.test(before);
  return !/[\r\n]/.test(comment.text.slice(before.length)) && /(?:^|[\r\n])[ \t]*[/*]*[ \t]*$/.test(before);
}

export function findDirectives(tree: SourceFile, text: string): Directive[] {
  return mentions(text).flatMap(({ 0: word, index: offset }) => {
    const kind = word.slice(1);
    if (kind !== "ts-ignore" && kind !== "ts-expect-error") return [];
    const comment = commentAt(tree, offset);
    if (!comment || !opensComment(comment, offset)) return [];
    const reason = text.slice(offset + word.length, comment.end).replace(/^[\s:\-–—]+|[\s*]*\*\/$|\s+$/g, "");
    return { kind, offset, reason, scope: scopeAt(tree, offset) };
  });
}

function whyIdle(text: string, comment: Comment, offset: number): string {
  const before = text.slice(comment.start, offset);
  if (comment.text.startsWith("/*")) return "it is in a block comment";
  if (/^\/{4,}\s*$/.test(before)) return "the comment starts with more than three slashes";
  if (!/^\/+\s*$/.test(before)) return "there is text before it";
  if (!/^@ts-nocheck(?:[\s:]|$)/i.test(text.slice(offset, comment.end))) return "there is text joined to its end";
  if (!leadingComments(text).some(({ start }) => start === comment.start)) return "it comes after the first statement";
  return "a later @ts-check wins";
}

export function findIdleMarkers(tree: SourceFile, text: string): IdleMarker[] {
  if (readHeader(text).markers.length > 0) return [];
  return mentions(text).flatMap(({ 0: word, index: offset }): IdleMarker[] => {
    if (!/nocheck/i.test(word)) return [];
    const comment = commentAt(tree, offset);
    if (!comment) {
      const looksLikeOne = /["'`\n][ \t]*\/\/\/?[ \t]*$/.test(text.slice(Math.max(0, offset - 40), offset));
      return looksLikeOne ? [{ offset, why: "it is in a string", inComment: false }] : [];
    }
    const isQuotedInProse = /`(?:\/\/ ?)?$/.test(text.slice(comment.start, offset));
    return isQuotedInProse ? [] : [{ offset, why: whyIdle(text, comment, offset), inComment: true }];
  });
}
