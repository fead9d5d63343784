import { useState } from "react";
import type { Option } from "../listbox/types";
import { matcher } from "./useFiltered";

type Options = readonly Option<unknown>[];

/** The last text that the owner was given, and how far its answer has come. */
interface Request {
  text: string;
  stage: "sent" | "loading" | "answered";
  /** The list as last seen. */
  options: Options;
  /** Whether this owner filters within the keystroke, so that it is never behind. */
  isPrompt: boolean;
}

/**
 * Whether the options of an owner that filters them itself are those for `text`. A debounced owner does not say that
 * it is behind, so its list counts as old until something shows otherwise.
 */
export function useOwnerAnswer(options: Options, text: string, loading: boolean): boolean {
  const [request, setRequest] = useState<Request>({ text, stage: "answered", options, isPrompt: false });
  const next = advance(request, options, text, loading);
  if (next !== request) setRequest(next);
  return text === "" || next.stage === "answered";
}

function advance(request: Request, options: Options, text: string, loading: boolean): Request {
  const isNewText = text !== request.text;
  const hasChanged = options !== request.options && !haveSameLabels(options, request.options);
  const isPrompt = text !== "" && !loading && (request.isPrompt || (isNewText && hasChanged));
  // The same labels in a new array may be an answer, or only the owner rendering again.
  const isRepeated = options !== request.options && !hasChanged && (isPrompt || options.every(matcher(text)));
  const wasAnswered = !isNewText && request.stage !== "sent";
  let stage: Request["stage"] = "sent";
  if (loading) stage = "loading";
  else if (hasChanged || isRepeated || wasAnswered) stage = "answered";
  const isSame = !isNewText && stage === request.stage && options === request.options;
  return isSame ? request : { text, stage, options, isPrompt };
}

function haveSameLabels(a: Options, b: Options): boolean {
  return a.length === b.length && a.every(({ label }, index) => label === b[index]?.label);
}
