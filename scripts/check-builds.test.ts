import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";

const folder = mkdtempSync(path.join(tmpdir(), "check-builds-"));
const data = path.join(folder, "data");
const run = (script, ...args) =>
  spawnSync(process.execPath, ["--import", "tsx", script, ...args], { encoding: "utf8" });

beforeAll(() => expect(run("src/builder/node/write-catalogue.ts", data).status).toBe(0));
afterAll(() => rmSync(folder, { recursive: true }));

const input = {
  type: "bow",
  weapon: "fest",
  rampage: ["might_3", "ice_infuse", null],
  mod: null,
  petalace: null,
  armour: [null, null, null, null, null],
  talisman: { skills: [["critical_eye", 4], null], slots: [0, 0, 0] },
  decorations: [[null], [], [], [], [], [], []],
  toggles: { pepper_seed: 1 },
};
// (195 + 10 − 6 + 12) × (1 + 0.2 × 0.25)
const right = {
  n: 1,
  in: input,
  out: { attack: 199, effectiveRaw: 221.55, elements: { ice: 22 }, skills: { critical_eye: 4 } },
};

function check(builds) {
  const file = path.join(folder, "builds.json");
  writeFileSync(file, `\uFEFF${JSON.stringify({ tolerance: 1e-5, builds }, null, 1).replaceAll("\n", "\r\n")}`);
  return run("scripts/check-builds.ts", data, file);
}

test("builds that match give exit code 0", () => {
  expect(check([right])).toMatchObject({ status: 0, stdout: "1 of 1 match\n" });
});

test("each mismatch is named, and the count comes last", () => {
  const { status, stdout } = check([
    right,
    { n: 2, in: input, out: { effectiveRaw: 221.5501 } },
    { n: 3, in: input, out: { elements: {}, novelty: 1 } },
    { n: 4, in: { ...input, weapon: "x" }, out: right.out },
  ]);
  expect(status).toBe(1);
  expect(stdout.trim().split("\n")).toEqual([
    expect.stringContaining("Build 2 (bow fest), effectiveRaw: expected 221.5501, got 221.5"),
    "Build 3 (bow fest), elements.ice: expected nothing, got 22",
    "Build 3 (bow fest), novelty: expected 1, got nothing",
    "Build 4 (bow x), in: the catalogue has no bow x",
    "1 of 4 match",
  ]);
});

test("input that cannot be read, or has nothing to check, gives exit code 2", () => {
  expect(check([])).toMatchObject({ status: 2, stderr: expect.stringContaining("has no builds") });
  expect(run("scripts/check-builds.ts", path.join(folder, "none"), "x")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no such folder"),
  });
});
