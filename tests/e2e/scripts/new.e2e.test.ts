import { mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { copyCheckout } from "../../../scripts/copy-checkout";
import { run } from "../../../scripts/install-test/run";

// It scaffolds into a copy, so that a run cut short leaves nothing in the checkout.
const cwd = realpathSync(mkdtempSync(path.join(tmpdir(), "ttl-new-")));
const tool = (name, ...args) =>
  run(path.join(cwd, "node_modules/.bin", name), args, { cwd, env: { VITE_CACHE_DIR: path.join(cwd, ".vite") } });
const PATIENCE = 600_000;
vi.setConfig({ testTimeout: PATIENCE, hookTimeout: PATIENCE });
let written;

beforeAll(async () => {
  copyCheckout(cwd);
  symlinkSync(path.resolve("node_modules"), path.join(cwd, "node_modules"), "junction");
  // Vite serves nothing from outside the project unless told to, and Vitest's browser server hears only plugins.
  writeFileSync(
    path.join(cwd, "vitest.config.ts"),
    `import { mergeConfig } from "vite";
     import config from "./vite.config";
     const allow = ${JSON.stringify([cwd, realpathSync("node_modules")])};
     const plugins = [{ name: "allow", config: () => ({ server: { fs: { allow } } }) }];
     export default async (env) => {
       const { test } = await config(env);
       return { test: { projects: test.projects.map((each) => mergeConfig(each, { plugins })) } };
     };`,
  );
  const said =
    (await run("npm", ["run", "new", "--", "popup", "ScaffoldedPopup"], { cwd })) +
    (await run("npm", ["run", "new", "--", "view", "ScaffoldedView"], { cwd }));
  written = said.match(/(?<=^Wrote |^Exported it from ).*/gm);
  expect(written).toHaveLength(9);
});
afterAll(() => rmSync(cwd, { recursive: true }));

test("what it scaffolds type-checks", async () => {
  const config = {
    extends: "./tsconfig.json",
    include: [...written.filter((file) => !file.endsWith(".mdx")), "src/**/*.d.ts"],
  };
  writeFileSync(path.join(cwd, "tsconfig.new.json"), JSON.stringify(config));
  expect(await tool("tsc", "--project", "tsconfig.new.json")).toBe("");
});

test("it is formatted, and passes the linter", async () => {
  expect(await tool("prettier", "--list-different", ...written)).toBe("");
  expect(await tool("oxlint", "--type-aware", "--deny-warnings", "--format=default", ...written)).toMatch(/on 8 files/);
});

test("its stories pass, the contract among them", async () => {
  const output = await tool("vitest", "run", "--project", "stories", "--reporter", "verbose", "Scaffolded");
  expect(output).toMatch(/Tests +16 passed \(16\)/);
  expect(output.match(/✓.* Contract/g)).toHaveLength(2);
});
