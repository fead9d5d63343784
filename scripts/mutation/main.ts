// Mutation testing of src/ttl and src/dom against the tests beside them.
import { spawnSync } from "node:child_process";
import path from "node:path";

const PARTS = ["ttl", "dom"];
const root = path.resolve(import.meta.dirname, "../..");

const [part = "", ...flags] = process.argv.slice(2);
if (!PARTS.includes(part)) {
  console.error(`Usage: npm run test:mutation -- <${PARTS.join(" | ")}> [Stryker's options]`);
  process.exit(2);
}

const node = (...args: string[]): number =>
  spawnSync(process.execPath, args, { cwd: root, stdio: "inherit", env: { ...process.env, MUTATE: part } }).status ?? 1;

process.exitCode =
  node("scripts/install-missing.mjs", "scripts/mutation") ||
  node(
    "scripts/mutation/node_modules/@stryker-mutator/core/bin/stryker.js",
    ...["run", "scripts/mutation/stryker.config.mjs", ...flags],
  );
