import type { OwnBrowser, TabOptions } from "../audit/browser/own-tab";
import { firstLine, UsageError } from "../audit/errors";
import { explore, type Found } from "../audit/explore/explore";
import { openAsWritten } from "../audit/run/as-written";
import { PHONE } from "../audit/run/audit-story";
import { Screen, type View } from "../audit/run/screen";
import { Visit } from "../audit/run/visit";
import type { Story, Storybook } from "../audit/target/storybook";
import { subjectOf, type Subject } from "../audit/target/target";
import { crop } from "./crop";
import type { Film, Frame } from "./film";
import type { Theme } from "./themes";

/** A story's popups in one theme and at one width, a frame for each. */
export interface Portraits extends Film {
  theme: string;
  isPhone: boolean;
}

/** Finds the popups of one story after another, as the audit does, and pictures each while it is open. */
export class Photographer {
  private readonly screen: Screen;

  constructor(
    browser: OwnBrowser,
    private readonly options: TabOptions,
    private readonly keep: (png: Buffer) => string,
  ) {
    this.screen = new Screen(browser, { ...options, isSteady: true });
  }

  async picture(storybook: Storybook, story: Story, themes: readonly Theme[]): Promise<Portraits[]> {
    const subjects = themes.map(({ globals }) => subjectOf(story, storybook, globals));
    const usual = { viewport: this.options.viewport, isStill: true };
    try {
      const { page, view } = await openAsWritten(this.screen, subjects[0] as Subject, usual);
      const visit = new Visit(page);
      await visit.begin();
      const { popups } = await explore(visit);
      this.screen.isReusable = popups.length === 0 && (await visit.tidy());
      const all: Portraits[] = [];
      for (const [at, subject] of popups.length > 0 ? subjects.entries() : []) {
        const theme = themes[at]?.name ?? "";
        // What earlier stories and presses have left in the document must not show.
        this.screen.isReusable = false;
        all.push({ theme, isPhone: false, frames: await this.framesOf(subject, view, popups) });
        this.screen.isReusable = true;
        all.push({ theme, isPhone: true, frames: await this.framesOf(subject, { ...view, viewport: PHONE }, popups) });
      }
      // The next story begins in the first theme.
      if (popups.length > 0) await this.screen.close();
      return all;
    } catch (error) {
      if (error instanceof UsageError) throw error;
      await this.screen.close();
      return [{ theme: themes[0]?.name ?? "", isPhone: false, frames: [], error: firstLine((error as Error).message) }];
    }
  }

  close(): Promise<void> {
    return this.screen.close();
  }

  private async framesOf(subject: Subject, view: View, popups: readonly Found[]): Promise<Frame[]> {
    const page = await this.screen.open(subject, view);
    const visit = new Visit(page);
    await visit.begin();
    const frames: Frame[] = [];
    for (const { route, popup } of popups) {
      await visit.ready(route);
      visit.isUsed = true;
      const pose = await visit.call("pose", route);
      if (!pose) continue;
      const png = await page.screenshot();
      const { width, height } = pose.region;
      const caption = `${popup.name} (${popup.kind.replace("-", " ")})`;
      frames.push({
        caption,
        image: this.keep(png),
        detail: { image: this.keep(crop(png, pose.region)), width, height },
        popups: [],
      });
    }
    return frames;
  }
}
