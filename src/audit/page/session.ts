import type { Context } from "../../checks/context";
import { Actor } from "../../checks/input/actor";
import { describeTag } from "../../checks/input/describe";
import type { Driver } from "../../checks/input/driver";
import { aimOutside } from "../../checks/input/outside";
import { checkOf } from "../../checks/list";
import { notePage, type PageBefore } from "../../checks/page-state";
import { closeButtonIn } from "../../checks/parts";
import type { Finder, Waits } from "../../checks/popup";
import { applies, runCheck } from "../../checks/run-check";
import { shownPopups, type Shown } from "../../checks/shown";
import { unlessUnjudged } from "../../checks/verdict";
import { observe } from "../../observe";
import { hasContent } from "../../observe/dom/shapes";
import { isOnScreen } from "../../observe/on-screen";
import { holds } from "../../observe/tree";
import { candidatesAmong, elementsToTry } from "../explore/page/candidates";
import { Replay, type PageFacts } from "../explore/page/replay";
import { sight } from "../explore/page/sighting";
import { tryCandidate, type SearchWaits } from "../explore/page/trial";
import type { Candidate, Move, Route, Trial } from "../explore/route";
import type { Answer, Beginning, Candidates, Pose, Request } from "./api";
import { Camera, regionRound } from "./camera";
import { drawersOf, markupOf } from "./drawers";
import { maskSecrets } from "./mask";

export type Pace = Waits & SearchWaits & { afterLoad: number };

export interface SessionOptions {
  driver: Driver;
  pace: Pace;
  /** Where to look for triggers. */
  scope(): Element;
  picture(): Promise<string>;
  /** The one trigger to try, and how to find its popup, for someone who has said so. */
  only?: { trigger: Element; popup?: Finder["find"] | undefined } | undefined;
}

/** The audit's half in the page, from one fresh state of the page to the next. */
export class Session {
  private readonly pinned = new Set<string>();
  private readonly page: PageFacts;
  private readonly camera: Camera;
  private readonly boxes = new Set<string>();
  private fresh: PageBefore | undefined;
  /** What was last checked, which may have its popup still open for the next check. */
  private current: { key: string; replay: Replay; context: Context } | undefined;

  constructor(private readonly options: SessionOptions) {
    const { driver, pace, only } = options;
    this.camera = new Camera(driver, () => options.picture());
    const hands: Driver["hands"] = async () => {
      const ready = await driver.hands();
      await this.camera.beforeGesture();
      return ready;
    };
    const scope = (): Element => options.scope();
    this.page = {
      ...pace,
      scope,
      driver: { ...driver, hands },
      pinned: this.pinned,
      targets: new Map(),
      locatePopup: only?.popup,
    };
    observe().onJudgement = ({ box, popup, why }) => {
      if (this.boxes.size < 20) this.boxes.add(`${describeTag(box)} is ${popup ? "a" : "no"} popup: ${why}`);
    };
  }

  async begin(keepsOpen: boolean): Promise<Beginning> {
    const { driver, only, pace } = this.options;
    await driver.until(() => false, pace.afterLoad);
    const errors = driver.errors.takeAsBackground();
    const isBlank = !hasContent(document.body);
    const shown = shownPopups().map((popup) => ({ popup, opens: sight(popup, null, "load", driver) }));
    // A test that has opened a dialog, and points at a trigger in it, wants it left open.
    const kept = only?.trigger ?? this.options.scope();
    for (const { popup } of keepsOpen ? [] : shown.toReversed())
      if (!holds(popup.surface, kept)) await this.putAway(popup);
    for (const { id } of keepsOpen ? [] : shownPopups()) this.pinned.add(id);
    this.fresh = notePage();
    const standing = shown.map(({ popup, opens }): Move => ({
      address: { tag: "", path: "", name: "", classes: "" },
      label: "the page",
      gesture: "load",
      opens: { ...opens, ...(this.pinned.has(popup.id) && { isPinned: true }) },
    }));
    const { scrollWidth, clientWidth } = document.documentElement;
    const fits =
      scrollWidth <= clientWidth + 1 && !!document.querySelector("meta[name=viewport][content*=device-width]");
    return { standing: only ? [] : standing, errors, isBlank, fits, url: location.href, boxes: this.takeBoxes() };
  }

