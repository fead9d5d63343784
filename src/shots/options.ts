import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { UsageError } from "../audit/errors";
import { viewportOf, wholeNumber } from "../cli/values";

export const USAGE = `Usage: ttl-workbench shots TARGET [filter…] [options]

Writes a filmstrip of each story: a picture for each gesture of its play function that opens or closes a popup.
TARGET is a built Storybook's folder, or the address of a running one.
A filter is part of a story's title, name or id. A story is shot if it matches any filter.

  --themes LIST             Values of the global "theme", such as light,dark. Each gets a strip
  --globals GLOBALS         Globals as in a link, such as "mode:dark;locale:fr". Repeat it for more strips
  --against TARGET          Compare with another Storybook, and exit with 1 if anything differs
  --against-label TEXT      What the report calls that Storybook
  --viewport WIDTHxHEIGHT   Default: 880x600
  --out FOLDER              Default: shots
  --jobs N                  How many stories run at once`;

/** One set of globals, and what the report calls it. */
export interface Theme {
  name: string;
  globals: string;
}

export interface Options {
  target: string;
  filters: string[];
  themes: Theme[];
  viewport: { width: number; height: number };
  out: string;
  jobs: number;
  against: { target: string; label: string } | undefined;
}

export function parseOptions(args: string[]): Options | "help" {
  const { values, positionals } = parse(args);
  if (values.help) return "help";
  const [target, ...filters] = positionals;
  if (!target) throw new UsageError(`Which Storybook? Give its folder or address.\n\n${USAGE}`);
  const empty = Object.entries(values).find(([, value]) => [value].flat().includes(""));
  if (empty) throw new UsageError(`--${empty[0]} is empty. Give it a value, or leave it out.`);
  const { against, "against-label": label } = values;
  return {
    target,
    filters,
    themes: themesOf(values.themes, values.globals),
    viewport: viewportOf(values.viewport),
    out: values.out,
    jobs: wholeNumber("jobs", values.jobs, 99),
    against: against ? { target: against, label: label ?? against } : undefined,
  };
}

function themesOf(list: string | undefined, sets: string[] = [""]): Theme[] {
  const names = [...new Set(list?.split(",").map((name) => name.trim()) ?? [""])];
  const themes = names.flatMap((name) =>
    [...new Set(sets)].map((set, _at, all): Theme => {
      const own = name.includes(":") || !name ? name : `theme:${name}`;
      const label = [name, (all.length > 1 || !name) && set].filter(Boolean).join(", ");
      return { name: label || "default", globals: [own, set].filter(Boolean).join(";") };
    }),
  );
  const pairs = themes.flatMap(({ globals }) => globals.split(";").filter(Boolean));
  // Storybook drops any other from a link, and the story would be shot in its default.
  const wrong = pairs.find((pair) => !/^[\w .[\]-]+:(![\w(),.% -]+|[\w +-]+)$/.test(pair));
  if (wrong)
    throw new UsageError(`"${wrong}" is not a global as a link gives one. Write name:value, such as theme:dark.`);
  return themes;
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        help: { type: "boolean", short: "h", default: false },
        against: { type: "string" },
        "against-label": { type: "string" },
        themes: { type: "string" },
        globals: { type: "string", multiple: true },
        viewport: { type: "string", default: "880x600" },
        out: { type: "string", default: "shots" },
        jobs: { type: "string", default: String(Math.min(availableParallelism(), 4)) },
      },
    });
  } catch (error) {
    throw new UsageError(`${(error as Error).message}\n\n${USAGE}`);
  }
}
