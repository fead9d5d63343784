import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Album } from "./album";
import { buildStorybook, extractCommit, provideDependencies, resolveRef } from "./build";
import { compare } from "./compare";
import { film, launch, type Film } from "./film";
import { parseOptions, ShotsError, USAGE, type Options } from "./options";
import { hasChanged, renderReport, type Strip } from "./report";
import { serve } from "./serve";
import { storiesIn, type Story } from "./stories";

const PROJECT = path.resolve(import.meta.dirname, "../..");

/** A built Storybook, and the stories in it that are wanted. */
interface Version {
  folder: string;
  stories: Story[];
}

const say = (line: string): void => console.error(line);
const count = (n: number, one: string, many = `${one}s`): string => `${n} ${n === 1 ? one : many}`;

/** Returns the exit code: 1 if anything changed or a story failed. */
async function shots(options: Options, scratch: string): Promise<number> {
  const album = new Album(options.out);
  const version = (folder: string): Version => ({ folder, stories: storiesIn(folder, options.filters) });
  const other = options.against && otherVersion(options.against, scratch);
  if (!options.storybook) say("Building the checkout's Storybook…");
  const after = version(options.storybook ?? buildStorybook(PROJECT, path.join(scratch, "after")));
  const before = other && version(other.folder);
  if (after.stories.length === 0 && !before?.stories.length) {
    throw new ShotsError(
      `No story matches ${options.filters.map((filter) => `"${filter}"`).join(" or ") || "at all"}.`,
    );
  }

  const strips = await shootAll(after, before, options, album);
  const summary = summarise(strips, options.themes, !!before);
  const report = { against: other?.label, summary, viewport: options.viewport, strips };
  album.finish(renderReport(report), report);
  console.log(`${summary}\nOpen ${album.page}`);
  return strips.some((strip) => hasChanged(strip) || strip.after?.error) ? 1 : 0;
}

function otherVersion(against: NonNullable<Options["against"]>, scratch: string): { folder: string; label: string } {
  if ("storybook" in against) return { folder: against.storybook, label: against.storybook };
  const commit = resolveRef(PROJECT, against.ref);
  const label = commit.startsWith(against.ref) ? against.ref : `${against.ref} (${commit.slice(0, 7)})`;
  const source = path.join(scratch, "source");
  say(`Building the Storybook of ${label}…`);
  extractCommit(PROJECT, commit, source);
  provideDependencies(PROJECT, source, say);
  return { folder: buildStorybook(source, path.join(scratch, "before")), label };
}

async function shootAll(after: Version, before: Version | undefined, options: Options, album: Album): Promise<Strip[]> {
  const { themes, viewport, jobs } = options;
  const stories = new Map([...(before?.stories ?? []), ...after.stories].map((story) => [story.id, story]));
  const strips = [...stories.values()].flatMap((story) =>
    themes.map((theme): Strip => ({ story, theme, after: undefined })),
  );
  const browser = await launch();
  const sites = new Map([[after, await serve(after.folder)]]);
  if (before) sites.set(before, await serve(before.folder));

  async function shoot(version: Version, { story, theme }: Strip): Promise<Film | undefined> {
    const url = sites.get(version)?.url;
    if (!url || !version.stories.some(({ id }) => id === story.id)) return undefined;
    return film(browser, { url, story: story.id, theme, viewport, keep: (png) => album.keep(png) });
  }

  const queue = strips.values();
  let done = 0;
  async function work(): Promise<void> {
    for (const strip of queue) {
      strip.after = await shoot(after, strip);
      if (before) {
        strip.before = await shoot(before, strip);
        strip.differences = compare(strip.before, strip.after, album);
      }
      const { title, name } = strip.story;
      say(`[${++done}/${strips.length}] ${title}: ${name}, ${strip.theme}: ${verdictOn(strip)}`);
    }
  }

  try {
    await Promise.all(Array.from({ length: jobs }, work));
    return strips;
  } finally {
    await browser.close();
    for (const site of sites.values()) site.close();
  }
}

function verdictOn(strip: Strip): string {
  const { before, after, differences } = strip;
  if (!after) return "REMOVED";
  if (after.error) return `FAILED: ${after.error}`;
  if (!differences) return count(after.frames.length, "frame");
  return !before ? "NEW" : hasChanged(strip) ? "CHANGED" : "the same";
}

function summarise(strips: Strip[], themes: string[], compared: boolean): string {
  const storiesThat = (test: (strip: Strip) => unknown): number =>
    new Set(strips.filter(test).map(({ story }) => story.id)).size;
  const frames = strips.reduce((total, { after }) => total + (after?.frames.length ?? 0), 0);
  const [all, changed, failed] = [() => true, hasChanged, ({ after }: Strip) => after?.error].map(storiesThat);
  return [
    `${count(frames, "frame")} of ${count(all ?? 0, "story", "stories")} in ${count(themes.length, "theme")}.`,
    compared && (changed ? `${count(changed, "story", "stories")} changed.` : "Nothing changed."),
    failed && `${count(failed, "story", "stories")} failed.`,
  ]
    .filter(Boolean)
    .join(" ");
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
  console.error(error instanceof ShotsError ? error.message : error);
  process.exitCode = 2;
}
