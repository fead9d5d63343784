import type { Step } from "../audit/results/report";
import type { CheckId } from "../checks/list";
import type { Timeline } from "../observe";

// All that the two sides of the addon share.

export const ADDON_ID = "ttl-workbench";
export const PANEL_ID = `${ADDON_ID}/panel`;
export const PARAMETER = "ttl";

export const EVENTS = {
  /** Preview to manager: an `Update` as JSON, because the channel would turn a label that looks like a date into one. */
  snapshot: `${ADDON_ID}/snapshot`,
  /** Preview to manager: a `RecordingMessage` as JSON. */
  recording: `${ADDON_ID}/recording`,
  /** Preview to manager: a story has been mounted, and has heard none of the earlier commands. */
  started: `${ADDON_ID}/started`,
  /** Preview to manager: how a "show" went, as a sentence in JSON. */
  shown: `${ADDON_ID}/shown`,
  /** Manager to preview: a `Command`. */
  command: `${ADDON_ID}/command`,
} as const;

/** Each playback speed, with its pause before a gesture in milliseconds. */
export const SPEEDS = { full: 0, brisk: 400, slow: 1000, slowest: 2500 } as const;
export type Speed = keyof typeof SPEEDS;

/** The toolbar's settings. As Storybook globals they survive a reload and travel in a link. */
export interface Settings {
  ttlBadges: boolean;
  ttlSpeed: Speed;
}

export function settingsOf({ ttlBadges, ttlSpeed }: Record<string, unknown>): Settings {
  const known = typeof ttlSpeed === "string" && Object.hasOwn(SPEEDS, ttlSpeed);
  return { ttlBadges: ttlBadges === true || ttlBadges === "true", ttlSpeed: known ? (ttlSpeed as Speed) : "full" };
}

/** A file's entry in the output of `ts-ratchet status --json`. */
export interface RatchetFile {
  path: string;
  level: "A" | "B" | "C" | "D";
  nocheck: boolean;
  errors: number;
  targetErrors: number;
}

/** `file` is null if the report has none for the story's component. */
export type Migration = { file: RatchetFile | null } | { problem: string };

export interface Recording {
  active: boolean;
  gestures: number;
  code: string;
}

export interface RecordingMessage {
  storyId: string;
  recording: Recording;
}

/** All that the panel shows. The preview keeps it, so a panel that opens late has missed nothing. */
export interface Snapshot extends Timeline {
  storyId: string;
  /** Changes whenever the history starts again. */
  run: string;
  playing: boolean;
  recording: Recording | null;
  migration: Migration | null;
}

/** A snapshot whose `moments` are only those that are new or have changed since the last update. */
export interface Update extends Snapshot {
  /** The ids of all the moments. */
  order: number[];
}

/** A finding of the audit, to be played in the canvas. */
export interface Showing {
  route: Step[];
  isAfterPlay?: true | undefined;
  check: CheckId;
  /** Another popup that takes part. */
  company?: { as: "child" | "sibling"; step: Step } | undefined;
}

export type Call = "makeVisible()" | "ttlDecr(1)" | "ttlDecr(2)";

export type Command =
  /** Updates are sent from "publish" until "pause". The first has every moment. */
  | { type: "publish" | "pause" | "clear" | "record" | "stop" | "discard" }
  /** A `Showing`, as JSON. */
  | { type: "show"; json: string }
  | { type: "settings"; settings: Settings }
  | { type: "outline"; lane: number | null }
  | { type: "call"; lane: number; call: Call };

/** The name of the function through which the preview calls the page's listeners and timers. */
export const CALLBACK_FRAME = "ttlWorkbenchCallback";

/** Keys on `globalThis`, for `Symbol.for`, through which tools outside the addon reach its preview side. */
export const HOOKS = {
  /** The addon supplies it, and the testing kit awaits it before each gesture. */
  beforeGesture: "ttl-workbench.beforeGesture",
  /** The addon supplies it: a function that returns the current `Snapshot`. */
  snapshot: "ttl-workbench.snapshot",
  /** A tool may supply it. The addon awaits it before each gesture and, with the step's name, after each named step. */
  checkpoint: "ttl-workbench.checkpoint",
} as const;
