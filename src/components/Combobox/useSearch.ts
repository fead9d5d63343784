import { useState } from "react";
import type { Option } from "../listbox/types";
import { useOwnerAnswer } from "../listbox/useOwnerAnswer";
import { useFiltered, type Filter } from "./useFiltered";

export type SearchState =
  | "idle" // the input shows the choice
  | "filtering" // a long list is still being searched
  | "awaiting" // the owner filters, and has not answered this text
  | "unsure" // the owner has answered, but perhaps an earlier text
  | "answered"; // the rows are those for the text

export interface Search<Item> {
  state: SearchState;
  /** Null while idle. */
  text: string | null;
  rows: readonly Item[];
  /** Changes when the active row should start afresh. */
  key: string;
  type(text: string): void;
  /** The rows for the text, without waiting. Keys take effect in order only if Enter and Tab act at once. */
  finish(): readonly Item[];
  end(): void;
}

interface SearchSettings<Item> {
  filter: Filter<Item> | false | undefined;
  loading: boolean | undefined;
  optionsFor: string | undefined;
  inputValue: string | undefined;
  onInputChange: ((text: string) => void) | undefined;
}

const NONE: readonly never[] = [];

/** A controlled text replaces what was typed. While it is empty and the user is not typing, the input shows the choice. */
function withOwnersText(typed: string | null, owners: string | undefined): string | null {
  return typeof owners !== "string" || owners === (typed ?? "") ? typed : owners || null;
}

/** A Combobox's typed text, the rows that it finds, and whether those are up to date. */
export function useSearch<Item extends Option<unknown>>(
  options: readonly Item[],
  { filter, loading = false, optionsFor, inputValue, onInputChange }: SearchSettings<Item>,
): Search<Item> {
  const [typed, setTyped] = useState<string | null>(null);
  const text = withOwnersText(typed, inputValue);
  const wanted = text ?? "";
  const { rows, query, finish } = useFiltered(options, wanted, filter);
  const isAsked = filter === false && (loading || !!onInputChange);
  const answer = useOwnerAnswer(isAsked ? options : NONE, isAsked ? wanted : "", loading);

  function currentState(): SearchState {
    if (text === null) return "idle";
    if (query !== wanted) return "filtering";
    if (filter !== false || (optionsFor?.trim() === text.trim() && !loading)) return "answered";
    if (!isAsked || text === "") return "unsure";
    if (answer === "awaited") return "awaiting";
    return answer === "sure" && optionsFor === undefined ? "answered" : "unsure";
  }

  function change(next: string | null): void {
    setTyped(next);
    if ((next ?? "") !== wanted) onInputChange?.(next ?? "");
  }

  const state = currentState();
  return {
    state,
    text,
    rows,
    key: `${state === "filtering"} ${wanted}`,
    type: change,
    finish,
    end: () => change(null),
  };
}
