import { useState } from "react";
import { matcher } from "./match";
import type { Option } from "./types";

type Options = readonly Option<unknown>[];

/** "unsure" is for a list that has come since the text was typed, and may be the late answer to an earlier one. */
export type Answer = "awaited" | "unsure" | "sure";

/** The last text that the owner was given, and how far its answer has come. */
interface Request {
  text: string;
  stage: "sent" | "loading" | "unsure" | "sure";
  /** The list as last seen. */
  options: Options;
  /** Whether this owner filters within the keystroke, so that it is never behind, or has been seen not to. */
  pace: "unknown" | "prompt" | "late";
}

/**
 * Whether the options of an owner that filters them itself are those for `text`. A list does not say what it answers,
 * and `loading` may end with any request's answer. So only a list that comes with the keystroke is sure.
 */
export function useOwnerAnswer(options: Options, text: string, loading: boolean): Answer {
  const [request, setRequest] = useState<Request>({ text, stage: text ? "unsure" : "sure", options, pace: "unknown" });
  const next = advance(request, options, text, loading);
  if (next !== request) setRequest(next);
  return next.stage === "sent" || next.stage === "loading" ? "awaited" : next.stage;
}

function advance(request: Request, options: Options, text: string, loading: boolean): Request {
  const isNewText = text !== request.text;
  const isNewList = options !== request.options;
  if (!isNewText && !isNewList && loading === (request.stage === "loading")) return request;

  const hasChanged = isNewList && !haveSameLabels(options, request.options);
  let { pace } = request;
  // Once late, always late: such an owner's answer can fall into the render of the next keystroke.
  if (text !== "" && (loading || (isNewText ? !isNewList : hasChanged))) pace = "late";
  else if (pace === "unknown" && text !== "" && hasChanged) pace = "prompt";

  // The same labels in a new array may be an answer, or only the owner rendering again.
  const isAnswer = hasChanged || request.stage === "loading" || (isNewList && options.every(matcher(text)));
  const isUnasked = text === "" && request.text === "" && pace === "unknown";
  let stage = isNewText ? "sent" : request.stage;
  if (loading) stage = "loading";
  else if (pace === "prompt" || isUnasked) stage = "sure";
  else if (isAnswer) stage = "unsure";
  return { text, stage, options, pace };
}

function haveSameLabels(a: Options, b: Options): boolean {
  return a.length === b.length && a.every(({ label }, index) => label === b[index]?.label);
}
