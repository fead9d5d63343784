import type { Gesture, Ttl, TtlReason } from "ttl-workbench";
import { expect, test } from "vitest";
import { CHANGE_LIMIT, History, MOMENT_LIMIT } from "./history";
import { IDLE_LANE_LIMIT, type PopupFacts } from "./lanes";

/** A page of popups, and the history that watches it. */
function watch() {
  const popups = new Map<string, PopupFacts>();
  let lookUps = 0;
  const history = new History({
    popups: () => (lookUps++, [...popups.values()]),
    inputFor: ({ gesture }) => ({ type: gesture ? "click" : "code", detail: "" }),
    stepAt: () => undefined,
  });
  const send = (type: "transition" | "request", id: string, to: Ttl, reason: TtlReason, gesture?: number) => {
    const popup = popups.get(id)!;
    const { name, parent, ttl: from } = popup;
    if (type === "transition") popup.ttl = to;
    const press: Gesture | null = gesture ? { id: gesture, type: "press" } : null;
    history.hear({ type, transition: { popup: id, name, parent, from, to, reason, gesture: press } });
  };
  return {
    history,
    lookUps: () => lookUps,
    mount: (id: string, more: Partial<PopupFacts> = {}) => {
      popups.set(id, { id, name: id, kind: "popup", parent: null, ttl: 0, ...more });
      history.hear({ type: "mount", popup: id });
    },
    unmount: (id: string) => {
      popups.delete(id);
      history.hear({ type: "unmount", popup: id });
    },
    change: send.bind(null, "transition"),
    ask: send.bind(null, "request"),
    columns: () =>
      history
        .read()
        .moments.map(({ changes }) => changes.map((c) => `${c.lane}:${c.to}${c.refused ? "?" : ""}`).join(" ")),
  };
}

test("a gesture is one column however long it takes, and code makes one for each task", () => {
  const { history, mount, change, columns } = watch();
  mount("a");
  mount("b");
  change("a", 2, "trigger", 1);
  history.endRun();
  change("a", 1, "tick", 1);
  history.endRun();
  change("b", 2, "code");
  change("a", -1, "code");
  history.endRun();
  change("b", 1, "settle");
  expect(columns()).toEqual(["1:2 1:1", "2:2 1:-1 2:1"]);
});

test("a request stands as refused until its owner makes the change, even much later", () => {
  const { history, mount, change, ask, columns } = watch();
  mount("a");
  ask("a", 2, "arrow-key");
  history.endRun();
  expect(columns()).toEqual(["1:2?"]);
  change("a", 2, "arrow-key");
  change("a", 1, "settle");
  history.endRun();
  ask("a", 0, "outside", 1);
  history.endRun();
  change("a", -1, "prop");
  expect(columns()).toEqual(["1:2 1:1", "1:0?", "1:-1"]);
});

test("a popup that starts visible is noted once, though Strict Mode mounts it twice", () => {
  const { mount, unmount, change, columns } = watch();
  mount("a", { ttl: 1 });
  unmount("a");
  mount("a", { ttl: 1 });
  change("a", 0, "outside", 1);
  expect(columns()).toEqual(["1:1", "1:0"]);
});

test("lanes are in tree order though children mount first, and twins that come back keep theirs", () => {
  const { history, mount, unmount, change } = watch();
  const lanes = () => history.read().lanes.map(({ id, name, mounted }) => `${id} ${name}${mounted ? "" : " gone"}`);
  const twin = { name: "More", parent: "modal" };
  mount("x1", twin);
  mount("modal");
  mount("other");
  mount("x2", twin);
  change("x1", 2, "trigger", 1);
  change("x1", 0, "pick", 1);
  expect(lanes()).toEqual(["1 modal", "2 More", "4 More", "3 other"]);
  unmount("x1");
  unmount("x2");
  expect(lanes()).toEqual(["1 modal", "2 More gone", "3 other"]);
  mount("y1", twin);
  mount("y2", twin);
  expect(lanes()).toEqual(["1 modal", "2 More", "5 More", "3 other"]);
});

test("a thousand popups cost one look-up, and an idle one beyond the limit gets its lane on opening", async () => {
  const { history, mount, change, lookUps } = watch();
  history.read();
  for (let n = 0; n < 1000; n++) mount(`p${n}`);
  await Promise.resolve();
  change("p900", 2, "trigger", 1);
  expect(lookUps()).toBe(2);
  const { lanes, unlisted } = history.read();
  expect(lanes.at(-1)).toMatchObject({ name: "p900", ttl: 2 });
  expect([lanes.length, unlisted]).toEqual([IDLE_LANE_LIMIT + 1, 999 - IDLE_LANE_LIMIT]);
});

test("history is bounded: in moments, in one moment's changes, and in lanes", () => {
  const { history, mount, unmount, change } = watch();
  for (let n = 1; n <= MOMENT_LIMIT + 30; n++) {
    mount(`p${n}`);
    change(`p${n}`, 2, "trigger", n);
    change(`p${n}`, 0, "pick", n);
    unmount(`p${n}`);
  }
  const { moments, forgotten, lanes } = history.read();
  expect([moments.length, moments[0]?.id, forgotten, lanes.length]).toEqual([MOMENT_LIMIT, 31, 30, MOMENT_LIMIT]);

  history.clear();
  mount("loop");
  for (let n = 0; n <= CHANGE_LIMIT; n++) change("loop", n % 2 ? 0 : 2, "code");
  expect(history.read().moments.map(({ changes }) => changes.length)).toEqual([CHANGE_LIMIT, 1]);
});
