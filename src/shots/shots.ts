import type { OwnBrowser } from "../audit/browser/own-tab";
import { openPlainTab } from "../audit/browser/plain-tab";
import { devChannelsOf } from "../audit/browser/sockets";
import { UsageError } from "../audit/errors";
import { hideSecrets, readStorageState } from "../audit/results/secrets";
import { inBatches, withBrowser } from "../audit/run/workers";
import { matching, openStorybook, type Story, type Storybook } from "../audit/target/storybook";
import { count, groupBy, say } from "../audit/words";
import type { Size } from "../host/viewport";
import { Album } from "./album";
import { compare } from "./compare";
import { film, type Film } from "./film";
import { Photographer, type Portraits } from "./gallery";
import { renderReport } from "./report";
import { hasChanged, type Strip } from "./strip";
import { themesOf, type Theme } from "./themes";

export interface ShotsOptions {
  themes?: string;
  globals?: string[];
  against?: string;
  againstLabel?: string;
  allowWrites?: boolean;
  offline?: boolean;
  storageState?: string;
  viewport: Size;
  out: string;
  jobs: number;
}

interface Shoot {
  after: Storybook;
  before: Storybook | undefined;
  themes: Theme[];
  viewport: Size;
  storageState: object | undefined;
  album: Album;
}

/** One story's filmstrips, and the pictures of its popups. */
interface Pictures {
  strips: Strip[];
  gallery: Strip[];
}

const TIMEOUT_MS = 60_000;

/** Returns the exit code: 1 if anything changed or a story failed. */
export async function shots(target: string, filters: string[], options: ShotsOptions): Promise<number> {
  const themes = themesOf(options.themes, options.globals);
  const login = options.storageState ? readStorageState(options.storageState) : undefined;
  const album = new Album(options.out);
  const opened: Storybook[] = [];
  const open = async (place: string): Promise<Storybook> => {
    const storybook = await openStorybook(place, login?.state);
    opened.push(storybook);
    const wanted = matching(storybook.stories, filters).filter(({ tags }) => !tags?.includes("no-shots"));
    return { ...storybook, stories: wanted.map(({ id, title, name }) => ({ id, title, name })) };
  };
  try {
    const after = await open(target);
    const before = options.against ? await open(options.against) : undefined;
    const stories = [
      ...new Map([...(before?.stories ?? []), ...after.stories].map((story) => [story.id, story])).values(),
    ];
    if (stories.length === 0)
      throw new UsageError(`No story matches ${filters.map((filter) => `"${filter}"`).join(" or ") || "at all"}.`);

    const origins = opened.map(({ canvas }) => new URL(canvas).origin);
    const channels = (await Promise.all(origins.map((origin) => devChannelsOf(origin, login?.state)))).flat();
    const permits = { origins, channels, isOffline: !!options.offline, allowsWrites: !!options.allowWrites };
    const shoot = { after, before, themes, viewport: options.viewport, storageState: login?.state, album };
    const all = hideSecrets(
      await withBrowser(permits, (browser) => shootAll(browser, stories, shoot, options.jobs)),
      login?.secrets ?? [],
    );

    const [strips, gallery] = [all.flatMap((each) => each.strips), all.flatMap((each) => each.gallery)];
    const summary = summarise({ strips, gallery }, themes.length, !!before);
    const report = {
      against: before && (options.againstLabel ?? options.against),
      summary,
      viewport: options.viewport,
      strips,
      gallery,
    };
    album.finish(renderReport(report), report);
    console.log(`${summary}\nOpen ${album.page}`);
    return [...strips, ...gallery].some((strip) => hasChanged(strip) || strip.after?.error) ? 1 : 0;
  } finally {
    for (const storybook of opened) storybook.close();
  }
}

function shootAll(browser: OwnBrowser, stories: readonly Story[], shoot: Shoot, jobs: number): Promise<Pictures[]> {
  const { after, before, themes, viewport, storageState, album } = shoot;
  const keep = (png: Buffer): string => album.keep(png);
  const has = (storybook: Storybook | undefined, { id }: Story): storybook is Storybook =>
    !!storybook?.stories.some((each) => each.id === id);
  const stripOf = (story: Story, theme: string, old: Film | undefined, now: Film | undefined): Strip => ({
    story,
    theme,
    after: now,
    ...(before && { before: old, differences: compare(old, now, album) }),
  });
  let done = 0;

  return inBatches(stories, jobs, () => {
    const [oldSide, newSide] = [before, after].map(
      () => new Photographer(browser, { viewport, storageState, timeout: TIMEOUT_MS }, keep),
    );
    async function work(story: Story): Promise<Pictures> {
      const strips: Strip[] = [];
      for (const { name, globals } of themes) {
        const play = async (storybook: Storybook | undefined): Promise<Film | undefined> =>
          has(storybook, story)
            ? film(await openPlainTab(browser, viewport, storageState), {
                canvas: storybook.canvas,
                story: story.id,
                globals,
                keep,
              })
            : undefined;
        const now = await play(after);
        strips.push(stripOf(story, name, await play(before), now));
      }
      const old = has(before, story) ? await oldSide?.picture(before, story, themes) : undefined;
      const now = has(after, story) ? await newSide?.picture(after, story, themes) : undefined;
      const keyOf = ({ theme, isPhone }: Portraits): string => `${theme} ${isPhone}`;
      const gallery = groupBy([...(now ?? []), ...(old ?? [])], keyOf).map(([first]) => {
        const own = (side: Portraits[] | undefined): Film | undefined =>
          side && (side.find((each) => keyOf(each) === keyOf(first)) ?? { frames: [] });
        return { ...stripOf(story, first.theme, own(old), own(now)), isPhone: first.isPhone };
      });
      say(`[${++done}/${stories.length}] ${story.title}: ${story.name}: ${verdictOn({ strips, gallery })}`);
      return { strips, gallery };
    }
    return {
      work,
      close: async () => {
        await Promise.all([oldSide?.close(), newSide?.close()]);
      },
    };
  });
}

function framesIn(strips: readonly Strip[]): number {
  return strips.reduce((total, { after }) => total + (after?.frames.length ?? 0), 0);
}

function verdictOn({ strips, gallery }: Pictures): string {
  const all = [...strips, ...gallery];
  const error = all.find(({ after }) => after?.error)?.after?.error;
  if (!strips[0]?.after) return "REMOVED";
  if (error) return `FAILED: ${error}`;
  if (!strips[0].differences)
    return `${count(framesIn(strips), "frame")}, ${count(framesIn(gallery.slice(0, 1)), "popup")}`;
  return !strips[0].before ? "NEW" : all.some(hasChanged) ? "CHANGED" : "the same";
}

function summarise({ strips, gallery }: Pictures, themes: number, isCompared: boolean): string {
  const storiesThat = (test: (strip: Strip) => unknown): number =>
    new Set([...strips, ...gallery].filter(test).map(({ story }) => story.id)).size;
  const [all = 0, changed, failed] = [() => true, hasChanged, ({ after }: Strip) => after?.error].map(storiesThat);
  const popups = framesIn(groupBy(gallery, ({ story }) => story.id).map(([first]) => first));
  return [
    `${count(popups, "popup")} and ${count(framesIn(strips), "frame")} of ${count(all, "story", "stories")} in ${count(themes, "theme")}.`,
    isCompared && (changed ? `${count(changed, "story", "stories")} changed.` : "Nothing changed."),
    failed && `${count(failed, "story", "stories")} failed.`,
  ]
    .filter(Boolean)
    .join(" ");
}
