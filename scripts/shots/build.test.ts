import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { extractCommit, resolveRef } from "./build";
import { testFolder } from "../../tests/support/folder";

function repository() {
  const folder = testFolder();
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  const git = (...args: string[]) => execFileSync("git", [...identity, ...args], { cwd: folder, stdio: "pipe" });
  git("init");
  for (const text of ["first", "second", "staged"]) {
    writeFileSync(path.join(folder, "a.txt"), text);
    git("add", "a.txt");
    if (text !== "staged") git("commit", "-m", text);
  }
  writeFileSync(path.join(folder, "a.txt"), "unsaved");
  return folder;
}

function contents(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(path.join(folder, name)).isFile())
    .map((name) => [name, readFileSync(path.join(folder, name), "hex")]);
}

test("copying a commit out changes no byte of the checkout or of .git", () => {
  const project = repository();
  const before = contents(project);
  const copy = path.join(testFolder(), "source");
  extractCommit(project, resolveRef(project, "HEAD~1"), copy);
  expect(readFileSync(path.join(copy, "a.txt"), "utf8")).toBe("first");
  expect(contents(project)).toEqual(before);
});

test.each(["no-such-branch", "--all", "HEAD:a.txt"])("%s is no commit", (ref) => {
  expect(() => resolveRef(repository(), ref)).toThrow(`git knows no commit "${ref}"`);
});
