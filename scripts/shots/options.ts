import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";

export const USAGE = `Usage: npm run shots -- [filter…] [options]

Writes a filmstrip of each story: a picture for each step of its life, with the ttl of its popups.
A filter is part of a story's title, name or id. A story is shot if it matches any filter.

  --against REF             Compare with a git ref, and exit with 1 if anything differs
  --themes LIST             Default: light,dark,contrast
  --viewport WIDTHxHEIGHT   Default: 880x600
  --out FOLDER              Default: shots
  --jobs N                  How many stories run at once
  --storybook FOLDER        Use this built Storybook, and build none
  --against-storybook FOLDER
                            Compare with this built Storybook`;

const THEMES = ["light", "dark", "contrast"];

/** A problem that the message explains in full, so no stack is shown. */
export class ShotsError extends Error {}

export interface Options {
  help: boolean;
  filters: string[];
  themes: string[];
  viewport: { width: number; height: number };
  out: string;
  jobs: number;
  storybook: string | undefined;
  against: { ref: string } | { storybook: string } | undefined;
}

export function parseOptions(args: string[]): Options {
  const { values, positionals } = parse(args);
  const themes = [...new Set(values.themes.split(",").map((theme) => theme.trim().toLowerCase()))];
  const unknown = themes.find((theme) => !THEMES.includes(theme));
  if (unknown !== undefined) throw new ShotsError(`There is no theme "${unknown}". Choose from ${THEMES.join(", ")}.`);
  const [, width, height] = /^([1-9]\d{1,3})[x×]([1-9]\d{1,3})$/i.exec(values.viewport) ?? [];
  if (!height) throw new ShotsError(`--viewport takes a size such as 360x740, not "${values.viewport}".`);
  if (!/^[1-9]\d?$/.test(values.jobs))
    throw new ShotsError(`--jobs takes a number from 1 to 99, not "${values.jobs}".`);
  const empty = Object.entries(values).find(([, value]) => value === "");
  if (empty) throw new ShotsError(`--${empty[0]} is empty. Give it a value, or leave it out.`);
  const { against: ref, "against-storybook": built } = values;
  if (ref && built) throw new ShotsError("Give --against or --against-storybook, not both.");
  return {
    help: values.help,
    filters: positionals,
    themes,
    viewport: { width: Number(width), height: Number(height) },
    out: values.out,
    jobs: Number(values.jobs),
    storybook: values.storybook,
    against: ref ? { ref } : built ? { storybook: built } : undefined,
  };
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        help: { type: "boolean", short: "h", default: false },
        against: { type: "string" },
        "against-storybook": { type: "string" },
        themes: { type: "string", default: THEMES.join() },
        viewport: { type: "string", default: "880x600" },
        out: { type: "string", default: "shots" },
        jobs: { type: "string", default: String(Math.min(availableParallelism(), 4)) },
        storybook: { type: "string" },
      },
    });
  } catch (error) {
    throw new ShotsError(`${(error as Error).message}\n\n${USAGE}`);
  }
}
