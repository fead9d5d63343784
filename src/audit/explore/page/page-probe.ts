import { observe } from "../../../observe";
import { isOnScreen } from "../../../observe/on-screen";
import { holds } from "../../../observe/tree";
import { severityOf } from "../../../checks/guide";
import { Actor } from "../../../checks/input/actor";
import type { Driver } from "../../../checks/input/driver";
import { aimOutside } from "../../../checks/input/outside";
import { notePage } from "../../../checks/page-state";
import { closeButtonIn } from "../../../checks/parts";
import type { StepId } from "../../../checks/rules";
import { attempt, excuseFor, EVERY_STEP } from "../../../checks/run";
import type { Scene } from "../../../checks/scene";
import type { Finder, Patience } from "../../../checks/watched-popup";
import type { Answer, Candidate, Probe, Request, Route, Standing, Trial } from "../probe";
import { candidatesAmong, elementsToTry } from "./candidates";
import { kindOf, looksOf, shownPopups, type Shown } from "./sighting";
import { Trail, type Ground } from "./trail";
import { tryCandidate, type Waits } from "./trial";
import { Witness, type Camera } from "./witness";

export interface ProbeOptions {
  driver: Driver;
  pace: Patience & Waits;
  /** Where to look for triggers. */
  scope(): Element;
  camera?: Camera | undefined;
  /** The one trigger to try, and how to find its popup, for someone who has said so. */
  only?: { trigger(): Promise<Element>; popup?: Finder["find"] | undefined } | undefined;
}

/** For a page whose time cannot be skipped, where every wait is a real one. */
export const REAL_PACE: ProbeOptions["pace"] = {
  timeout: 1200,
  watch: 100,
  afterHover: 900,
  afterPress: 350,
  forNotice: 100,
};

/** The half of the audit that is in the page. */
export class PageProbe implements Probe {
  private readonly actor: Actor;
  private readonly witness: Witness;
  private readonly pinned = new Set<string>();
  private readonly ground: Ground;
  private leftBehind: () => string | undefined = () => undefined;
  /** The scene that was last checked, which may have its popup still open for the next check. */
  private current: { key: string; trail: Trail; scene: Scene } | undefined;

  constructor(private readonly options: ProbeOptions) {
    const { driver, pace, camera, only } = options;
    observe();
    this.actor = new Actor(driver);
    this.witness = new Witness(camera);
    const shared = { pinned: this.pinned, targets: new Map(), witness: this.witness, locatePopup: only?.popup };
    this.ground = { ...pace, ...shared, driver, scope: () => options.scope() };
  }

  async begin(): Promise<Standing[]> {
    this.current = undefined;
    this.pinned.clear();
    this.ground.targets.clear();
    await this.options.driver.until(() => false, this.ground.watch);
    const shown = shownPopups();
    const described = shown.map((popup) => {
      const kind = kindOf(popup, popup.trigger, popup.kind === "tooltip" ? "hover" : "click", this.options.driver);
      return { popup, standing: { ...looksOf(popup), kind } };
    });
    // A test that has opened a dialog, and points at a trigger in it, wants it left open.
    const kept = this.options.only ? await this.options.only.trigger() : this.options.scope();
    for (const popup of shown.toReversed()) if (!holds(popup.surface, kept)) await this.putAway(popup);
    for (const { id } of shownPopups()) this.pinned.add(id);
    this.leftBehind = notePage();
    if (this.options.only) return [];
    return described.map(({ popup, standing }) => ({ ...standing, isPinned: this.pinned.has(popup.id) }));
  }

  async candidates(route: Route): Promise<Candidate[]> {
    const { only } = this.options;
    const scope = await new Trail(route, this.ground).walk().catch(() => undefined);
    if (!scope) return [];
    if (only && route.length === 0) return candidatesAmong([await only.trigger()], scope);
    const closer = route.length > 0 ? closeButtonIn(scope, this.options.driver) : undefined;
    const elements = elementsToTry(scope, route.length > 0).filter((element) => !holds(closer ?? null, element));
    return candidatesAmong(elements, scope);
  }

  async try(route: Route, candidate: Candidate): Promise<Trial> {
    // What an earlier candidate opened may not have closed.
    const isInTheWay = this.strays().length > route.filter((move) => move.opens).length;
    if (isInTheWay && !(await this.tidy())) return { isOutOfReach: true, opened: [], revealed: [] };
    return tryCandidate(route, candidate, this.ground, this.options.pace).catch((): Trial => ({
      isOutOfReach: true,
      opened: [],
      revealed: [],
    }));
  }

  async checkIds(): Promise<StepId[]> {
    return EVERY_STEP.map(({ id }) => id);
  }

  async check({ route, child, id, memory, withPictures }: Request): Promise<Answer> {
    const step = EVERY_STEP.find((each) => each.id === id);
    const kind = route.at(-1)?.opens?.behavesAs;
    if (!step || !kind) throw new RangeError(`There is no check "${id}" for that route.`);
    const scene = await this.sceneFor(route, child);
    scene.recall(memory);
    if (step.applies?.(scene) === false) return { memory };
    const severity = severityOf(id, kind);
    const excuse = excuseFor(step, scene);
    if (excuse) return { result: { id, status: "not run", severity, detail: excuse }, memory };
    await this.witness.begin(withPictures ? scene : undefined);
    const { isBlocked, ...outcome } = await attempt(step, scene);
    const pictures = outcome.status === "failed" && this.witness.pictures();
    return {
      result: { id, ...outcome, severity, ...(pictures && { pictures }) },
      isBlocked: !!isBlocked,
      memory: scene.memory(),
    };
  }

  async tidy(): Promise<boolean> {
    await this.current?.trail.close();
    for (const popup of this.strays().toReversed()) await this.putAway(popup);
    const isFree = (): boolean => this.strays().length === 0 && !this.leftBehind();
    return this.options.driver.until(isFree, this.ground.timeout);
  }

  private async sceneFor(route: Route, child: Request["child"]): Promise<Scene> {
    const key = JSON.stringify([route, child]);
    if (this.current?.key !== key) {
      await this.current?.trail.close();
      const trail = new Trail(child ? [...route, child] : route, this.ground);
      this.current = { key, trail, scene: trail.scene(route.length - 1, !!child) };
    }
    return this.current.scene;
  }

  private strays(): Shown[] {
    return shownPopups().filter(({ id }) => !this.pinned.has(id));
  }

  /** Tries the usual ways of closing a popup of which nothing is known. */
  private async putAway({ surface }: Shown): Promise<void> {
    const { actor, options } = this;
    const ways = [
      () => actor.press("Escape"),
      async () => actor.pressAt(await aimOutside(surface)),
      async () => {
        const button = closeButtonIn(surface, options.driver);
        if (button) await actor.click(button);
      },
    ];
    for (const way of ways) {
      if (!isOnScreen(surface)) return;
      await way().catch(() => {});
      await options.driver.until(() => !isOnScreen(surface), options.pace.afterPress);
    }
  }
}
