import type { Mode } from "../../checks/check";
import type { CheckId } from "../../checks/list";
import type { Size } from "../../host/viewport";
import type { OwnBrowser, TabOptions } from "../browser/own-tab";
import { Crashed, firstLine, NotLoaded, Stalled, UsageError } from "../errors";
import { PageLeft } from "../page/api";
import { isFault, type StoryResult } from "../results/report";
import { readSkips, reasonToSkipStory, type Skip } from "../results/skips";
import type { Subject } from "../target/target";
import { groupBy } from "../words";
import { beginOrRefuse, openAsWritten } from "./as-written";
import { auditPage, type Examined, type PageAudit } from "./audit-page";
import { examineInMode, isWorthMode } from "./modes";
import { blameOn } from "./refusals";
import { PlayFailed, Screen, type View } from "./screen";
import { Visit } from "./visit";

export interface StoryOptions extends TabOptions {
  within: string | undefined;
  withPictures: boolean;
  explains: boolean;
}

/** The faults after which a document is not trusted with another story. */
const LEAKY: CheckId[] = ["opens", "clean-up", "reopens", "throws", "orphaned", "parent-kept", "no-jump"];
export const PHONE: Size = { width: 375, height: 667 };
/** A story whose author chose a wider window than this was not meant for a phone. */
const WIDEST_PHONE = 500;

/** Audits one story after another, with a tab for the mouse and one for touch. */
export class StoryAuditor {
  private readonly desktop: Screen;
  private readonly phone: Screen;

  constructor(
    private readonly browser: OwnBrowser,
    private readonly options: StoryOptions,
  ) {
    this.desktop = new Screen(browser, options);
    this.phone = new Screen(browser, { ...options, isTouch: true });
  }

  async audit(subject: Subject, skips: readonly Skip[]): Promise<StoryResult> {
    const { id, title, name, file } = subject;
    const result: StoryResult = {
      id,
      title,
      name,
      ...(file && { file }),
      ...(!subject.isStory && subject.link && { link: subject.link }),
      status: "audited",
      popups: [],
    };
    const reason = subject.skip ?? reasonToSkipStory(skips);
    if (reason) return { ...result, status: "skipped", detail: reason };
    if (this.options.explains) result.explanation = [];
    await this.run(subject, skips, result).catch((error: Error) => this.recover(error, result));
    const refused = groupBy(
      [...this.desktop.takeRefused(), ...this.phone.takeRefused()].map((each) => ({
        ...each,
        url: each.url.replace(new URL(subject.url).origin, ""),
      })),
      (each) => JSON.stringify(each),
    );
    if (refused.length > 0)
      result.refused = refused.map(([first]) => first).sort((a, b) => (a.url + a.method < b.url + b.method ? -1 : 1));
    return result;
  }

  async close(): Promise<void> {
    await Promise.all([this.desktop.close(), this.phone.close()]);
  }

  private async run(subject: Subject, given: readonly Skip[], result: StoryResult): Promise<void> {
    const { viewport, within, withPictures } = this.options;
    const { page, view, story } = await openAsWritten(this.desktop, subject, { viewport, within });
    const skips = [...given, ...readSkips(story.skips, "parameters.ttl.audit.skip", [], NotLoaded)];
    const reason = reasonToSkipStory(skips);
    if (reason) return void Object.assign(result, { status: "skipped", detail: reason });

    const visit = new Visit(page, result.explanation);
    const { errors, isBlank } = await beginOrRefuse(visit, subject);
    const refusedOnLoad = page.refusals.sinceLoad;
    const audit: PageAudit = { skips, withPictures, popups: result.popups, closingArg: story.closingArg };
    const { discovery, examined } = await auditPage(visit, audit);
    if (discovery.untried > 0) result.untried = discovery.untried;
    if (result.popups.length === 0) {
      const trouble = errors[0] ? `It threw ${errors[0]} as it loaded` : isBlank && !subject.isStory && "It is blank";
      const cause = refusedOnLoad ? `, which may follow from ${blameOn(refusedOnLoad)}` : "";
      if (trouble && !subject.isStory) throw new NotLoaded(`${trouble}${cause}, and no popup was found.`);
      if (trouble) result.gaps = [`${trouble}${cause}`];
    }
    await this.leave(this.desktop, visit, result);

    if (story.hasPlay)
      await this.afterPlay(subject, { ...view, withPlay: true }, { ...audit, earlier: discovery }, result);
    await this.inMode("reduced motion", this.desktop, subject, { ...view, isStill: true }, examined, audit, result);
    const phone = story.viewport ?? PHONE;
    if (phone.width <= WIDEST_PHONE)
      await this.inMode("phone", this.phone, subject, { ...view, viewport: phone }, examined, audit, result);
    if (subject.importPath && result.popups.some(({ checks }) => checks.some(({ status }) => status === "failed"))) {
      const source = await page.call("source", subject.id, subject.importPath);
      if (source) result.source = source;
    }
  }

  private async afterPlay(subject: Subject, view: View, audit: PageAudit, result: StoryResult): Promise<void> {
    try {
      const visit = new Visit(await this.desktop.open(subject, view), result.explanation);
      visit.explain("After its play function:");
      await visit.begin();
      const { untried } = (await auditPage(visit, audit)).discovery;
      if (untried > 0) result.untried = (result.untried ?? 0) + untried;
      await this.leave(this.desktop, visit, result);
    } catch (error) {
      if (!(error instanceof PlayFailed || error instanceof PageLeft)) throw error;
      result.gaps = [
        ...(result.gaps ?? []),
        `What its play function leads to was not audited, as that failed: ${firstLine(error.message)}`,
      ];
    }
  }

  private async inMode(
    mode: Mode,
    screen: Screen,
    subject: Subject,
    view: View,
    all: readonly Examined[],
    audit: PageAudit,
    result: StoryResult,
  ): Promise<void> {
    const popups = all.filter((each) => isWorthMode(each, mode));
    if (popups.length === 0) return;
    const visit = new Visit(await screen.open(subject, view), result.explanation);
    const fits = await visit.begin().then(
      ({ fits }) => fits || mode !== "phone",
      (error: Error) => (error instanceof NotLoaded ? undefined : Promise.reject(error)),
    );
    for (const popup of popups) {
      if (fits) await examineInMode(visit, popup, mode, audit);
      else popup.result.modes = { ...popup.result.modes, [mode]: "the page itself is not laid out for it" };
    }
    if (fits !== undefined) await this.leave(screen, visit, result);
  }

  private async leave(screen: Screen, visit: Visit, { popups }: StoryResult): Promise<void> {
    const mayLeak = popups.some(({ checks }) => checks.some((check) => isFault(check) && LEAKY.includes(check.id)));
    screen.isReusable = !mayLeak && (await visit.tidy());
  }

  private async recover(error: Error, result: StoryResult): Promise<void> {
    if (!this.browser.isRunning() || error instanceof UsageError) throw error;
    await this.close();
    const detail = firstLine(error.message);
    const isStorys = error instanceof NotLoaded || error instanceof PageLeft;
    const status =
      error instanceof Stalled ? "timed out" : error instanceof Crashed ? "crashed" : isStorys ? "not loaded" : "error";
    Object.assign(result, {
      status,
      detail: status === "error" ? `An error in ttl-workbench itself: ${detail}` : detail,
    });
  }
}