  async candidates(route: Route): Promise<Candidates | undefined> {
    const { only, driver } = this.options;
    const scope = await new Replay(route, this.page).walk().catch(unlessUnjudged);
    if (!scope) return undefined;
    if (only && route.length === 0) return { ...candidatesAmong([only.trigger], scope), beyond: 0 };
    const closer = route.length > 0 ? closeButtonIn(scope, driver) : undefined;
    const { elements, beyond } = elementsToTry(scope, route.length > 0);
    return {
      ...candidatesAmong(
        elements.filter((element) => !holds(closer ?? null, element)),
        scope,
      ),
      beyond,
    };
  }

  async try(route: Route, candidate: Candidate): Promise<Trial> {
    const outOfReach: Trial = { isOutOfReach: true, opened: [], revealed: [], boxes: [] };
    // What an earlier candidate opened may not have closed.
    const isInTheWay = this.strays().length > route.filter((move) => move.opens).length;
    if (isInTheWay && !(await this.tidy())) return outOfReach;
    this.takeBoxes();
    this.page.driver.errors.take();
    const trial =
      (await tryCandidate(route, candidate, this.page, this.options.pace).catch(unlessUnjudged)) ?? outOfReach;
    return { ...trial, boxes: [...this.takeBoxes(), ...trial.boxes] };
  }

  async check({ id, notes, isRetry, withPictures, ...company }: Request): Promise<Answer> {
    const check = checkOf(id);
    const key = JSON.stringify(company);
    if (this.current?.key !== key) {
      await this.current?.replay.close();
      const replay = new Replay(company.route, this.page);
      this.current = { key, replay, context: replay.contextWith(company) };
    }
    const context = Object.assign(this.current.context, { notes, isRetry });
    if (!applies(check, context)) return { notes };
    this.camera.begin(withPictures ? check.pictures : undefined, context);
    const verdict = await runCheck(check, context, (failure) => this.camera.onFailure(failure));
    return { verdict, notes, pictures: this.camera.end() };
  }

  async pose(route: Route): Promise<Pose | undefined> {
    const replay = new Replay(route, this.page);
    const box = await replay.walk().catch(unlessUnjudged);
    const popup = replay.lastContext()?.popup;
    if (!box || !popup) return undefined;
    await this.page.driver.until(() => false, this.page.watch);
    const trigger = popup.isModal ? undefined : await popup.triggerIfAny().catch(unlessUnjudged);
    // Node takes the picture, and then puts the page back.
    maskSecrets();
    const region = regionRound([box, ...(trigger ? [trigger] : [])].map((each) => each.getBoundingClientRect()));
    return { region, drawers: drawersOf(box), markup: markupOf(box) };
  }

  async tidy(): Promise<boolean> {
    await this.current?.replay.close();
    this.current = undefined;
    for (const popup of this.strays().toReversed()) await this.putAway(popup);
    const isFree = (): boolean => this.strays().length === 0 && !this.fresh?.leftBehind();
    return this.options.driver.until(isFree, this.page.timeout);
  }

  private takeBoxes(): string[] {
    const lines = [...this.boxes];
    this.boxes.clear();
    return lines;
  }

  private strays(): Shown[] {
    return shownPopups().filter(({ id }) => !this.pinned.has(id));
  }

  /** Tries the usual ways of closing a popup of which nothing is known. */
  private async putAway({ surface }: Shown): Promise<void> {
    const { driver, pace } = this.options;
    const user = new Actor(driver);
    const ways = [
      () => user.press("Escape"),
      async () => user.pressAt(await aimOutside(surface)),
      async () => {
        const button = closeButtonIn(surface, driver);
        if (button) await user.click(button);
      },
    ];
    for (const way of ways) {
      if (!isOnScreen(surface)) return;
      await way().catch(unlessUnjudged);
      await driver.until(() => !isOnScreen(surface), pace.afterPress);
    }
  }
}
