import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import type { Report } from "../../../src/shots/report";
import { testFolder } from "../../support/folder";

const STORYBOOK = process.env.STORYBOOK_STATIC ?? "storybook-static";

async function shots(storybook: string, ...args: string[]) {
  const out = testFolder();
  const command = [
    "--import",
    "tsx",
    path.join(import.meta.dirname, "../../../scripts/shots/main.ts"),
    "--storybook",
    storybook,
    "--out",
    out,
  ];
  // A worker that blocks for a minute loses touch with Vitest, which fails the run.
  const child = spawn(process.execPath, [...command, ...args]);
  const [[status], stdout, stderr] = await Promise.all([once(child, "close"), text(child.stdout), text(child.stderr)]);
  const read = (file: string) => readFileSync(path.join(out, file), "utf8");
  return { status, stdout, stderr, read, strips: () => (JSON.parse(read("shots.json")) as Report).strips };
}

/** A copy of the Storybook with something added to the page of every story. */
function altered(html: string) {
  const copy = testFolder();
  cpSync(STORYBOOK, copy, { recursive: true });
  const page = path.join(copy, "iframe.html");
  writeFileSync(page, readFileSync(page, "utf8").replace("</head>", `${html}</head>`));
  return copy;
}

test("a filmstrip has each step with its ttl, in each theme, and a second run agrees", async () => {
  const args = ["Addon/Inspector Dropdown in a modal", "--themes", "light,dark"];
  const first = await shots(STORYBOOK, ...args);
  expect([first.status, first.stderr]).toEqual([0, expect.stringContaining("[1/1]")]);
  const [light, dark] = first.strips().map(({ after }) => after!.frames);
  expect(light!.map(({ caption, step, popups }) => [caption, step, popups.map(({ ttl }) => ttl)])).toEqual([
    ["Start", undefined, []],
    ["Click Edit", "Open both", [1]],
    ["Click Element", "Open both", [1, 1]],
    ["Escape", "Only the top one closes", [1, 0]],
    ["Click Element", "Only the top one closes", [1, 1]],
    ["Click the backdrop", "Only the top one closes", [1, 0]],
  ]);
  expect(light![2]!.image).not.toBe(light![1]!.image);
  expect(light![2]!.image).not.toBe(dark![2]!.image);
  expect(first.read("index.html")).toContain("closed: Escape, and it was on top");
  expect((await shots(STORYBOOK, ...args)).read("shots.json")).toBe(first.read("shots.json"));
});

test("a comparison passes on the same build, and shows just the frames that a change touches", async () => {
  const args = ["addon-inspector--plain-user-event", "--themes", "light", "--against-storybook", STORYBOOK];
  expect(await shots(STORYBOOK, ...args)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Nothing changed."),
  });

  const changed = await shots(altered("<style>[role=dialog] { border-radius: 0 !important }</style>"), ...args);
  expect(changed).toMatchObject({ status: 1, stdout: expect.stringContaining("1 story changed.") });
  const { differences } = changed.strips()[0]!;
  expect(differences).toMatchObject([{ after: { caption: "Click Edit" }, pixels: expect.any(Number) }]);
  expect(changed.read("index.html")).toContain(`src="images/${differences![0]!.image}"`);
});

test("a popup with no play function is pictured open, and a change to it alone is seen", async () => {
  const args = ["popups-menu--resting", "--themes", "light,dark", "--against-storybook", STORYBOOK];
  const same = await shots(STORYBOOK, ...args);
  expect(same).toMatchObject({ status: 0, stdout: expect.stringContaining("Nothing changed.") });
  const { gallery } = JSON.parse(same.read("shots.json")) as Report;
  expect(gallery.map(({ theme, isPhone, after }) => [theme, isPhone, after!.frames[0]!.caption])).toEqual(
    ["light", "dark"].flatMap((theme) =>
      [false, true].map((isPhone) => [theme, isPhone, expect.stringContaining("(menu)")]),
    ),
  );
  expect(new Set(gallery.map(({ after }) => after!.frames[0]!.image)).size).toBe(4);

  const outlined = await shots(altered("<style>[role=menu] { outline: 2px solid red !important }</style>"), ...args);
  expect(outlined).toMatchObject({ status: 1, stdout: expect.stringContaining("1 story changed.") });
});

test("a story that fails, and a filter that matches nothing, do not pass", async () => {
  const broken = altered("<style>.ttl-button { display: none !important }</style>");
  const failed = await shots(broken, "addon-inspector--plain-user-event", "--themes", "light");
  expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining("FAILED: Unable to find") });
  expect(await shots(STORYBOOK, "no such story")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('No story matches "no such story".'),
  });
});

test("a popup that times out before the first gesture has a frame of its own", async () => {
  const { strips } = await shots(STORYBOOK, "popups-toast--times-out", "--themes", "light");
  const { frames } = strips()[0]!.after!;
  expect(frames.map(({ popups }) => popups.map(({ outcome }) => outcome))).toEqual([["opened"], ["closed"]]);
  expect(frames[0]!.image).not.toBe(frames[1]!.image);
});
