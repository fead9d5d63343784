import { useState } from "react";
import { matcher } from "./match";
import type { Option } from "./types";

type Options = readonly Option<unknown>[];

/** "unsure" is for a list that may be the late answer to an earlier text. */
export type Answer = "awaited" | "unsure" | "sure";

/** The last text that the owner was given, and how far its answer has come. */
interface Request {
  text: string;
  stage: "sent" | "loading" | "unsure" | "sure";
  /** The list as last seen. */
  options: Options;
  /** Whether this owner filters within the keystroke, so that it is never behind. */
  isPrompt: boolean;
  /** The earlier texts whose answers may still come. Null is one from before the first text. */
  overtaken: readonly (string | null)[];
}

const MOST_OVERTAKEN = 50;

/**
 * Whether the options of an owner that filters them itself are those for `text`. A list does not say what it answers.
 * `mayBeBehind` is for an owner that may have a request on its way from the start.
 */
export function useOwnerAnswer(options: Options, text: string, loading: boolean, mayBeBehind: boolean): Answer {
  const overtaken = mayBeBehind ? [null] : [];
  const [request, setRequest] = useState<Request>({ text, stage: "sure", options, isPrompt: false, overtaken });
  const next = advance(request, options, text, loading);
  if (next !== request) setRequest(next);
  if (text === "") return "sure";
  return next.stage === "sent" || next.stage === "loading" ? "awaited" : next.stage;
}

function advance(request: Request, options: Options, text: string, loading: boolean): Request {
  const isNewText = text !== request.text;
  const isNewList = options !== request.options;
  if (!isNewText && !isNewList && loading === (request.stage === "loading")) return request;

  const hasChanged = isNewList && !haveSameLabels(options, request.options);
  const isPrompt = text !== "" && !loading && (hasChanged ? isNewText : request.isPrompt);
  let { overtaken, stage } = request;
  if (isNewText) {
    overtaken =
      stage === "sure" ? overtaken.filter((each) => each !== "") : [...overtaken.slice(-MOST_OVERTAKEN), request.text];
    stage = "sent";
  }
  // The same labels in a new array may be an answer, or only the owner rendering again.
  const isAnswer = hasChanged || (isNewList && (isPrompt || options.every(matcher(text))));
  if (loading) stage = "loading";
  else if (isPrompt && isAnswer) stage = "sure";
  else if (stage === "loading")
    stage = overtaken.some((earlier) => earlier !== null && fitsBetter(earlier, text, options)) ? "unsure" : "sure";
  else if (stage === "sent" ? isAnswer : hasChanged) stage = overtaken.length > 0 ? "unsure" : "sure";
  return { text, stage, options, isPrompt, overtaken };
}

/** `loading` often ends with the first answer to come, whichever that is. Then the labels show it. */
function fitsBetter(earlier: string, text: string, options: Options): boolean {
  // A server may find "New York" for "nyc", and one label that holds the first letter shows nothing.
  const isChance = earlier.length === 1 && options.length === 1 && text.startsWith(earlier);
  return !isChance && options.every(matcher(earlier));
}

function haveSameLabels(a: Options, b: Options): boolean {
  return a.length === b.length && a.every(({ label }, index) => label === b[index]?.label);
}
