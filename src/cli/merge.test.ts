import { lstatSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { JSDOM } from "jsdom";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { main } from "./main";
import { testFolder } from "../../tests/support/folder";

const MARKUP = '<img src=x onerror=alert(1)> & "]]>"\u0007\n::error::x';
const failed = (id, severity = "fault") => ({ id, status: "failed", severity, detail: "It stayed" });
const passed = (id) => ({ id, status: "passed", severity: "fault" });
const story = (id, checks, more) => ({
  id,
  title: "Menus",
  name: id,
  file: "src/a,b.stories.tsx",
  status: "audited",
  popups: [{ name: "Sort", kind: "menu", steps: ["Click Sort."], checks }],
  ...more,
});

let folder;
let said;
beforeEach(() => {
  folder = testFolder();
  said = [];
  vi.stubEnv("GITHUB_ACTIONS", "");
  const spies = ["log", "error"].map((level) =>
    vi.spyOn(console, level).mockImplementation((line) => said.push(String(line))),
  );
  onTestFinished(() => (spies.forEach((spy) => spy.mockRestore()), void vi.unstubAllEnvs()));
});

const at = (name) => path.join(folder, name);
const read = (name) => readFileSync(at(name), "utf8");
function write(name, value) {
  writeFileSync(at(name), typeof value === "string" || Buffer.isBuffer(value) ? value : JSON.stringify(value));
  return at(name);
}
const merge = (stories, ...args) =>
  main(["merge", write("in.json", { version: 1, link: "http://localhost:6006", stories }), ...args]);

test("advice fails a run only when it is asked to", async () => {
  const stories = [story("a", [failed("drag-in", "advice")])];
  expect([await merge(stories), await merge(stories, "--fail-on-advice")]).toEqual([0, 1]);
});

test("with a baseline, only a new fault fails", async () => {
  const baseline = ["--baseline", at("baseline.json")];
  expect(await merge([story("a", [failed("escape")])], ...baseline, "--update-baseline")).toBe(0);
  expect(JSON.parse(read("baseline.json"))).toEqual({
    version: 1,
    accepted: [{ story: "a", popup: "Sort", check: "escape" }],
  });
  expect(await merge([story("a", [failed("escape")])], ...baseline)).toBe(0);
  expect(await merge([story("a", [failed("escape"), failed("outside")])], ...baseline)).toBe(1);
  expect(await merge([story("b", [failed("escape")])], ...baseline)).toBe(1);
});

const entry = (id, more) => ({ story: id, popup: "Sort", check: "escape", ...more });

test("an update drops an entry only when its check has passed", async () => {
  const kept = ["elsewhere", "hung", "dead", "unjudged"].map((id) => entry(id));
  kept.push(entry("phone", { mode: "phone" }), entry("still", { note: "Ticket 7" }));
  const file = write("baseline.json", { version: 1, accepted: [entry("mended"), ...kept] });
  const stories = [
    story("mended", [passed("escape")]),
    story("hung", [], { status: "timed out" }),
    story("dead", [], { popups: [] }),
    story("unjudged", [{ ...passed("escape"), status: "not run", detail: "It did not open" }]),
    story("phone", [passed("escape")]),
    story("still", [failed("escape")]),
  ];
  await merge(stories, "--baseline", file, "--update-baseline");
  const { accepted } = JSON.parse(read("baseline.json"));
  expect(new Set(accepted)).toEqual(new Set([...kept, { story: "hung", status: "timed out" }]));
});

test("an update keeps comments and strange keys, and writes through a link", async () => {
  const text = `{\n  // Ours\n  "owner": "design",\n  "version": 1,\n  "accepted": [\n    // Until May\n    ${JSON.stringify(entry("a"))}\n  ]\n}\n`;
  symlinkSync(write("real.json", text), at("link.json"));
  await merge([story("a", [failed("escape"), failed("outside")])], "--baseline", at("link.json"), "--update-baseline");
  expect(lstatSync(at("link.json")).isSymbolicLink()).toBe(true);
  for (const part of ["// Ours", '"owner": "design"', "// Until May", '"outside"'])
    expect(read("real.json")).toContain(part);
});

test("an entry survives a change of its trigger's text, unless that leaves a doubt", async () => {
  const baseline = ["--baseline", write("baseline.json", { version: 1, accepted: [entry("a", { popup: "Order" })] })];
  const renamed = story("a", [failed("escape")]);
  expect(await merge([renamed], ...baseline)).toBe(0);
  renamed.popups.push({ ...renamed.popups[0], name: "Filter" });
  expect(await merge([renamed], ...baseline)).toBe(1);
});

test("a story that broke fails the run until it is in the baseline, and an error of ours always does", async () => {
  const sound = story("a", [passed("escape")]);
  const baseline = ["--baseline", at("baseline.json")];
  const stories = [sound, story("b", [], { status: "not loaded", detail: "Boom" })];
  expect(await merge(stories)).toBe(1);
  expect(await merge(stories, ...baseline, "--update-baseline")).toBe(0);
  expect(await merge([sound, story("c", [], { status: "error" })], ...baseline, "--update-baseline")).toBe(2);
});

test("a pattern that the shell did not expand finds its files", async () => {
  for (const index of [1, 2])
    write(`part-${index}.json`, {
      version: 1,
      shard: { index, count: 2 },
      stories: [story(`s${index}`, [failed("escape")])],
    });
  expect(await main(["merge", at("part-*.json"), "--json", at("all.json")])).toBe(1);
  expect(JSON.parse(read("all.json")).stories).toHaveLength(2);
});

test("one component's fault is one cause, whichever titles it shows under", async () => {
  const under = (title, key) => {
    const own = story(title, [failed("escape")], { title });
    return { ...own, popups: [{ ...own.popups[0], component: { key, name: key, file: `src/${key}.tsx` } }] };
  };
  await merge([under("Cart", "Menu"), under("Profile", "Menu"), under("Search", "List")], "--markdown", at("r.md"));
  expect(said.join()).toContain("3 of 3 popups have a fault, from 2 causes");
  expect(read("r.md")).toContain("2 popups in 2 stories fail this check in the same way, and Menu draws them all");
});

const EDITED =
  '{\r\n  // Ours\r\n  "version": 1,\r\n  "accepted": [{ "story": "a", "popup": "Sort", "check": "escape" },],\r\n}';
test.each([
  ["UTF-8", Buffer.from(EDITED)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${EDITED}`)],
  ["UTF-16", Buffer.from(`\ufeff${EDITED}`, "utf16le")],
])("a baseline that was edited by hand and saved as %s reads as a clean one", async (_, bytes) => {
  expect(await merge([story("a", [failed("escape")])], "--baseline", write("baseline.json", bytes))).toBe(0);
});

test.each([
  ["{", /is not JSON: .* on line 1/],
  ['{"version":2,"accepted":[]}', /is of version 2, and this command reads 1/],
  ["[]", /has no "version": 1/],
  ['{"version":1,"accepted":[{"story":"a"}]}', /is wrong at accepted\.0\.popup/],
])("a baseline of %s is refused, and not overwritten", async (text, message) => {
  expect(await merge([], "--baseline", write("baseline.json", text), "--update-baseline")).toBe(2);
  expect(said.join()).toMatch(message);
  expect(read("baseline.json")).toBe(text);
});

test("a story's text stays text in every report", async () => {
  vi.stubEnv("GITHUB_ACTIONS", "true");
  vi.stubEnv("GITHUB_STEP_SUMMARY", "");
  vi.stubEnv("GITHUB_WORKSPACE", process.cwd());
  const wild = story(MARKUP, [{ ...failed("escape"), detail: MARKUP }], { title: MARKUP });
  wild.popups[0].name = MARKUP;
  await merge([wild], "--html", at("r.html"), "--junit", at("r.xml"), "--markdown", at("r.md"));

  expect(read("r.md").replace(/^(`{3,})[^]*?^\1$/gm, "")).not.toMatch(/(?<!\\)<img|^::/m);
  const page = new JSDOM(read("r.html")).window.document;
  expect(page.querySelector("img, script")).toBeNull();
  expect(page.querySelector("article").textContent).toContain(MARKUP);
  expect(page.querySelector(".where a").href).toBe(
    `http://localhost:6006/?path=/story/${encodeURIComponent(MARKUP).replaceAll("'", "%27")}`,
  );
  const suites = new JSDOM(read("r.xml"), { contentType: "text/xml" }).window.document;
  expect(suites.querySelector("failure").textContent).toContain('<img src=x onerror=alert(1)> & "]]>"');
  const commands = said.flatMap((text) => text.split("\n")).filter((line) => line.trim().startsWith("::"));
  expect(commands).toEqual([expect.stringMatching(/^::error file=src\/a%2Cb\.stories\.tsx,title=The menu/)]);
});

