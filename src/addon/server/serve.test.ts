import { EventEmitter } from "node:events";
import path from "node:path";
import { expect, test } from "vitest";
import { AUDIT_EVENTS, type AuditNews } from "../audit-messages";
import { KEY_TAG, noteEdit, serveAudits } from "./serve";

const key = /content="(.*)"/.exec(KEY_TAG)![1];
const PATIENCE = { timeout: 30_000 };

function serve() {
  const channel = new EventEmitter();
  serveAudits(channel, path.join(import.meta.dirname, "fixtures/command.mjs"), { host: "0.0.0.0", port: 6006 });
  let news: AuditNews;
  channel.on(AUDIT_EVENTS.news, (json) => (news = JSON.parse(json)));
  const ask = (request: object) => channel.emit(AUDIT_EVENTS.request, JSON.stringify({ key, ...request }));
  const state = () => (ask({ type: "tell" }), news);
  const ended = () =>
    expect
      .poll(() => state().run?.state, PATIENCE)
      .not.toBe("running")
      .then(state);
  return { ask, state, ended };
}

test("a run is of the server's own address, keeps earlier results, and an edit dates them", async () => {
  const { ask, state, ended } = serve();
  ask({ type: "run", storyIds: ["a"], url: "elsewhere" });
  await ended();
  noteEdit();
  ask({ type: "run", storyIds: ["--allow-writes"] });
  expect((await ended()).run).toMatchObject({ state: "finished", total: 1 });
  expect(state()).toMatchObject({
    edits: 1,
    results: { a: { edits: 0, story: { link: "http://127.0.0.1:6006" } }, "--allow-writes": { edits: 1 } },
  });
});

test.each([{ key: "guess" }, { key: undefined }, { storyIds: "a" }, { storyIds: [1] }, { storyIds: [] }])(
  "%j starts no run",
  (request) => {
    const { ask, state } = serve();
    ask({ type: "run", ...request });
    expect(state().run).toBeNull();
  },
);

test("a stopped run keeps what it has finished", async () => {
  const { ask, state, ended } = serve();
  ask({ type: "run", storyIds: ["a", "hangs"] });
  await expect.poll(() => state().run?.done, PATIENCE).toEqual(["a"]);
  ask({ type: "stop" });
  const { run, results } = await ended();
  expect([run?.state, Object.keys(results)]).toEqual(["stopped", ["a"]]);
});

test("a run that cannot go on says why", async () => {
  const { ask, ended } = serve();
  ask({ type: "run", storyIds: ["a", "breaks"] });
  expect((await ended()).run).toMatchObject({ state: "failed", problem: "Install playwright-core." });
});

test("more stories than a command can name fail the run, and not the server", async () => {
  const { ask, ended } = serve();
  ask({ type: "run", storyIds: ["a".repeat(3_000_000)] });
  expect((await ended()).run).toMatchObject({ state: "failed", problem: expect.stringContaining("fewer stories") });
});
