import { execFileSync } from "node:child_process";
import { mkdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { beforeEach, expect, test } from "vitest";
import { testFolder } from "../../../tests/support/folder";
import { reachedSince } from "./changed";
import { projectFolder } from "./repository";

const IMPORTERS = {
  "./src/Modal.tsx": ["./src/Modal.stories.tsx", "./src/Cart.tsx"],
  "./src/Cart.tsx": ["./src/Cart.stories.tsx"],
  "./src/theme.ts": ["./.storybook/preview.ts"],
  "./.storybook/preview.ts": [],
  "./src/Modal.stories.tsx": ["/virtual:/storybook-stories.js"],
  "./src/Cart.stories.tsx": ["/virtual:/storybook-stories.js"],
  "./src/Menu.stories.tsx": ["/virtual:/storybook-stories.js"],
};
const STORIES = ["Modal", "Cart", "Menu"].map((id) => ({ id, importPath: `./src/${id}.stories.tsx` }));
const BUILT = "packages/ui/storybook-static";

function write(file, text = "changed") {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

// A monorepo, with the command run from its root.
beforeEach(() => {
  const before = process.cwd();
  process.chdir(realpathSync(testFolder()));
  for (const file of [...Object.keys(IMPORTERS), "package.json"]) write(path.join("packages/ui", file), "");
  const modules = Object.entries(IMPORTERS).map(([name, all]) => ({
    name,
    reasons: all.map((moduleName) => ({ moduleName })),
  }));
  write(`${BUILT}/preview-stats.json`, JSON.stringify({ modules }));
  const git = (...args) => execFileSync("git", ["-c", "user.name=a", "-c", "user.email=a@example.invalid", ...args]);
  git("init", "-q");
  git("add", ".");
  git("commit", "-qm", "First", "--no-gpg-sign");
  return () => process.chdir(before);
});

function reached(ref = "HEAD") {
  const answer = reachedSince(ref, BUILT, STORIES, []);
  return typeof answer === "string" ? answer : [...answer].map(({ id }) => id);
}

test.each([
  ["packages/ui/src/Modal.tsx", ["Modal", "Cart"]],
  ["packages/ui/src/Cart.tsx", ["Cart"]],
  ["packages/ui/src/Menu.stories.tsx", ["Menu"]],
  ["packages/ui/src/unused.ts", []],
  ["README.md", []],
  ["packages/ui/src/theme.ts", expect.stringContaining("Storybook's preview uses it")],
  ["packages/ui/vite.config.ts", expect.stringContaining("does not say what it affects")],
  ["packages/ui/src/mixins.scss", expect.stringContaining("does not say what it affects")],
  ["packages/tokens/index.ts", expect.stringContaining("does not say what it affects")],
  ["package-lock.json", expect.stringContaining("does not say what it affects")],
])("a change to %s reaches %j", (file, stories) => {
  write(file);
  expect(reached()).toEqual(stories);
});

test("with no module graph it says how to get one, and a ref that git does not know is an error", () => {
  rmSync(`${BUILT}/preview-stats.json`);
  expect(reached()).toContain("--stats-json");
  expect(() => reached("--output=x")).toThrow("git knows no commit");
});

test("the stories' folder is found in a monorepo, without the built Storybook too", () => {
  expect(projectFolder(["src/Cart.stories.tsx"])).toBe(path.resolve("packages/ui"));
});