test("the HTML report gives one finding for a fault that several stories share", async () => {
  await merge([story("a", [failed("escape")]), story("b", [failed("escape")])], "--html", at("r.html"));
  const page = new JSDOM(read("r.html")).window.document;
  expect(page.querySelector("h1").textContent).toBe("2 of 2 popups have a fault, from 1 cause");
  const [finding, ...others] = page.querySelectorAll("article");
  expect(others).toEqual([]);
  expect([...finding.querySelectorAll("li")].map((step) => step.textContent)).toEqual(["Click Sort.", "Press Escape."]);
  expect([...finding.querySelectorAll("a")].map((link) => link.textContent)).toEqual([
    "Menus: a",
    "APG Menu and Menubar pattern",
    "Menus: b",
  ]);
});

test("JUnit counts as failures only what fails the run, and a story that broke as an error", async () => {
  const checks = [failed("escape"), failed("drag-in", "advice"), { id: "role", status: "passed", severity: "fault" }];
  await merge([story("a", checks), story("b", [], { status: "crashed", detail: "Gone" })], "--junit", at("r.xml"));
  expect(read("r.xml")).toContain(
    '<testsuites name="ttl-workbench audit" tests="5" failures="1" errors="1" skipped="1">',
  );
});

test.each([
  [[[1, 2]], "The report of shard 2/2 is missing."],
  [
    [
      [1, 1],
      [1, 2],
    ],
    "of different runs",
  ],
  [
    [
      [1, 1],
      [1, 1],
    ],
    "The story s1 is in two of the reports.",
  ],
])("the shards %j do not merge", async (shards, message) => {
  const files = shards.map(([index, count], n) =>
    write(`${n}.json`, { version: 1, shard: { index, count }, stories: [story(`s${index}`, [])] }),
  );
  expect(await main(["merge", ...files])).toBe(2);
  expect(said.join()).toContain(message);
});

