import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { ensureBrowser } from "../../../scripts/browser";
import { STEP_IDS } from "../../../src/checks/rules";
import { severityOf } from "../../../src/checks/guide";
import { testFolder } from "../../support/folder";
import { run, start } from "./fixtures/command";
import { startSite } from "./fixtures/site";

let site;
beforeAll(async () => {
  process.env.CHROMIUM_PATH = await ensureBrowser("chromium");
  site = await startSite();
});
afterAll(() => site.close());
beforeEach(() => void (site.heard.length = 0));

async function audit(...args) {
  const cwd = testFolder();
  const result = await run(["audit", site.url, ...args, "--json", "report.json"], { cwd });
  const { stories } = JSON.parse(readFileSync(path.join(cwd, "report.json"), "utf8"));
  return {
    ...result,
    cwd,
    stories,
    byName: (read) => Object.fromEntries(stories.map((story) => [story.name, read(story)])),
  };
}

const faultsOf = ({ popups }) =>
  popups.flatMap(({ checks }) => checks.filter(({ status, severity }) => status === "failed" && severity === "fault"));
const listOf = ({ popups }) =>
  popups.map(({ kind, name, parent }) => `${kind} ${name}${parent ? ` in ${parent}` : ""}`);

test("sound popups are found, nested ones too, and have no fault", async () => {
  const { code, stories, byName } = await audit("sound");
  expect(byName(listOf)).toEqual({
    popover: ["popover Notes", "popover Colour in Notes"],
    modal: ["modal Edit"],
    menu: ["menu Sort"],
    tooltip: ["tooltip Saves the draft"],
    native: ["popover Help", "modal Rename"],
    "paused-by-storybook": ["modal Terms"],
  });
  expect(stories.flatMap(faultsOf)).toEqual([]);
  const passed = stories.flatMap(({ popups }) =>
    popups.flatMap(({ checks }) => checks.filter(({ status }) => status === "passed")),
  );
  expect(passed.map(({ id }) => id)).toEqual(expect.arrayContaining(FAULTS));
  expect(code).toBe(0);
});

const FAULTS = STEP_IDS.filter((id) => ["modal", "popover"].some((kind) => severityOf(id, kind) === "fault"));

test("each flaw is reported as that fault and no other, with pictures", async () => {
  const { code, stories, byName, stdout } = await audit("flawed");
  expect(byName((story) => faultsOf(story).map(({ id }) => id))).toEqual(
    Object.fromEntries(FAULTS.map((id) => [id, [id]])),
  );
  const { pictures, detail } = faultsOf(stories.find(({ name }) => name === "clean-up"))[0];
  expect(detail).toMatch(/<body> still has overflow.*after a press on its close button/);
  expect(pictures.before.jpeg).not.toBe(pictures.after.jpeg);
  expect(stdout).toContain("The popover “Notes”: Escape does not close it [escape]");
  expect(code).toBe(1);
});

test("popups that nothing declares are found, and what is no popup is not", async () => {
  const cwd = testFolder();
  const skips = path.join(cwd, "skips.json");
  writeFileSync(skips, JSON.stringify([{ check: STEP_IDS.slice(1), reason: "Only the finding is tested" }]));
  const { byName, stories } = await audit("hidden", "none", "--skips", skips);
  expect(byName(listOf)).toEqual({
    "slotted-text": ["popover Open the list"],
    "tiny-div": ["popover Tiny"],
    "below-a-hint": ["popover Size"],
    typing: ["combobox Fruit"],
    "styles-alone": ["tooltip Running low"],
    "behind-a-tab": ["popover Notes"],
    "right-click": ["context-menu A file"],
    lazy: ["popover Load"],
    accordion: [],
    toasts: [],
    pinned: ["popover Pinned"],
  });
  expect(byName(({ popups }) => popups[0]?.steps)).toMatchObject({
    typing: ["Click the combobox “Fruit”, and type “a”."],
    "behind-a-tab": ["Click the tab “Advanced”.", "Click the button “Notes”."],
  });
  expect(stories.at(-1).popups[0].checks).toEqual([
    { id: "opens", status: "not run", severity: "fault", detail: "it is held open" },
  ]);
});

