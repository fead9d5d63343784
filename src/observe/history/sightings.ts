import type { Place } from "../types";
import type { Change, Lane, Moment } from "./types";

// The words for another library's popup, which gives no reasons. They say only what was seen.

const PLACES: Record<Place, string> = {
  inside: "inside it",
  child: "in a popup that opened from it",
  trigger: "on its trigger",
  outside: "outside it",
};

const EVENTS: Record<string, string> = {
  blur: "a focus change (blur)",
  focus: "a focus change (focus)",
  focusout: "a focus change (focusout)",
  focusin: "a focus change (focusin)",
  pointermove: "a move of the pointer",
  wheel: "a scroll",
};

export function isEscape({ input }: Pick<Moment, "input">): boolean {
  return input.type === "key" && input.detail === "Escape";
}

/** Such as "the press was outside it, on pointerdown". */
export function becauseSeen(change: Change, moment: Moment, lanes: readonly Lane[]): string {
  if (change.from === change.to) return whyStayed(change, moment, lanes);
  return [whatHappened(change, moment), when(change)].filter(Boolean).join(", ");
}

function whatHappened({ sighting, to }: Change, { input }: Moment): string {
  if (sighting?.press) return whereWas(sighting.press);
  switch (input.type) {
    case "click":
    case "drag":
    case "right-click":
      return `${input.detail} was pressed`;
    case "key":
      return input.detail;
    case "type":
      return "text was typed";
    case "hover":
      return "the pointer came on to its trigger";
    case "leave":
      return "the pointer moved away";
    case "focus":
      return to > 0 ? "the focus moved" : `the focus left ${input.detail || "it"}`;
    case "scroll":
      return "the wheel turned";
    default:
      return "no gesture was under way, so a timer or other code did it";
  }
}

function whereWas({ began, ended = began }: NonNullable<NonNullable<Change["sighting"]>["press"]>): string {
  if (began === ended) return `the press was ${PLACES[began]}`;
  return `the press began ${PLACES[began]} and ended ${PLACES[ended]}`;
}

function when({ sighting, culprit }: Change): string | undefined {
  if (!sighting?.event) return undefined;
  if (sighting.event === "pointermove") return sighting.isLate ? "after a delay" : undefined;
  const name = (event: string): string => EVENTS[event] ?? event;
  if (culprit?.event === "timer") return `by a timer after ${name(sighting.event)}`;
  if (culprit?.event) return `on ${name(culprit.event)}`;
  return sighting.isLate ? `by a timer or other late work after ${name(sighting.event)}` : `on ${name(sighting.event)}`;
}

function whyStayed({ sighting, lane }: Change, moment: Moment, lanes: readonly Lane[]): string {
  if (sighting?.press) return whereWas(sighting.press);
  if (sighting?.needsRealKey)
    return "this Escape was simulated, and the browser closes its own popups only on a real one";
  const closed = moment.changes.find((other) => other.lane !== lane && other.from > 0 && other.to <= 0);
  const other = lanes.find(({ id }) => id === closed?.lane);
  return other ? `${other.name} took the Escape` : "it did not answer Escape";
}
