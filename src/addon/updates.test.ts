import { expect, test } from "vitest";
import type { Moment } from "../observe";
import { applyUpdate } from "./manager/updates";
import type { Snapshot, Update } from "./messages";
import { Updates } from "./preview/updates";

const moment = (id: number): Moment => ({ id, input: { type: "key", detail: "Escape" }, changes: [] });
const FACTS = { storyId: "a", playing: false, recording: null, migration: null, lanes: [], unlisted: 0, forgotten: 0 };
const snapshotOf = (moments: Moment[], run = "1"): Snapshot => ({ ...FACTS, run, moments });
const overTheChannel = (update: Update) => JSON.parse(JSON.stringify(update)) as Update;

test("an update has only the moments that are new or changed, and the panel still gets them all in order", () => {
  const updates = new Updates();
  const [dropped, same, changed, late] = [moment(1), moment(2), moment(3), moment(4)];
  const first = applyUpdate(undefined, overTheChannel(updates.next(snapshotOf([dropped, same, changed]))));

  changed.changes.push({ lane: 1, from: 1, to: 0, reason: "seen" });
  const snapshot = snapshotOf([same, late, changed]);
  const update = overTheChannel(updates.next(snapshot));
  expect(update.moments).toEqual([late, changed]);
  const second = applyUpdate(first, update);
  expect(second).toEqual(snapshot);
  expect(second?.moments[0]).toBe(first?.moments[1]);
});

test("a new run is sent whole, although its moments look the same", () => {
  const updates = new Updates();
  updates.next(snapshotOf([moment(1)]));
  expect(applyUpdate(undefined, updates.next(snapshotOf([moment(1)], "2")))).toEqual(snapshotOf([moment(1)], "2"));
});

test("a panel that missed an update, or has another run's, does not guess", () => {
  const updates = new Updates();
  updates.next(snapshotOf([moment(1)]));
  const update = updates.next(snapshotOf([moment(1), moment(2)]));
  expect(applyUpdate(undefined, update)).toBeUndefined();
  expect(applyUpdate(snapshotOf([moment(1)], "another"), update)).toBeUndefined();
});
