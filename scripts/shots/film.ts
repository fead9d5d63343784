import { stripVTControlCharacters } from "node:util";
import { chromium, type Browser } from "playwright-core";
import { describeInput, explain, type Outcome } from "../../src/addon/manager/explain";
import { HOOKS, type Moment, type Snapshot } from "../../src/addon/messages";
import { ensureBrowser } from "../browser";
import type { Options } from "./options";
import { hideValidationBubbles, setStage, type Checkpoint, type Stage } from "./stage";

export interface Frame {
  /** What was done since the frame before, such as "Click Edit". */
  caption: string;
  step?: string;
  /** The picture's file name. */
  image: string;
  /** The popups that are open or have just changed. */
  popups: { name: string; ttl: number; outcome?: Outcome; sentence?: string }[];
}

/** One story in one theme. */
export interface Film {
  frames: Frame[];
  error?: string;
}

export interface Shot {
  url: string;
  story: string;
  theme: string;
  viewport: Options["viewport"];
  /** Stores a picture and returns its file name. */
  keep: (png: Buffer) => string;
}

/** How long a story may go without reaching a checkpoint. */
const STALL_MS = 120_000;

/** These make Chromium paint the same page the same way, whatever it painted before. */
const STEADY = [
  "--disable-gpu",
  "--disable-partial-raster",
  "--disable-lcd-text",
  "--disable-checker-imaging",
  "--disable-smooth-scrolling",
  "--font-render-hinting=none",
];

export async function launch(): Promise<Browser> {
  return chromium.launch({ executablePath: await ensureBrowser("chromium"), args: STEADY });
}

/** Plays a story, with a picture wherever the trace has moved on or a named step has changed the page. */
export async function film(browser: Browser, { url, story, theme, viewport, keep }: Shot): Promise<Film> {
  const page = await browser.newPage({ viewport, reducedMotion: "reduce", locale: "en-GB", timezoneId: "UTC" });
  const frames: Frame[] = [];
  /** How many changes of each moment are in a frame already. */
  const told = new Map<number, number>();
  let stalled = false;
  const watchdog = setTimeout(() => {
    stalled = true;
    void page.close();
  }, STALL_MS);

  async function takePicture({ snapshot, step, last }: Checkpoint): Promise<void> {
    watchdog.refresh();
    const news = (snapshot?.moments ?? [])
      .map((moment) => ({ ...moment, changes: moment.changes.slice(told.get(moment.id)) }))
      .filter(({ changes }) => changes.length > 0);
    for (const { id, changes } of snapshot?.moments ?? []) told.set(id, changes.length);
    const previous = frames.at(-1);
    if (previous && news.length === 0 && !step && !last) return;
    const image = keep(await page.screenshot({ animations: "disabled", timeout: STALL_MS }));
    if (news.length === 0 && image === previous?.image) return;
    const gestures = news.filter(({ input }) => input.type !== "mount").map(({ input }) => describeInput(input));
    const caption = gestures.join(", ") || (!previous ? "Start" : step ? "End of the step" : "End");
    const name = news.at(-1)?.step ?? step;
    frames.push({ caption, ...(name && { step: name }), image, popups: snapshot ? popupsOf(snapshot, news) : [] });
  }

  try {
    await page.exposeFunction("takePicture" satisfies keyof Stage, takePicture);
    for (const script of [setStage, hideValidationBubbles]) {
      // tsx wraps each named function in a helper, which the page does not have.
      await page.addInitScript(`{ const __name = (fn) => fn; (${String(script)})(${JSON.stringify(HOOKS)}); }`);
    }
    const globals = `theme:${theme};motion:reduced;a11y.manual:!true`;
    await page.goto(`${url}/iframe.html?viewMode=story&id=${encodeURIComponent(story)}&globals=${globals}`, {
      timeout: 0,
    });
    const error = await page.evaluate<string | undefined>("storyEnded" satisfies keyof Stage);
    return { frames, ...(error && { error: firstLine(error) }) };
  } catch (error) {
    const message = stalled ? `It did nothing for ${STALL_MS / 1000} seconds.` : firstLine((error as Error).message);
    return { frames, error: message };
  } finally {
    clearTimeout(watchdog);
    await page.close();
  }
}

function popupsOf({ lanes }: Snapshot, news: readonly Moment[]): Frame["popups"] {
  return lanes.flatMap((lane): Frame["popups"] => {
    const { name, ttl } = lane;
    const latest = news.map((moment) => explain(moment, lane)).findLast((explanation) => explanation !== null);
    if (latest) return [{ name, ttl, outcome: latest.outcome, sentence: latest.sentence }];
    return lane.mounted && ttl > 0 ? [{ name, ttl }] : [];
  });
}

function firstLine(message: string): string {
  return stripVTControlCharacters(message).trim().split("\n")[0] ?? "";
}