test.each([
  [() => [], "missing required argument 'target'"],
  [() => [at("nope")], "There is no folder"],
  [() => [folder], "is not a built Storybook"],
  [() => [write("a.html", "")], "For a plain page, add --page."],
  [() => [at("b.html"), "--page"], "There is no file"],
  [() => [folder, "--shard", "3/2"], "It takes a part such as 2/4"],
  [() => [folder, "--timeout", "soon"], "It takes a number"],
  [() => [folder, "--update-baseline"], "needs --baseline FILE"],
  [() => [folder, "--baseline", at("none.json")], "Add --update-baseline to write one."],
  [() => [folder, "--html", folder], "cannot be written: it is a folder"],
  [() => [folder, "--json", "a", "--baseline", "a"], "one would overwrite the other"],
  [() => [folder, "--skips", write("s.json", [{ check: "escape" }])], 'entry 1: it needs a "reason"'],
  [() => [folder, "--skips", write("s.json", [{ check: "esc", reason: "x" }])], 'there is no check "esc"'],
  [() => [folder, "--skips", write("s.json", [{ stories: "a", reason: "x" }])], 'there is no key "stories"'],
  [() => (write("index.json", { entries: {} }), [folder, "menu"]), 'No story matches "menu".'],
])("wrong input is refused with its cause (%#)", async (args, message) => {
  expect(await main(["audit", ...args()])).toBe(2);
  expect(said.join()).toContain(message);
});
