// Which options a typed text finds, and which one of them it means.

import { fold, hasAccents, lower } from "../parts/fold";
import { enabledFrom, isAction } from "./rows";
import type { Option } from "./types";

type Options = readonly Option<unknown>[];

/** Matches the labels that hold every word of `query`, in any order, whatever the case and accents. */
export function matcher(query: string): (option: Option<unknown>) => boolean {
  const words = fold(query).split(/\s+/).filter(Boolean);
  return (option) => {
    const label = fold(option.label);
    return words.every((word) => label.includes(word));
  };
}

/** Whether each word of `text` begins a word of `label`: "new y" names New York, and "male" does not name Female. */
function names(text: string, label: string): boolean {
  const spaced = (words: string): string => ` ${fold(words)}`.replace(/[^\p{L}\p{N}]+/gu, " ");
  const words = spaced(text).match(/ \S+/g);
  return !!words?.every((word) => spaced(label).includes(word));
}

/** The options whose label is `text`: those spelt just so or, failing any, those that differ only in case. */
export function labelled<Item extends Option<unknown>>(options: readonly Item[], text: string): Item[] {
  const wanted = lower(text);
  const alike = options.filter((option) => lower(option.label).trim() === wanted && !isAction(option));
  const exact = alike.filter(({ label }) => label.trim() === text);
  return exact.length > 0 ? exact : alike;
}

/**
 * The row that Enter takes for `text`, or -1. A row with that very label wins, and if it is disabled no other stands in.
 * Rows that may answer another text, as `isSure` tells, are taken only if this one names them.
 */
export function rowForText(rows: Options, text: string, isSure: boolean, current?: Option<unknown>): number {
  const plain = fold(text);
  const alike = rows.filter((row) => fold(row.label).trim() === plain && !isAction(row));
  const isAccented = hasAccents(text);
  const spelt = labelled(alike, text);
  const named = spelt.length > 0 || isAccented ? spelt : alike;
  const enabled = named.filter(({ disabled }) => !disabled);
  if (named.length > 0) return rows.indexOf((current && enabled.includes(current) ? current : enabled[0]) as never);

  const first = (test: (row: Option<unknown>) => boolean): number =>
    rows.findIndex((row) => !row.disabled && !isAction(row) && (isSure || names(text, row.label)) && test(row));
  const withAccents = isAccented ? first(({ label }) => lower(label).includes(lower(text))) : -1;
  if (withAccents >= 0) return withAccents;
  return isSure || isAction(rows[0]) ? enabledFrom(rows, 0, 1) : first(matcher(text));
}
