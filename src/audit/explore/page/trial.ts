import { isAnimating, isOnScreen } from "../../../observe/on-screen";
import { focused, holds } from "../../../observe/tree";
import { Actor } from "../../../checks/input/actor";
import type { Candidate, Gesture, Move, Route, Trial } from "../probe";
import { candidatesAmong, elementsToTry, reach } from "./candidates";
import { perform, retype } from "./gestures";
import { asShown, roleOfShown, shownPopups, sight, type Shown } from "./sighting";
import { Trail, type Ground } from "./trail";

/** How long to wait for each thing while searching, in milliseconds of the page's time. */
export interface Waits {
  afterHover: number;
  afterPress: number;
  /** A box that goes by itself within this time is a notice, not a popup. */
  forNotice: number;
}

/** Most lists have an entry with one of these in it. Some want three letters before they search. */
const SEARCHES = ["a", "e", "1", "ent"];

/** Tries each of a candidate's gestures, notes what opens, and closes it again. */
export async function tryCandidate(route: Route, candidate: Candidate, ground: Ground, waits: Waits): Promise<Trial> {
  const { driver } = ground;
  const { address, label } = candidate;
  const actor = new Actor(driver);
  const trail = new Trail(route, ground);
  const holder = route.findLast((move) => move.opens)?.opens?.kind;
  const trial: Trial = { opened: [], revealed: [] };

  /** What `act` opens. A tooltip that merely came with the pointer is passed over. */
  async function openedBy(act: () => Promise<void>, gesture: Gesture): Promise<Shown | undefined> {
    const before = new Set(shownPopups().map(({ id }) => id));
    const isNew = (popup: Shown): boolean =>
      !before.has(popup.id) &&
      !trial.opened.some(({ opens }) => opens?.ownName === popup.name && opens.role === roleOfShown(popup));
    const locate = route.length === 0 ? ground.locatePopup : undefined;
    const isShownAlready = !!(await locate?.());
    await act();
    const newest = async (): Promise<Shown | undefined> => {
      if (locate) return trial.opened.length > 0 || isShownAlready ? undefined : asShown(await locate());
      const fresh = shownPopups().filter(isNew);
      // A dialog may open with a tooltip or a list showing inside it.
      return fresh.find(({ kind }) => kind === "modal") ?? fresh.find(({ kind }) => kind !== "tooltip") ?? fresh[0];
    };
    const first = await driver.until(newest, gesture === "hover" ? waits.afterHover : waits.afterPress);
    if (!first) return undefined;
    await driver.until(() => !isAnimating(first.surface), ground.timeout);
    const isDoubtful =
      gesture !== "hover" &&
      first.kind !== "modal" &&
      !!first.inferred &&
      [null, "tooltip"].includes(first.inferred.role);
    const hasGone = await driver.until(() => !isOnScreen(first.surface), isDoubtful ? waits.forNotice : ground.watch);
    // One that has a role and goes at once is kept, for `opens` to judge.
    return (await newest()) ?? (hasGone && (isDoubtful || gesture === "hover") ? undefined : first);
  }

  async function attempt(gesture: Gesture, target: HTMLElement): Promise<Move | undefined> {
    const isStillFocused = holds(target, focused());
    const texts = gesture === "type" ? SEARCHES.slice(0, candidate.isDeclared ? undefined : 1) : [""];
    for (const text of texts) {
      const act = (): Promise<void> => {
        if (gesture === "arrow" && isStillFocused) return actor.press("ArrowDown");
        return gesture === "type" && isStillFocused
          ? retype(text, target, actor)
          : perform({ gesture, text }, target, actor);
      };
      const popup = await openedBy(act, gesture);
      if (!popup) continue;
      // A tooltip that a click brings may have come with the focus.
      const isByFocus = gesture === "click" && popup.kind === "tooltip" && (await comesWithFocus(popup, target));
      const how = isByFocus ? "focus" : gesture;
      return { address, label, gesture: how, ...(text && { text }), opens: sight(popup, target, how, driver, holder) };
    }
    return undefined;
  }

  async function comesWithFocus({ surface }: Shown, target: HTMLElement): Promise<boolean> {
    target.blur();
    if (!(await driver.until(() => !isOnScreen(surface), ground.watch))) return false;
    return !!(await openedBy(async () => target.focus(), "focus"));
  }

  for (const gesture of candidate.gestures) {
    const scope = await trail.walk(route.length, () => trail.targetOf(candidate));
    const target = trail.targetOf(candidate);
    if (!target || !reach(target)) return gesture === candidate.gestures[0] ? { ...trial, isOutOfReach: true } : trial;
    const before = gesture === "click" ? new Set(elementsToTry(scope, !!holder)) : undefined;
    const move = await attempt(gesture, target);
    if (move) {
      trial.opened.push(move);
      const hasClosed = await new Trail([...route, move], ground)
        .scene(route.length)
        .close()
        .then(
          () => true,
          () => false,
        );
      if (!hasClosed || (gesture !== "hover" && move.opens?.kind !== "tooltip")) break;
    } else if (before && isOnScreen(scope)) {
      const fresh = elementsToTry(scope, !!holder).filter((element) => !before.has(element));
      trial.revealed = candidatesAmong(fresh, scope);
    }
  }
  return trial;
}
