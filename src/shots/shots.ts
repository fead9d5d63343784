import { UsageError } from "../audit/errors";
import { matching, openStorybook, type Storybook } from "../audit/target/storybook";
import { count, say } from "../audit/words";
import { Album } from "./album";
import { compare } from "./compare";
import { film, launch, type Film } from "./film";
import { parseOptions, USAGE, type Options } from "./options";
import { hasChanged, renderReport, type Strip } from "./report";

/** Returns the exit code: 1 if anything changed or a story failed. */
export async function shots(args: string[]): Promise<number> {
  const options = parseOptions(args);
  if (options === "help") {
    console.log(USAGE);
    return 0;
  }
  const album = new Album(options.out);
  const opened: Storybook[] = [];
  const open = async (target: string): Promise<Storybook> => {
    const storybook = await openStorybook(target);
    opened.push(storybook);
    const wanted = matching(storybook.stories, options.filters).filter(({ tags }) => !tags?.includes("no-shots"));
    return { ...storybook, stories: wanted.map(({ id, title, name }) => ({ id, title, name })) };
  };
  try {
    const after = await open(options.target);
    const before = options.against && (await open(options.against.target));
    if (after.stories.length === 0 && !before?.stories.length) {
      throw new UsageError(
        `No story matches ${options.filters.map((filter) => `"${filter}"`).join(" or ") || "at all"}.`,
      );
    }
    const strips = await shootAll(after, before, options, album);
    const summary = summarise(strips, options.themes.length, !!before);
    const report = { against: options.against?.label, summary, viewport: options.viewport, strips };
    album.finish(renderReport(report), report);
    console.log(`${summary}\nOpen ${album.page}`);
    return strips.some((strip) => hasChanged(strip) || strip.after?.error) ? 1 : 0;
  } finally {
    for (const storybook of opened) storybook.close();
  }
}

async function shootAll(
  after: Storybook,
  before: Storybook | undefined,
  options: Options,
  album: Album,
): Promise<Strip[]> {
  const { themes, viewport, jobs } = options;
  const stories = new Map([...(before?.stories ?? []), ...after.stories].map((story) => [story.id, story]));
  const strips = [...stories.values()].flatMap((story) =>
    themes.map(({ name }): Strip => ({ story, theme: name, after: undefined })),
  );
  const browser = await launch();

  async function shoot({ url, stories: own }: Storybook, { story, theme }: Strip): Promise<Film | undefined> {
    if (!own.some(({ id }) => id === story.id)) return undefined;
    const globals = themes.find(({ name }) => name === theme)?.globals ?? "";
    return film(browser, { url, story: story.id, globals, viewport, keep: (png) => album.keep(png) });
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
  }
}

function verdictOn(strip: Strip): string {
  const { before, after, differences } = strip;
  if (!after) return "REMOVED";
  if (after.error) return `FAILED: ${after.error}`;
  if (!differences) return count(after.frames.length, "frame");
  return !before ? "NEW" : hasChanged(strip) ? "CHANGED" : "the same";
}

function summarise(strips: Strip[], themes: number, compared: boolean): string {
  const storiesThat = (test: (strip: Strip) => unknown): number =>
    new Set(strips.filter(test).map(({ story }) => story.id)).size;
  const frames = strips.reduce((total, { after }) => total + (after?.frames.length ?? 0), 0);
  const [all, changed, failed] = [() => true, hasChanged, ({ after }: Strip) => after?.error].map(storiesThat);
  return [
    `${count(frames, "frame")} of ${count(all ?? 0, "story", "stories")} in ${count(themes, "theme")}.`,
    compared && (changed ? `${count(changed, "story", "stories")} changed.` : "Nothing changed."),
    failed && `${count(failed, "story", "stories")} failed.`,
  ]
    .filter(Boolean)
    .join(" ");
}
