import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { testFolder } from "../tests/support/folder";

const IMPORTED = [
  "node_modules/react/index.js",
  "scripts/browser.ts",
  "src/addon/messages.ts",
  "src/addon/preview/history.ts",
  "src/builder/model/index.ts",
  "src/builder/views/index.ts",
  "src/react/index.ts",
  "src/ttl/index.ts",
  "vite.config.ts",
];

const ALLOWED = {
  "src/dom/value.ts": 'import { TtlStore } from "../ttl";',
  "src/components/type.ts": 'import type { Ttl } from "../ttl"; import "react";',
  "src/builder/views/view.ts": 'import "ttl-workbench"; import "../model";',
  "src/addon/manager/panel.ts": 'import "../messages";',
  "src/ttl/store.test.ts": 'import "react";',
  "ratchet/src/node.ts": 'import "node:fs";',
};

const FORBIDDEN = {
  "src/ttl/package.ts": 'import "react";',
  "src/dom/node.ts": 'import "node:fs";',
  "src/dom/upwards.ts": 'export { x } from "../react";',
  "src/components/value.ts": 'import { TtlStore } from "../ttl";',
  "src/index.ts": 'export { x } from "./builder/model";',
  "src/builder/model/view.ts": 'import "../views";',
  "src/builder/views/lazy.ts": 'await import("../../react");',
  "src/addon/manager.tsx": 'import "./preview/history";',
  "src/checks/all/react.ts": 'import "react";',
  "src/cli/library.ts": 'import "ttl-workbench";',
  "ratchet/src/library.ts": 'import "../../src/ttl";',
  "src/dom/chore.test.ts": 'import "../../scripts/browser";',
  "stories/config.ts": 'import "../vite.config";',
};

test("the import rules catch each forbidden import, and no other", () => {
  const cwd = testFolder();
  const tsconfig = { compilerOptions: { baseUrl: ".", paths: { "ttl-workbench": ["./src/index.ts"] } } };
  const files = {
    ...Object.fromEntries(IMPORTED.map((file) => [file, ""])),
    ...ALLOWED,
    ...FORBIDDEN,
    "tsconfig.json": JSON.stringify(tsconfig),
  };
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
    writeFileSync(path.join(cwd, file), text);
  }

  const command = path.resolve("node_modules/dependency-cruiser/bin/dependency-cruise.mjs");
  const options = ["--config", path.resolve(".dependency-cruiser.mjs"), "--output-type", "json"];
  const { stdout } = spawnSync(process.execPath, [command, ...options, "src", "stories", "ratchet"], {
    cwd,
    encoding: "utf8",
  });
  const culprits = JSON.parse(stdout).summary.violations.map(({ from }) => from);
  expect(culprits.sort()).toEqual(Object.keys(FORBIDDEN).sort());
});
