import { existsSync } from "node:fs";
import { applyEdits, createScanner, findNodeAtLocation, parseTree, type Edit, type Node } from "jsonc-parser";
import * as z from "zod/mini";
import { UsageError } from "../errors";
import type { Comparison, Entry } from "./baseline";
import { conform, readJson } from "./files";

const VERSION = 1;
const EMPTY = `{\n  "version": ${VERSION},\n  "accepted": [\n  ]\n}\n`;
const FAULT = z.object({ story: z.string(), popup: z.string(), check: z.string() });

export interface BaselineFile {
  text: string;
  entries: Entry[];
}

export function readBaseline(file: string, isToBeWritten: boolean): BaselineFile {
  if (!existsSync(file)) {
    if (isToBeWritten) return { text: EMPTY, entries: [] };
    throw new UsageError(`There is no baseline ${file}. Add --update-baseline to write one.`);
  }
  const { text, value } = readJson(file, "The baseline");
  const asFault = (entry: unknown): unknown =>
    (entry as Entry | null)?.status ? { popup: "", check: "", ...(entry as Entry) } : entry;
  const { accepted } = conform(
    value,
    z.object({ accepted: z.array(z.pipe(z.transform(asFault), FAULT)) }),
    VERSION,
    `The baseline ${file}`,
  );
  if (isToBeWritten && text.includes("\ufffd"))
    throw new UsageError(`The baseline ${file} is not UTF-8, so an update would garble it. Save it as UTF-8.`);
  return { text, entries: accepted };
}

const keyOf = ({ story, popup = "", check = "" }: Entry): string => JSON.stringify([story, popup, check]);

/** The file's text with only these changes, so that its comments, keys, order and layout stay. */
export function updated(
  { text, entries }: BaselineFile,
  { mended, renamed }: Comparison,
  added: readonly Entry[],
): string {
  const listIn = (source: string): Node => findNodeAtLocation(parseTree(source) as Node, ["accepted"]) as Node;
  const nodes = listIn(text).children ?? [];
  const edits = entries.flatMap((entry, at): Edit[] => {
    const node = nodes[at] as Node;
    const name = renamed.has(entry) && findNodeAtLocation(node, ["popup"]);
    if (mended.includes(entry)) return removalOf(node, text);
    return name ? [{ offset: name.offset, length: name.length, content: JSON.stringify(renamed.get(entry)) }] : [];
  });
  const kept = entries.filter((entry) => !mended.includes(entry));
  const trimmed = applyEdits(text, edits);
  const list = listIn(trimmed);
  const newline = text.includes("\r\n") ? "\r\n" : "\n";

  // Each goes on a line of its own, in order, so that a diff reads well and a merge seldom conflicts.
  const insertions = new Map<number, string[]>();
  for (const entry of added.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))) {
    const after = kept.findLastIndex((other) => keyOf(other) < keyOf(entry));
    insertions.set(after, [...(insertions.get(after) ?? []), `${newline}    ${JSON.stringify(entry)}`]);
  }
  const hadTrailingComma = nodes.length > 0 && commaAfter(nodes.at(-1) as Node, text) !== undefined;
  const more: Edit[] = [];
  for (let at = -1; at < kept.length; at++) {
    const node = list.children?.[at];
    const lines = insertions.get(at) ?? [];
    const comma = node && commaAfter(node, trimmed);
    const isLast = at === kept.length - 1;
    const end = node ? node.offset + node.length : list.offset + 1;
    if (lines.length === 0) {
      if (isLast && comma !== undefined && !hadTrailingComma) more.push({ offset: comma, length: 1, content: "" });
      continue;
    }
    // A comment at the end of a line belongs to the entry before it.
    const from = comma === undefined ? end : comma + 1;
    const offset = from + (/^([ \t]*\/\*.*?\*\/)*([ \t]*\/\/.*)?/.exec(trimmed.slice(from))?.[0].length ?? 0);
    const lacksComma = !!node && comma === undefined;
    if (lacksComma && offset > end) more.push({ offset: end, length: 0, content: "," });
    const content = `${lacksComma && offset === end ? "," : ""}${lines.join(",")}${isLast && !hadTrailingComma ? "" : ","}`;
    more.push({ offset, length: 0, content });
  }
  return applyEdits(trimmed, more);
}

function commaAfter({ offset, length }: Node, text: string): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(offset + length);
  scanner.scan();
  return text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : undefined;
}

/** Takes out an entry and its comma, and its line if nothing else is on that. */
function removalOf(node: Node, text: string): Edit[] {
  const comma = commaAfter(node, text);
  const isAdjoining = comma === node.offset + node.length;
  const end = node.offset + node.length + Number(isAdjoining);
  const indent = /(\r?\n[ \t]*)?$/.exec(text.slice(Math.max(node.offset - 80, 0), node.offset))?.[0].length ?? 0;
  const start = node.offset - (/^[ \t]*\r?\n/.test(text.slice(end, end + 80)) ? indent : 0);
  const rest = comma === undefined || isAdjoining ? [] : [{ offset: comma, length: 1, content: "" }];
  return [{ offset: start, length: end - start, content: "" }, ...rest];
}
