import { TRACK_CALLS } from "../host";
import { describeInput, explain, type Outcome } from "../observe/history/explain";
import type { Moment, Timeline } from "../observe/history/types";
import type { PlainTab } from "../audit/browser/plain-tab";
import { firstLine } from "../audit/errors";
import { crop } from "./crop";
import type { Camera, Checkpoint } from "./page/main";

export interface Frame {
  /** What was done since the frame before, such as "Click Edit". */
  caption: string;
  step?: string;
  /** The file name of the whole page's picture. */
  image: string;
  /** The part of it that matters. */
  detail?: { image: string; width: number; height: number };
  /** The popups that are open or have just changed. */
  popups: { name: string; ttl: number; outcome?: Outcome; sentence?: string; isInferred?: true }[];
}

/** One story in one theme. */
export interface Film {
  frames: Frame[];
  error?: string;
}

export interface Shot {
  /** The address of the Storybook's canvas. */
  canvas: string;
  story: string;
  globals: string;
  /** Stores a picture and returns its file name. */
  keep: (png: Buffer) => string;
}

/** How long a story may go without reaching a checkpoint. */
const STALL_MS = 120_000;

/** Plays a story, with a picture wherever a gesture has touched a popup or a named step has changed the page. */
export async function film(page: PlainTab, { canvas, story, globals, keep }: Shot): Promise<Film> {
  const frames: Frame[] = [];
  /** How many changes of each moment are in a frame already. */
  const told = new Map<number, number>();
  let stalled = false;
  const watchdog = setTimeout(() => {
    stalled = true;
    void page.close();
  }, STALL_MS);

  /** A popup may time out before the next picture. This is its frame, should it do so. */
  let glimpse: { checkpoint: Checkpoint; png: Buffer } | undefined;

  async function takePicture(checkpoint: Checkpoint): Promise<void> {
    watchdog.refresh();
    const { timeline, step, last, isGlimpse } = checkpoint;
    const stillOpen = openLanes(timeline);
    if (glimpse && openLanes(glimpse.checkpoint.timeline).some((id) => !stillOpen.includes(id)))
      addFrame(glimpse.checkpoint, glimpse.png);
    glimpse = undefined;
    if (frames.length > 0 && newsIn(timeline).length === 0 && !step && !last) return;
    const png = await page.screenshot();
    if (isGlimpse) glimpse = { checkpoint, png };
    else addFrame(checkpoint, png);
  }

  function newsIn({ moments }: Timeline): Moment[] {
    return moments
      .map((moment) => ({ ...moment, changes: moment.changes.slice(told.get(moment.id)) }))
      .filter(({ changes }) => changes.length > 0);
  }

  function addFrame({ timeline, step, region }: Checkpoint, png: Buffer): void {
    const news = newsIn(timeline);
    for (const { id, changes } of timeline.moments) told.set(id, changes.length);
    const previous = frames.at(-1);
    const image = keep(png);
    if (news.length === 0 && image === previous?.image) return;
    const gestures = news.filter(({ input }) => input.type !== "mount").map(({ input }) => describeInput(input));
    const caption = gestures.join(", ") || (!previous ? "Start" : step ? "End of the step" : "End");
    const name = news.at(-1)?.step ?? step;
    const detail = { image: keep(crop(png, region)), width: region.width, height: region.height };
    frames.push({ caption, ...(name && { step: name }), image, detail, popups: popupsOf(timeline, news) });
  }

  try {
    await page.expose("takePicture" satisfies keyof Camera, takePicture);
    const query = `viewMode=story&id=${encodeURIComponent(story)}&globals=${encodeURIComponent(globals)}&${TRACK_CALLS}`;
    await page.load(`${canvas}?${query}`);
    const error = await page.evaluate<string | undefined>("storyEnded" satisfies keyof Camera);
    return { frames, ...(error && { error: firstLine(error) }) };
  } catch (error) {
    const message = stalled ? `It did nothing for ${STALL_MS / 1000} seconds.` : firstLine((error as Error).message);
    return { frames, error: message };
  } finally {
    clearTimeout(watchdog);
    await page.close();
  }
}

function openLanes({ lanes }: Timeline): number[] {
  return lanes.flatMap(({ id, mounted, ttl }) => (mounted && ttl > 0 ? id : []));
}

function popupsOf({ lanes }: Timeline, news: readonly Moment[]): Frame["popups"] {
  return lanes.flatMap((lane): Frame["popups"] => {
    const popup = { name: lane.name, ttl: lane.ttl, ...(lane.inferred && { isInferred: true as const }) };
    const latest = news.map((moment) => explain(moment, lane, lanes)).findLast((explanation) => explanation !== null);
    if (latest) return [{ ...popup, outcome: latest.outcome, sentence: latest.sentence }];
    return lane.mounted && lane.ttl > 0 ? [popup] : [];
  });
}
