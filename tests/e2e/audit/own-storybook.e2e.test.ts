import { readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { testFolder } from "../../support/folder";
import { ensureBrowser } from "../../../scripts/browser";
import { run } from "./fixtures/command";

const SITE = path.resolve(process.env.STORYBOOK_STATIC ?? "storybook-static");
const entries = Object.values(JSON.parse(readFileSync(path.join(SITE, "index.json"), "utf8")).entries);
const ids = entries.flatMap(({ type, id }) => (type === "story" ? [id] : []));

/** The checks that each story which is broken on purpose must fail. */
const BROKEN = {
  "testing-broken-popups--rule-1-closes-on-a-press-inside": ["inside"],
  "testing-broken-popups--rule-2-closes-when-a-drag-ends-outside": ["drag-out"],
  "testing-broken-popups--rule-3-misses-a-stopped-press": ["stopped-press"],
  "testing-broken-popups--rule-4-closes-with-its-child": ["child-outside"],
  "testing-broken-popups--rule-5-ignores-escape": ["escape"],
  "testing-broken-popups--rule-6-leaves-the-page-locked": ["clean-up"],
  "testing-broken-popups--rule-7-loses-the-focus": ["focus-back"],
  "testing-broken-popups--rule-8-lets-tab-out": ["focus-trap"],
  "addon-faulty-popups--reopens-and-ignores-escape": ["trigger", "escape"],
  "addon-faulty-popups--one-escape-closes-two": ["child-escape", "focus-back"],
  "addon-faulty-popups--leaves-the-page-locked": ["clean-up", "focus-back"],
};

// A popup's other stories mostly look the same to the audit as its resting one.
const EACH_POPUP_ONCE = /^(popups|protocol)-.*--resting$|^addon-other-libraries|a-mixed-page$|^views-mainview--empty$/;
const REPEATS = [
  // These begin as the view's filled story does.
  /^views-.*--(outside-click|escape|nested|ttl-decr|contract)$/,
  // A whole screen has dozens of popups and takes minutes, so a few of its stories stand for the rest.
  /^views-mhrbuilderapp(?!--filled$)/,
  /^views-mainview(?!--(empty|filled|phone)$)/,
  /^admin-screen(?!--resting$)/,
];
const isRepeat = (id) => REPEATS.some((pattern) => pattern.test(id));
const isChosen = (id) => (process.env.AUDIT === "all" ? !isRepeat(id) : EACH_POPUP_ONCE.test(id));
const sound = ids.filter((id) => !(id in BROKEN) && isChosen(id));
const TIME_FOR_A_STORY_MS = 60_000;

beforeAll(async () => void (process.env.CHROMIUM_PATH = await ensureBrowser("chromium")));

async function audit(stories) {
  const cwd = testFolder();
  const result = await run(["audit", SITE, ...stories, "--offline", "--no-pictures", "--json", "report.json"], { cwd });
  return { ...result, ...JSON.parse(readFileSync(path.join(cwd, "report.json"), "utf8")) };
}

test("our own stories have no fault", { timeout: sound.length * TIME_FOR_A_STORY_MS }, async () => {
  const { code, stdout, stories } = await audit(sound);
  expect(code, stdout).toBe(0);
  expect(stories.filter(({ status }) => !["audited", "skipped"].includes(status))).toEqual([]);
  const isChecked = ({ checks }) => checks.some(({ status }) => status === "passed");
  const mustHavePopups = stories.filter(({ id }) => EACH_POPUP_ONCE.test(id) && !id.includes("toast"));
  expect(mustHavePopups.filter(({ popups }) => !popups.some(isChecked)).map(({ id }) => id)).toEqual([]);
});

test("each story that is broken on purpose is caught", { timeout: 11 * TIME_FOR_A_STORY_MS }, async () => {
  const { code, stories } = await audit(["Testing/Broken popups", "Addon/Faulty popups"]);
  const failed = ({ popups }) =>
    popups.flatMap(({ checks }) => checks.flatMap(({ id, status }) => (status === "failed" ? [id] : [])));
  expect(Object.fromEntries(stories.map((story) => [story.id, failed(story)]))).toEqual(
    Object.fromEntries(Object.entries(BROKEN).map(([id, checks]) => [id, expect.arrayContaining(checks)])),
  );
  expect(code).toBe(1);
});
