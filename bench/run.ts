import { spawnSync } from "node:child_process";
import path from "node:path";

const SECTIONS = ["audit", "popups", "inspector", "builder", "ratchet", "stories"];

const [first, ...rest] = process.argv.slice(2);
if (first !== undefined && !SECTIONS.includes(first)) {
  console.error(`There is no section "${first}". Usage: npm run bench -- [${SECTIONS.join(" | ")}] [its options]`);
  process.exit(2);
}

const root = path.resolve(import.meta.dirname, "..");
const node = (...args: string[]): boolean =>
  spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" }).status === 0;

// Each section has a process to itself, so that none is measured with another's heap.
const failed = (first ? [first] : SECTIONS).filter((section) => {
  console.log(`\n# ${section}\n`);
  if (["audit", "popups"].includes(section) && !node("scripts/install-missing.mjs", "bench")) return true;
  return !node("--import", "tsx", path.join("bench", section, "run.ts"), ...rest);
});
if (failed.length > 0) {
  console.error(`\nThese sections failed: ${failed.join(", ")}.`);
  process.exitCode = 1;
}