test("a story that hangs, throws or leaves costs only itself, and nothing is sent", async () => {
  const { code, byName, stories } = await audit("wild", "--timeout", "6", "--offline");
  expect(byName(({ status, detail }) => [status, detail])).toEqual({
    hangs: ["timed out", "It did not answer for 6 seconds."],
    throws: ["not loaded", "No such <thing>"],
    "never-starts": ["not loaded", "Storybook did not start: Uncaught Error: No preview"],
    leaves: ["audited", undefined],
    sends: ["audited", undefined],
  });
  expect(stories.flatMap(listOf)).toEqual(["menu Sort"]);
  expect(site.heard).toEqual([]);
  expect(code).toBe(0);
});

test("other origins are read unless it is offline, and written only if that is allowed", async () => {
  await audit("wild--sends");
  expect(new Set(site.heard.splice(0))).toEqual(new Set(["OTHER /data", "OTHER /redirected"]));
  await audit("wild--sends", "--allow-writes");
  expect(site.heard).toEqual(expect.arrayContaining(["POST /data", "SOCKET /socket"]));
});

test("a story's own skips are shown with their reasons", async () => {
  const { code, stories } = await audit("skipped");
  expect(stories[0]).toMatchObject({ status: "skipped", detail: "It is a sketch", popups: [] });
  const escape = stories[1].popups[0].checks.find(({ id }) => id === "escape");
  expect(escape).toMatchObject({ status: "not run", detail: "skipped: It must be answered" });
  expect(code).toBe(0);
});

test("shards merge into the report of one whole run", async () => {
  const filters = ["flawed--escape", "sound--tooltip", "none--pinned", "--no-pictures"];
  const [whole, first, second] = await Promise.all(
    [[], ["--shard", "1/2"], ["--shard", "2/2"]].map((part) => audit(...filters, ...part)),
  );
  const reports = [second, first].map(({ cwd }) => path.join(cwd, "report.json"));
  const merged = await run(["merge", ...reports, "--json", "merged.json"], { cwd: whole.cwd });
  expect(readFileSync(path.join(whole.cwd, "merged.json"), "utf8")).toBe(
    readFileSync(path.join(whole.cwd, "report.json"), "utf8"),
  );
  expect(merged.code).toBe(1);
});

test("a plain page is searched only within the selector", async () => {
  const cwd = testFolder();
  const tip = (name) => `<button popovertarget="${name}">${name}</button><p id="${name}" popover>About ${name}</p>`;
  writeFileSync(
    path.join(cwd, "a page.html"),
    `<!doctype html><nav>${tip("Site")}</nav><main>${tip("Example")}</main>`,
  );
  await run(["audit", "a page.html", "--page", "--within", "main", "--json", "report.json"], { cwd });
  expect(JSON.parse(readFileSync(path.join(cwd, "report.json"), "utf8")).stories.flatMap(listOf)).toEqual([
    "popover Example",
  ]);
  const missing = await run(["audit", "a page.html", "--page", "--within", "#nope"], { cwd });
  expect(missing).toMatchObject({ code: 2, stdout: expect.stringContaining("Nothing on screen matches #nope") });
});

test("it exits with 2 if no story loads", async () => {
  expect(await audit("wild--throws")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("No story could be loaded."),
  });
});

test.each(["SIGINT", "SIGTERM"])("%s leaves no browser behind, and no report", async (signal) => {
  const cwd = testFolder();
  const { child, output, ended } = start(["audit", site.url, "none--pinned", "wild--hangs", "--json", "report.json"], {
    cwd,
  });
  await vi.waitFor(() => expect(output.stderr).toContain("[1/2]"), { timeout: 60_000 });
  const processes = () =>
    execFileSync("ps", ["-A", "-o", "ppid=,pgid=,stat="], { encoding: "utf8" })
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/\s+/));
  const [, group] = processes().find(([parent]) => Number(parent) === child.pid);
  child.kill(signal);
  expect((await ended).code).toBeGreaterThan(1);
  const alive = () => processes().filter(([, own, state]) => own === group && !state.startsWith("Z"));
  await vi.waitFor(() => expect(alive()).toEqual([]), { timeout: 10_000 });
  expect(existsSync(path.join(cwd, "report.json"))).toBe(false);
});
