import type { PopupKind, Ttl, TtlReason } from "ttl-workbench";

// All that the two sides of the addon share.

export const ADDON_ID = "ttl-workbench";
export const PANEL_ID = `${ADDON_ID}/panel`;
export const PARAMETER = "ttl";

export const EVENTS = {
  /** Preview to manager: a `Snapshot` as JSON, because the channel would turn a label that looks like a date into one. */
  snapshot: `${ADDON_ID}/snapshot`,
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

/** One popup's row. A popup that unmounts and mounts again, as a modal's content does, keeps its lane. */
export interface Lane {
  id: number;
  name: string;
  kind: PopupKind;
  parent: number | null;
  ttl: Ttl;
  mounted: boolean;
}

export interface Change {
  lane: number;
  from: Ttl;
  to: Ttl;
  /** "mount" is a popup that was visible from the start. */
  reason: TtlReason | "mount";
  via?: string;
  /** A controlled popup asked for this change, and its owner has not made it. */
  refused?: true;
}

/** What set a moment off. */
export interface Input {
  type: "click" | "right-click" | "drag" | "key" | "hover" | "leave" | "panel" | "code" | "mount";
  /** The element's label, the key, or the call that the panel made. */
  detail: string;
}

/** One column of the timeline: a gesture or, where there was none, one run of changes. */
export interface Moment {
  /** Counts from 1 within a story. */
  id: number;
  input: Input;
  /** The play function's named step. */
  step?: string;
  changes: Change[];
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

/** All that the panel shows. The preview keeps it, so a panel that opens late has missed nothing. */
export interface Snapshot {
  storyId: string;
  /** Changes whenever the history starts again. */
  run: string;
  playing: boolean;
  /** In tree order: each lane is followed by its descendants. */
  lanes: Lane[];
  /** How many closed popups with no history were left out of `lanes`. */
  unlisted: number;
  moments: Moment[];
  /** How many of the oldest moments were forgotten. */
  forgotten: number;
  recording: Recording | null;
  migration: Migration | null;
}

export type Call = "makeVisible()" | "ttlDecr(1)" | "ttlDecr(2)";

export type Command =
  | { type: "publish" | "clear" | "record" | "stop" | "discard" }
  | { type: "outline"; lane: number | null }
  | { type: "call"; lane: number; call: Call };

/** Keys on `globalThis`, for `Symbol.for`, through which tools outside the addon reach its preview side. */
export const HOOKS = {
  /** The addon supplies it, and the testing kit awaits it before each gesture. */
  beforeGesture: "ttl-workbench.beforeGesture",
  /** The addon supplies it: a function that returns the current `Snapshot`. */
  snapshot: "ttl-workbench.snapshot",
  /** A tool may supply it. The addon awaits it before each gesture and, with the step's name, after each named step. */
  checkpoint: "ttl-workbench.checkpoint",
} as const;
