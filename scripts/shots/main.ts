// Builds this project's Storybook, and that of a git ref, for `ttl-workbench shots`.
import { spawnSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { UsageError } from "../../src/audit/errors";
import { say } from "../../src/audit/words";
import { Album } from "../../src/shots/album";
import { ensureBrowser } from "../browser";
import { buildStorybook, extractCommit, provideDependencies, resolveRef } from "./build";
import { parseOptions, USAGE, type Options } from "./options";

const PROJECT = path.resolve(import.meta.dirname, "../..");

/** Returns the command's exit code. */
async function shots({ storybook, against, out, passedOn }: Options, scratch: string): Promise<number> {
  // A folder that would be refused should not cost a build first.
  new Album(out);
  const other = against ? argumentsFor(against, scratch) : [];
  if (!storybook) say("Building the checkout's Storybook…");
  const target = storybook ?? buildStorybook(PROJECT, path.join(scratch, "after"));
  const command = [path.join(PROJECT, "bin/ttl-workbench.js"), "shots", ...other, path.resolve(target), ...passedOn];
  const env = { ...process.env, CHROMIUM_PATH: await ensureBrowser("chromium") };
  return spawnSync(process.execPath, command, { stdio: "inherit", env }).status ?? 2;
}

function argumentsFor(against: NonNullable<Options["against"]>, scratch: string): string[] {
  if ("storybook" in against) return [`--against=${against.storybook}`];
  const commit = resolveRef(PROJECT, against.ref);
  const label = commit.startsWith(against.ref) ? against.ref : `${against.ref} (${commit.slice(0, 7)})`;
  const source = path.join(scratch, "source");
  say(`Building the Storybook of ${label}…`);
  extractCommit(PROJECT, commit, source);
  provideDependencies(PROJECT, source, say);
  return [`--against=${buildStorybook(source, path.join(scratch, "before"))}`, `--against-label=${label}`];
}

try {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) console.log(USAGE);
  else {
    const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), "ttl-shots-")));
    process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
    process.on("SIGINT", () => process.exit(130));
    process.exitCode = await shots(options, scratch);
  }
} catch (error) {
  console.error(error instanceof UsageError ? error.message : error);
  process.exitCode = 2;
}
