import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { visibleErrors } from "../src/bulk/entries";
import { Terminal } from "../src/cli/terminal";
import { Project } from "../src/commands/project";
import { Compiler } from "../src/compiler/compiler";
import { TestProject } from "./project";

const fixture = path.resolve(import.meta.dirname, "../../../shared/migration/bulk-fixture");
const read = (file: string): string => readFileSync(path.join(fixture, file), "utf8");

function copy(): TestProject {
  const names = ["tsconfig.json", ...readdirSync(path.join(fixture, "src")).map((name) => `src/${name}`)];
  return new TestProject(Object.fromEntries(names.map((name) => [name, read(name)])));
}

test("all 55 errors get the ids that ts-bulk-suppress gives them, in both modes", async () => {
  const cwd = copy().folder;
  const compiler = new Compiler(cwd);
  const host = { cwd, env: {}, stdout: process.stdout, stderr: { write: () => {} } };
  const call = { command: undefined, operands: [], options: {}, host, cwd, terminal: new Terminal(host) };
  const errors = visibleErrors(compiler, await new Project({ ...call, newCompiler: () => compiler }).analyse());
  await compiler.close();
  const expected: Record<string, unknown>[] = JSON.parse(read("expected-scopes.json"));
  expect(expected).toHaveLength(55);
  expect(errors.map(({ plain, strict }) => ({ ...plain, strictScopeId: strict.scopeId }))).toEqual(
    expected.map(({ line, text, ...ids }) => ids),
  );
});

test.each([
  [".ts-bulk-suppressions.json", "export out.json"],
  ["strict-scope.ts-bulk-suppressions.json", "export out.json --strict-scope"],
])("%s covers every error when imported, and is exported byte for byte", async (name, command) => {
  const project = copy().write({ [name]: read(name) });
  expect(await project.exits(0, `import ${name}`)).toContain("55 errors");
  await project.exits(0, "check --exact");
  await project.exits(0, command);
  expect(project.read("out.json")).toBe(read(name));
});
