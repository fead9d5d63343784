// The audit's time beside the last release's and beside axe's, and how its time and memory grow with the Storybook.
import { parseArgs } from "node:util";
import { serve } from "../../src/audit/target/serve";
import { ensureBrowser } from "../../scripts/browser";
import { table } from "../support/figures";
import { chosen, readOptions } from "../../scripts/options";
import { runAudit, runAxe } from "./commands";
import { buildRelease, RELEASE } from "./release";
import { buildSite, LIBRARIES, PLAIN, POPUPS, STORIES_IN_A_SET, titleOf } from "./site";

const PARTS = { popups, whole, plain, growth };
const NAMES = Object.keys(PARTS) as (keyof typeof PARTS)[];
const parts = readOptions(`npm run bench -- audit [${NAMES.join(" | ")}]...`, () =>
  chosen(parseArgs({ allowPositionals: true }).positionals, NAMES),
);

const compared = (name: string, ours: number, theirs: number, digits = 2): string[] => [
  name,
  ...[ours, theirs].map((figure) => figure.toFixed(digits)),
  (ours / theirs).toFixed(2),
];

let releasedBin: string | undefined;
const runRelease = (url: string, title: string): ReturnType<typeof runAudit> =>
  runAudit(url, title, (releasedBin ??= buildRelease()));

async function popups(url: string): Promise<string[][]> {
  const times: { name: string; ours: number; theirs: number }[] = [];
  for (const library of LIBRARIES) {
    const runs = [await runAudit(url, titleOf(library)), await runRelease(url, titleOf(library))];
    for (const [at, name] of POPUPS.entries()) {
      const [ours = NaN, theirs = NaN] = runs.map(({ stories, progress }) => {
        // A time counts only if the popup was found.
        if (stories[at + 1]?.popups.length !== 1) throw new Error(`${library.name}'s one ${name} was not found.`);
        return (progress[at + 1] ?? NaN) - (progress[at] ?? NaN);
      });
      times.push({ name: `${library.name} ${name}`, ours, theirs });
    }
  }
  const mean = (side: "ours" | "theirs"): number => times.reduce((sum, time) => sum + time[side], 0) / times.length;
  return [
    ["Popup", "Audit: s", `${RELEASE}: s`, "Ratio"],
    ...times.map(({ name, ours, theirs }) => compared(name, ours, theirs)),
    compared("Mean", mean("ours"), mean("theirs")),
  ];
}

async function whole(url: string): Promise<string[][]> {
  const [ours, theirs] = [await runAudit(url, "mixed-few"), await runRelease(url, "mixed-few")];
  return [
    ["One story in ten has a popup", "Audit: s", `${RELEASE}: s`, "Ratio"],
    compared(`${ours.stories.length} stories`, ours.seconds, theirs.seconds, 1),
  ];
}

async function plain(url: string): Promise<string[][]> {
  const rows = [["A story with no popup", "Audit: ms", "axe-storybook-testing: ms", "Ratio"]];
  const eachStory = (seconds: number): number => (seconds * 1000) / STORIES_IN_A_SET;
  for (const sort of PLAIN) {
    const ours = await runAudit(url, `plain-${sort}`);
    const theirs = await runAxe(url, `plain-${sort}`, await ensureBrowser("chromium"));
    const audited = ours.stories.filter(({ status }) => status === "audited").length;
    if (audited !== theirs.passed) throw new Error(`The audit did ${audited} stories, and axe ${theirs.passed}.`);
    rows.push(compared(sort, eachStory(ours.seconds), eachStory(theirs.seconds), 0));
  }
  return rows;
}

async function growth(url: string): Promise<string[][]> {
  const [few, many] = [await runAudit(url, "mixed-few"), await runAudit(url, "mixed-many")];
  return [
    ["One story in ten has a popup", `${many.stories.length} stories`, `${few.stories.length} stories`, "Ratio"],
    compared("Time: s", many.seconds, few.seconds, 1),
    compared("Peak memory, with the browser: MB", many.megabytes, few.megabytes, 0),
  ];
}

const site = await serve(buildSite());
try {
  for (const part of parts) console.log(`${table(await PARTS[part](site.url))}\n`);
} finally {
  site.close();
}
