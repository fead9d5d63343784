import type { Snapshot } from "../../src/addon/messages";
import type { Change, Input, Lane, Moment } from "../../src/observe";

// Snapshots for the panel's stories, as the preview would send them.

export function lane(id: number, name: string, more: Partial<Lane> = {}): Lane {
  return { id, name, kind: "popup", parent: null, ttl: 0, mounted: true, ...more };
}

export function opens(lane: number, reason: Change["reason"] = "trigger"): Change[] {
  return [
    { lane, from: 0, to: 2, reason },
    { lane, from: 2, to: 1, reason: reason === "trigger" ? "tick" : "settle" },
  ];
}

export function stays(lane: number, reason: Change["reason"], via: string): Change[] {
  return [
    { lane, from: 1, to: 2, reason, via },
    { lane, from: 2, to: 1, reason: "tick" },
  ];
}

export function moments(...rows: [Input["type"], string, Change[], step?: string][]): Moment[] {
  return rows.map(([type, detail, changes, step], at) => ({
    id: at + 1,
    input: { type, detail },
    changes,
    ...(step && { step }),
  }));
}

export const EMPTY: Snapshot = {
  storyId: "example",
  run: "1",
  playing: false,
  lanes: [],
  unlisted: 0,
  moments: [],
  forgotten: 0,
  recording: null,
  migration: null,
};

export const DROPDOWN_IN_MODAL: Snapshot = {
  ...EMPTY,
  lanes: [
    lane(1, "Edit weapon", { kind: "modal", ttl: 1 }),
    lane(2, "Element", { parent: 1 }),
    lane(3, "Adds damage to each hit", { parent: 1, kind: "tooltip", ttl: -1 }),
  ],
  moments: moments(
    ["click", "Edit", opens(1), "Open both"],
    ["hover", "Adds damage to each hit", opens(3, "hover"), "Open both"],
    [
      "click",
      "Element",
      [{ lane: 3, from: 1, to: -1, reason: "trigger" }, ...stays(1, "inside", "Edit weapon"), ...opens(2)],
      "Open both",
    ],
    ["key", "Escape", [...stays(1, "covered", "Element"), { lane: 2, from: 1, to: 0, reason: "escape" }], "Close one"],
  ),
};
