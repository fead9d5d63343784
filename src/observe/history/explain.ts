import type { Input } from "../types";
import { becauseSeen, isEscape } from "./sightings";
import type { Change, Lane, Moment } from "./types";

export type Outcome = "opened" | "closed" | "stayed" | "refused";

/** What one moment did to one popup. */
export interface Explanation {
  outcome: Outcome;
  /** Such as "closed: Escape, and it was on top". */
  sentence: string;
  /** The sentence's two halves. */
  verdict: string;
  because: string;
  /** The popup's values, from the one before the moment. */
  values: number[];
  /** Each transition, with its own words. */
  steps: { change: Change; words: string }[];
  /** The last change that closed it. */
  closing: Change | undefined;
}

interface Scene {
  change: Change;
  input: Input;
  /** The other popup that the reason speaks of, or "it" if that is this one. */
  other: string;
  isEscape: boolean;
}

/** A new reason in the library fails to compile until it has its words here. */
const BECAUSE: Record<Exclude<Change["reason"], "seen">, (scene: Scene) => string> = {
  mount: () => "it was visible when it mounted",
  trigger: ({ input }) => `its trigger was ${input.type === "key" ? `pressed with ${input.detail}` : "clicked"}`,
  code: ({ change, input }) =>
    input.type === "panel" ? `you called ${input.detail} from this panel` : `code called ${callBehind(change)}`,
  prop: ({ change }) => `its owner set the open prop to ${change.to > 0}`,
  hover: () => "the pointer rested on its trigger",
  "hover-out": () => "the pointer moved away",
  focus: () => "its trigger got the focus",
  "focus-out": () => "the focus left it",
  typing: () => "text was typed in its field",
  "arrow-key": ({ change }) => `an arrow key led ${change.to > 0 ? "into" : "out of"} it`,
  "context-menu": () => "a context menu was asked for",
  outside: () => "the press began and ended outside it",
  escape: () => "Escape, and it was on top",
  "close-button": () => "its close button was pressed",
  pick: () => "an item was chosen",
  swipe: () => "it was swiped away",
  timeout: () => "its time ran out",
  shortcut: () => "its keyboard shortcut was pressed",
  parent: ({ change }) => `${change.via ?? "its parent"} closed, and took it along`,
  unmount: () => "it was unmounted while open",
  inside: ({ other }) => `the press began inside ${other}`,
  "released-inside": ({ other }) => `the press began outside, but ended inside ${other}`,
  mounted: () => "it mounted, already open, during this gesture",
  exempt: () => "the press touched a region marked data-ttl-exempt",
  scrollbar: () => "the press was on a scrollbar",
  shielded: ({ change }) => `the modal ${change.via ?? "above it"} shields it from presses`,
  covered: ({ change, isEscape }) =>
    `${change.via ?? "another popup"} was on top, and took the ${isEscape ? "Escape" : "press"}`,
  apart: () => "a toast outlasts every press and Escape",
  refused: ({ isEscape }) => `its ${isEscape ? "closeOnEscape" : "closeOnOutside"} is false`,
  handled: () => "something in the page used the Escape first",
  tick: () => "every gesture ends in one ttlDecr(1)",
  settle: () => "no gesture was under way, so it settled by itself",
};

function callBehind({ from, to }: Change): string {
  if (to === 2) return "makeVisible()";
  return from > 0 && to < from && from - to <= 2 ? `ttlDecr(${from - to})` : `setTtl(${to})`;
}

function because(change: Change, lane: Lane, moment: Moment, lanes: readonly Lane[]): string {
  if (change.reason === "seen") return becauseSeen(change, moment, lanes);
  const other = !change.via || change.via === lane.name ? "it" : change.via;
  // JavaScript can hand `show` and `close` a reason of its own.
  const words = Object.hasOwn(BECAUSE, change.reason) ? BECAUSE[change.reason] : () => `“${change.reason}”`;
  return words({ change, input: moment.input, other, isEscape: isEscape(moment) });
}

function crosses({ from, to, reason }: Change): boolean {
  return from > 0 !== to > 0 || reason === "mount";
}

/** The arithmetic behind a transition, for those who want to follow the counter. */
function mechanism(change: Change): string {
  const { from, to, reason, refused } = change;
  if (refused) return "Asked of its owner by onOpenChange. The open prop has not changed, so the ttl has not.";
  if (reason === "mount") return "A popup that starts visible starts at 1.";
  if (reason === "tick") return "The tick: every gesture ends in one ttlDecr(1).";
  if (reason === "settle") return "With no gesture under way, it settles by itself.";
  if (reason === "outside" || reason === "escape") return "Nothing renewed it, so the tick took its last point.";
  if (to === 2) return from > 0 ? "Renewed, so that it outlives the tick." : "makeVisible() sets 2.";
  return from - to === 2 ? "ttlDecr(2) closes it at once." : `Changed by ${callBehind(change)}.`;
}

/** Null if the moment did nothing to this popup. `lanes` gives the names of the others. */
export function explain(moment: Moment, lane: Lane, lanes: readonly Lane[] = []): Explanation | null {
  const own = moment.changes.filter((change) => change.lane === lane.id);
  const [first] = own;
  if (!first) return null;
  const decisive = own.findLast(crosses) ?? first;
  const why = because(decisive, lane, moment, lanes);
  const opens = decisive.to > 0;
  const outcome = decisive.refused ? "refused" : !crosses(decisive) ? "stayed" : opens ? "opened" : "closed";
  const closing = own.findLast(({ from, to, refused }) => from > 0 && to <= 0 && !refused);
  const hasReopened = opens && closing?.reason === "seen";
  const [verdict, reason] = decisive.refused
    ? [opens ? "stayed closed" : "stayed", `it asked to ${opens ? "open" : "close"} (${why}), but its owner refused`]
    : [hasReopened ? "closed and reopened" : outcome, why];
  const made = own.filter(({ refused, from, to }) => !refused && from !== to);
  const wordsFor = (change: Change): string =>
    change.reason === "seen" ? because(change, lane, moment, lanes) : mechanism(change);
  return {
    outcome,
    sentence: `${verdict}: ${reason}`,
    verdict,
    because: reason,
    values: [first.from, ...made.map(({ to }) => to)],
    steps: own.map((change) => ({ change, words: wordsFor(change) })),
    closing,
  };
}

const VERBS: Record<Input["type"], string> = {
  click: "Click",
  "right-click": "Right-click",
  drag: "Drag",
  key: "Key",
  type: "Type",
  hover: "Hover",
  leave: "Leave",
  focus: "Focus",
  scroll: "Scroll",
  panel: "Panel",
  code: "Code",
  mount: "Mount",
};

export function verbOf({ type }: Input): string {
  return VERBS[type];
}

/** Such as "Click Edit" or "Escape". */
export function describeInput(input: Input): string {
  return input.type === "key" || input.type === "panel" ? input.detail : `${verbOf(input)} ${input.detail}`.trim();
}

/** With a true minus sign. */
export function showTtl(value: number): string {
  return String(value).replace("-", "−");
}
