import { existsSync } from "node:fs";
import path from "node:path";
import { Command } from "commander";
import { globSync } from "tinyglobby";
import manifest from "../../package.json";
import { audit, type AuditOptions } from "../audit";
import { UsageError } from "../audit/errors";
import { prepareToFinish, type Outputs } from "../audit/reports/finish";
import { mergeReports, readReport } from "../audit/results/read-report";
import { shots, type ShotsOptions } from "../shots/shots";
import { address, jobsOption, repeated, shard, text, viewportOption, wholeNumber } from "./values";

const TARGET = "A built Storybook's folder, or the address of a running one";
const FILTERS = "Parts of a story's title, name or id, or its file. A story is taken if it matches any";

/** The commands. Each tells `onExit` its exit code. */
export function createProgram(onExit: (code: number) => void): Command {
  const program = new Command("ttl-workbench")
    .version(manifest.version, "--version")
    .exitOverride()
    .configureOutput({
      writeOut: (words) => console.log(words.trimEnd()),
      writeErr: (words) => console.error(words.trimEnd()),
    });

  withOutputs(program.command("audit"))
    .summary("Check every popup in a Storybook or a page")
    .description("Finds the popups in each story, and checks each with a real pointer and keyboard.")
    .argument("<target>", TARGET, text)
    .argument("[filters...]", FILTERS)
    .option("--story <id>", "Audit the story with exactly this id. Repeat it for more", repeated)
    .option("--changed <ref>", "Audit only the stories that the files changed since this git ref can reach", text)
    .option("--page", "The target, and each argument after it, is a plain page: an address or a file")
    .option("--within <selector>", "Look only there for triggers", text)
    .option("--skips <file>", "What to leave out, each with its reason", text)
    .option("--shard <i/n>", "Audit this machine's part. `ttl-workbench merge` joins the JSON reports", shard)
    .option("--offline", "Refuse every request to another origin than the target's")
    .option("--allow-writes", "Send requests other than GET and HEAD too, and open sockets")
    .option("--storage-state <file>", "Cookies and storage to log in with, in Playwright's format", text)
    .option("--globals <globals>", 'Globals as in a link, such as "theme:dark;locale:fr"', text)
    .addOption(viewportOption(1280, 720))
    .option("--timeout <seconds>", "Give up on a story that does not answer for this long", wholeNumber(3600), 30)
    .addOption(jobsOption())
    .option("--no-pictures", "Take no pictures of faults")
    .option("--explain", "Say why each box was or was not taken for a popup, and each trigger tried")
    .addHelpText(
      "after",
      "\nIt exits with 0 if all is well, 1 for a new fault or a story that broke, and 2 if it could not run.",
    )
    .action(async (target: string, rest: string[], options: AuditOptions) => {
      const forStories = (["story", "changed", "globals"] as const).find((name) => options.page && options[name]);
      if (forStories) throw new UsageError(`--${forStories} is for a Storybook, and --page is not one.`);
      onExit(await audit(target, rest, options));
    });

  withOutputs(program.command("merge"))
    .summary("Join the JSON reports of an audit's shards")
    .description("Joins the JSON reports of an audit's shards, and exits as one audit of them all would have.")
    .argument("<reports...>", "Their files, or a pattern such as part-*.json")
    .action((patterns: string[], options: Outputs) => {
      const merged = mergeReports(patterns.flatMap(filesOf).map(readReport));
      onExit(prepareToFinish(options)({ ...merged, ...(options.link && { link: options.link }) }));
    });

  program
    .command("shots")
    .summary("Picture every popup and play function, or compare two Storybooks")
    .description("Opens and pictures each popup, and writes a filmstrip of each story's play function.")
    .argument("<target>", TARGET, text)
    .argument("[filters...]", FILTERS)
    .option("--themes <list>", 'Values of the global "theme", such as light,dark', text)
    .option(
      "--globals <globals>",
      'Globals as in a link, such as "mode:dark;locale:fr". Repeat it for more sets',
      repeated,
    )
    .option("--against <target>", "Compare with another Storybook, and exit with 1 if anything differs", text)
    .option("--against-label <text>", "What the report calls that Storybook", text)
    .option("--allow-writes", "Send requests other than GET and HEAD too, and open sockets")
    .option("--offline", "Refuse every request to another origin than the targets'")
    .option("--storage-state <file>", "Cookies and storage to log in with, in Playwright's format", text)
    .addOption(viewportOption(880, 600))
    .option("--out <folder>", "Where to write", text, "shots")
    .addOption(jobsOption())
    .action(async (target: string, filters: string[], options: ShotsOptions) =>
      onExit(await shots(target, filters, options)),
    );
  return program;
}

function withOutputs(command: Command): Command {
  return command
    .option("--html <file>", "Write a report to send round, as one file with its pictures", text)
    .option("--json <file>", "Write every check's result", text)
    .option("--junit <file>", "Write JUnit XML", text)
    .option("--markdown <file>", "Write a short summary, for a comment or a coding assistant", text)
    .option("--baseline <file>", "Fail only on what this file does not hold", text)
    .option("--update-baseline", "Add what fails now to that file, and drop what is mended")
    .option("--fail-on-advice", "Let advice fail the run too")
    .option("--link <url>", "Where the reports link to. For a folder the default is http://localhost:6006", address)
    .hook("preAction", (self) => {
      const { html, json, junit, markdown, baseline, skips, storageState, updateBaseline } = self.opts<AuditOptions>();
      if (updateBaseline && !baseline) throw new UsageError("--update-baseline needs --baseline FILE.");
      const files = [html, json, junit, markdown, baseline, skips, storageState].filter((file) => file !== undefined);
      const twice = files.find(
        (file, at) => files.findIndex((other) => path.resolve(other) === path.resolve(file)) !== at,
      );
      if (twice) throw new UsageError(`${twice} is given for two options, and one would overwrite the other.`);
    });
}

/** Windows' shells leave a pattern as it is. */
function filesOf(pattern: string): string[] {
  if (existsSync(pattern) || !/[*?]/.test(pattern)) return [pattern];
  const files = globSync(pattern.replaceAll("\\", "/"), { absolute: path.isAbsolute(pattern) }).sort();
  if (files.length === 0) throw new UsageError(`No file matches ${pattern}.`);
  return files;
}
