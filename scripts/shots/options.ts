import { parseArgs } from "node:util";
import { UsageError } from "../../src/audit/errors";
import { createProgram } from "../../src/cli/program";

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

/** Pictures hold still, and do not wait for the accessibility scans. */
const GLOBALS = "motion:reduced;a11y.manual:!true";

export interface Options {
  help: boolean;
  out: string;
  storybook: string | undefined;
  against: { ref: string } | { storybook: string } | undefined;
  /** The arguments of `ttl-workbench shots` that follow its target. */
  passedOn: string[];
}

export function parseOptions(args: string[]): Options {
  const { values, positionals } = parse(args);
  const themes = [...new Set(values.themes.split(",").map((theme) => theme.trim().toLowerCase()))];
  const unknown = themes.find((theme) => !THEMES.includes(theme));
  if (unknown !== undefined) throw new UsageError(`There is no theme "${unknown}". Choose from ${THEMES.join(", ")}.`);
  const empty = Object.entries(values).find(([, value]) => value === "");
  if (empty) throw new UsageError(`--${empty[0]} is empty. Give it a value, or leave it out.`);
  const { against: ref, "against-storybook": built, viewport, out, jobs } = values;
  if (ref && built) throw new UsageError("Give --against or --against-storybook, not both.");
  const flags = Object.entries({ themes: themes.join(), globals: GLOBALS, viewport, out, jobs });
  const passedOn = [...flags.flatMap(([flag, value]) => (value ? [`--${flag}=${value}`] : [])), "--", ...positionals];
  // A wrong value should not cost a build first.
  const command = createProgram(() => {}).commands.find((each) => each.name() === "shots");
  try {
    command?.configureOutput({ writeErr() {} }).parseOptions(passedOn);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  const against = ref ? { ref } : built ? { storybook: built } : undefined;
  return { help: values.help, out, storybook: values.storybook, against, passedOn };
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
        viewport: { type: "string" },
        out: { type: "string", default: "shots" },
        jobs: { type: "string" },
        storybook: { type: "string" },
      },
    });
  } catch (error) {
    throw new UsageError(`${(error as Error).message}\n\n${USAGE}`);
  }
}
