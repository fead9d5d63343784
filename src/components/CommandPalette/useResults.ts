import { useState } from "react";
import { useLatestRequest } from "../parts/useLatestRequest";
import { checked } from "./checked";
import { ranked, scorer } from "./rank";
import type { Command, CommandPaletteProps } from "./types";

export interface Results {
  state: "settled" | "searching" | "failed";
  commands: readonly Command[];
  error?: unknown;
}

const NONE: Results = { state: "settled", commands: [] };

/** What `search` has found, and the function that asks it about a text. */
export function useResults(search: CommandPaletteProps["search"]): [Results, (text: string, delay: number) => void] {
  const [results, setResults] = useState(NONE);
  const request = useLatestRequest();

  function ask(text: string, delay: number): void {
    request.abort();
    if (!search || text.trim() === "") return setResults(NONE);
    // Earlier results stay only if they match the new text too, so that Enter never runs one that does not.
    setResults({ state: "searching", commands: ranked(results.commands, scorer(text)) });
    request.start(
      delay,
      async (signal) => checked(await search(text, { signal }), "what search resolves to"),
      (commands) => setResults({ state: "settled", commands }),
      (error) => setResults({ state: "failed", commands: [], error }),
    );
  }

  return [results, ask];
}
