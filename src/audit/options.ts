import { availableParallelism } from "node:os";
import { parseArgs, type ParseArgsConfig } from "node:util";
import { UsageError } from "./errors";
import { viewportOf, wholeNumber } from "../cli/values";
import type { Shard } from "./report";

const OUTPUT_USAGE = `  --html FILE               Write a report to send round, as one file with its pictures
  --json FILE               Write every check's result
  --junit FILE              Write JUnit XML
  --baseline FILE           Fail only on faults that this file does not hold
  --update-baseline         Write the present faults to that file
  --fail-on-advice          Let advice fail the run too
  --link URL                Where the reports link to. For a folder the default is http://localhost:6006`;

export const USAGE = `Usage: ttl-workbench audit TARGET [filter…] [options]

Finds the popups in each story, and checks with a real pointer and keyboard how each one opens and closes.
TARGET is a built Storybook's folder, or the address of a running one.
A filter is part of a story's title, name or id. A story is audited if it matches any filter.

${OUTPUT_USAGE}
  --page                    TARGET is one plain page: an address or a file
  --within SELECTOR         Look only there for triggers
  --skips FILE              What to leave out, each with its reason
  --shard I/N               Audit this machine's part. \`ttl-workbench merge\` joins the JSON reports
  --offline                 Refuse every request to another origin than the target's
  --allow-writes            Send requests other than GET and HEAD too
  --globals GLOBALS         Globals as in a link, such as "theme:dark;locale:fr"
  --viewport WIDTHxHEIGHT   Default: 1280x720
  --timeout SECONDS         Give up on a story that does not answer for this long. Default: 30
  --jobs N                  How many stories run at once
  --no-pictures             Take no pictures of faults

It exits with 0 for no new fault, 1 for a new fault, and 2 if it could not run or could load no story.`;

export const MERGE_USAGE = `Usage: ttl-workbench merge REPORT.json… [options]

Joins the JSON reports of an audit's shards, and exits as one audit of them all would have.

${OUTPUT_USAGE}`;

/** What becomes of the results. */
export interface Outputs {
  html: string | undefined;
  json: string | undefined;
  junit: string | undefined;
  baseline: string | undefined;
  updatesBaseline: boolean;
  failsOnAdvice: boolean;
  link: string | undefined;
}

export interface Options extends Outputs {
  target: string;
  filters: string[];
  isPage: boolean;
  within: string | undefined;
  skips: string | undefined;
  shard: Shard | undefined;
  isOffline: boolean;
  allowsWrites: boolean;
  globals: string | undefined;
  viewport: { width: number; height: number };
  timeout: number;
  jobs: number;
  withPictures: boolean;
}

const TEXT = { type: "string" } as const;
const FLAG = { type: "boolean", default: false } as const;
const OUTPUTS = {
  help: { ...FLAG, short: "h" },
  html: TEXT,
  json: TEXT,
  junit: TEXT,
  baseline: TEXT,
  "update-baseline": FLAG,
  "fail-on-advice": FLAG,
  link: TEXT,
} as const;
const AUDIT = {
  ...OUTPUTS,
  page: FLAG,
  within: TEXT,
  skips: TEXT,
  shard: TEXT,
  offline: FLAG,
  "allow-writes": FLAG,
  globals: TEXT,
  viewport: { ...TEXT, default: "1280x720" },
  timeout: { ...TEXT, default: "30" },
  jobs: { ...TEXT, default: String(Math.min(availableParallelism(), 4)) },
  "no-pictures": FLAG,
} as const;

export function parseOptions(args: string[]): Options | "help" {
  const { values, positionals } = parse(args, AUDIT, USAGE);
  if (values.help) return "help";
  const [target, ...filters] = positionals;
  if (!target) throw new UsageError(`Which Storybook? Give its folder or address.\n\n${USAGE}`);
  if (values.page && filters.length > 0)
    throw new UsageError(`--page takes one page, and no filter such as "${filters[0]}".`);
  return {
    ...outputsOf(values),
    target,
    filters,
    isPage: values.page,
    within: values.within,
    skips: values.skips,
    shard: values.shard === undefined ? undefined : shardOf(values.shard),
    isOffline: values.offline,
    allowsWrites: values["allow-writes"],
    globals: values.globals,
    viewport: viewportOf(values.viewport),
    timeout: wholeNumber("timeout", values.timeout, 3600) * 1000,
    jobs: wholeNumber("jobs", values.jobs, 99),
    withPictures: !values["no-pictures"] && !!(values.html ?? values.json),
  };
}

export function parseMergeOptions(args: string[]): (Outputs & { files: string[] }) | "help" {
  const { values, positionals } = parse(args, OUTPUTS, MERGE_USAGE);
  if (values.help) return "help";
  if (positionals.length === 0) throw new UsageError(`Which reports? Give their JSON files.\n\n${MERGE_USAGE}`);
  return { ...outputsOf(values), files: positionals };
}

function outputsOf(values: ReturnType<typeof parse<typeof OUTPUTS>>["values"]): Outputs {
  const { html, json, junit, baseline, link } = values;
  if (values["update-baseline"] && !baseline) throw new UsageError("--update-baseline needs --baseline FILE.");
  if (link && !/^https?:\/\//i.test(link))
    throw new UsageError(`--link takes an address that starts with http, not "${link}".`);
  const files = [html, json, junit, baseline].filter(Boolean);
  const twice = files.find((file, at) => files.indexOf(file) !== at);
  if (twice) throw new UsageError(`${twice} is given for two options, and one would overwrite the other.`);
  return {
    html,
    json,
    junit,
    baseline,
    link,
    updatesBaseline: values["update-baseline"],
    failsOnAdvice: values["fail-on-advice"],
  };
}

function shardOf(text: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,4})\/(\d{1,4})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new UsageError(`--shard takes a part such as 2/4, counted from 1, not "${text}".`);
  return { index, count };
}

function parse<Config extends NonNullable<ParseArgsConfig["options"]>>(args: string[], options: Config, usage: string) {
  try {
    const parsed = parseArgs({ args, options, allowPositionals: true });
    const empty = Object.entries(parsed.values).find(([, value]) => value === "");
    if (empty) throw new Error(`--${empty[0]} is empty. Give it a value, or leave it out.`);
    return parsed;
  } catch (error) {
    throw new UsageError(`${(error as Error).message}\n\n${usage}`);
  }
}
