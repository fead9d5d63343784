import { lineEnding, replaceRanges } from "./text";

export const NOCHECK = "@ts-nocheck";

export interface Comment {
  start: number;
  end: number;
  text: string;
}

const PRAGMA = /^\/\/\/?\s*@ts-(nocheck|check)(?:[\s:]|$)/i;
const SHEBANG = /^#!.*(?:\r\n|\r|\n)?/;

/** The comments before the first statement, which is the only place where the compiler looks for a marker. */
export function leadingComments(text: string): Comment[] {
  const next = /[\s\u0085\u200b]*(\/\/.*|\/\*[^]*?\*\/)/y;
  next.lastIndex = SHEBANG.exec(text)?.[0].length ?? 0;
  const comments: Comment[] = [];
  for (let found; (found = next.exec(text)?.[1]);) {
    comments.push({ start: next.lastIndex - found.length, end: next.lastIndex, text: found });
  }
  return comments;
}

const pragmaOf = (comment: Comment): string | undefined => PRAGMA.exec(comment.text)?.[1]?.toLowerCase();

export interface Header {
  /** The comments that switch checking off. Empty when there are none, or when a later `@ts-check` wins. */
  markers: Comment[];
  tsCheck: boolean;
}

export function readHeader(text: string): Header {
  const pragmas = leadingComments(text).filter(pragmaOf);
  const markers = pragmas.filter((comment) => pragmaOf(comment) === "nocheck");
  return { markers: markers.at(-1) === pragmas.at(-1) ? markers : [], tsCheck: markers.length < pragmas.length };
}

/**
 * Disarms the marker without moving any offset. Doubtful spellings are disarmed too: were the compiler to honour one
 * that `readHeader` does not, the file would seem clean.
 */
export function maskMarkers(text: string): string {
  const end = leadingComments(text).at(-1)?.end ?? 0;
  const header = text.slice(0, end);
  const masked = header.replace(/@(?=ts-nocheck)/gi, "#");
  return masked === header ? text : masked + text.slice(end);
}

/** Jest, Babel and Prettier read these only from the first comment of a file, and a licence belongs on top. */
const KEEPS_FIRST_PLACE = /@(?:jsx|jest|vitest|flow|format|prettier|license|preserve)|copyright|^\/\*!/i;

export function addMarker(text: string): string {
  const eol = lineEnding(text);
  const comments = leadingComments(text);
  const docblock = comments[0]?.text.startsWith("/*") && KEEPS_FIRST_PLACE.test(comments[0].text) && comments[0];
  const after = comments.findLast(pragmaOf) ?? docblock;
  const at = after ? after.end : (/^#!.*/.exec(text)?.[0].length ?? 0);
  if (at === 0) return `// ${NOCHECK}${eol}${text}`;
  const rest = text.slice(at);
  return `${text.slice(0, at)}${eol}// ${NOCHECK}${/^[ \t]*(?:[\r\n]|$)/.test(rest) ? "" : eol}${rest}`;
}

export function removeMarkers(text: string): string {
  const removals = readHeader(text).markers.map(({ start, end }) => {
    const before = text.slice(0, start).replace(/[ \t]+$/, "");
    const ownLine = /(?:^|[\r\n])$/.test(before);
    const lineBreak = ownLine ? (/^(?:\r\n|\r|\n)/.exec(text.slice(end))?.[0] ?? "") : "";
    return { start: before.length, end: end + lineBreak.length, text: "" };
  });
  return replaceRanges(text, removals);
}
