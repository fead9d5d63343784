import { useState } from "react";
import type { Option } from "../listbox/types";
import { useFiltered, type Filter } from "./useFiltered";
import { useOwnerAnswer } from "./useOwnerAnswer";

export type SearchState =
  | "idle" // the input shows the choice
  | "filtering" // a long list is still being searched
  | "awaiting" // the owner filters, and has not answered this text
  | "answered" // the rows are those for the text
  | "accepted"; // answered, and Enter was pressed during the filtering: the first match is due

export interface Search<Item> {
  state: SearchState;
  /** Null while idle. */
  text: string | null;
  rows: readonly Item[];
  /** Changes when the active row should start afresh. */
  key: string;
  type(text: string): void;
  /** Enter came before the result. Only our own filtering is waited for: an owner's next list may answer an older text. */
  accept(): void;
  /** Goes from "accepted" back to "answered". */
  resume(): void;
  end(): void;
}

interface SearchSettings<Item> {
  filter: Filter<Item> | false | undefined;
  loading: boolean | undefined;
  inputValue: string | undefined;
  onInputChange: ((text: string) => void) | undefined;
}

/** What the user has done in the input. */
type Input = { step: "idle"; text: null } | { step: "typed" | "entered"; text: string };

const IDLE: Input = { step: "idle", text: null };
const NONE: readonly never[] = [];

/** A controlled text replaces what was typed. While it is empty and the user is not typing, the input shows the choice. */
function withOwnersText(input: Input, text: string | undefined): Input {
  if (typeof text !== "string" || text === (input.text ?? "")) return input;
  return text ? { step: "typed", text } : IDLE;
}

/** A Combobox's typed text, the rows that it finds, and whether those are up to date. */
export function useSearch<Item extends Option<unknown>>(
  options: readonly Item[],
  { filter, loading = false, inputValue, onInputChange }: SearchSettings<Item>,
): Search<Item> {
  const [own, setInput] = useState(IDLE);
  const input = withOwnersText(own, inputValue);
  const wanted = input.text ?? "";
  const { rows, query } = useFiltered(options, wanted, filter);
  const isOwnerFiltering = filter === false && (loading || !!onInputChange);
  const hasOwnerAnswered = useOwnerAnswer(isOwnerFiltering ? options : NONE, isOwnerFiltering ? wanted : "", loading);

  function currentState(): SearchState {
    if (input.step === "idle") return "idle";
    if (query !== wanted) return "filtering";
    if (!hasOwnerAnswered) return "awaiting";
    return input.step === "entered" ? "accepted" : "answered";
  }

  function change(next: Input): void {
    setInput(next);
    if ((next.text ?? "") !== wanted) onInputChange?.(next.text ?? "");
  }

  const state = currentState();
  return {
    state,
    text: input.text,
    rows,
    key: `${state === "filtering"} ${wanted}`,
    type: (text) => change({ step: "typed", text }),
    accept() {
      if (state === "filtering") change({ step: "entered", text: wanted });
    },
    resume: () => change({ step: "typed", text: wanted }),
    end: () => change(IDLE),
  };
}
