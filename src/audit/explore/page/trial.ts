import { Actor } from "../../../checks/input/actor";
import { makeGesture, retype, type Gesture } from "../../../checks/input/gestures";
import { claimsList, isGone, isTextField } from "../../../checks/parts";
import { shownHints, shownPopups, type Shown } from "../../../checks/shown";
import { unlessUnjudged } from "../../../checks/verdict";
import { close } from "../../../checks/ways-out";
import { roleOf } from "../../../observe/dom/roles";
import { isAnimating, isOnScreen } from "../../../observe/on-screen";
import { findWithin, focused, holds, matches } from "../../../observe/tree";
import type { Candidate, Move, Route, Trial } from "../route";
import { candidatesAmong, elementsToTry, reach } from "./candidates";
import { queryFor } from "./query";
import { Replay, type PageFacts } from "./replay";
import { asShown, roleOfShown, sight } from "./sighting";
import { noteScreen, silenceOf } from "./silence";

/** How long to wait for each thing while searching, in milliseconds of the page's time. */
export interface SearchWaits {
  afterHover: number;
  afterPress: number;
  /** A box with no role that goes by itself within this time is a notice, not a popup. */
  forNotice: number;
}

/** What a gesture is tried with. A trigger that announces nothing gets only the first. */
const TEXTS: Partial<Record<Gesture, string[]>> = {
  // Most lists have an entry with one of these in it. Some want three letters before they search.
  type: ["a", "e", "1", "ent", "o"],
  key: ["Enter", "ArrowDown"],
};

/** Tries each of a candidate's gestures, notes what opens, and closes it again. */
export async function tryCandidate(
  route: Route,
  candidate: Candidate,
  page: PageFacts,
  waits: SearchWaits,
): Promise<Trial> {
  const { driver } = page;
  const { address, label, isDeclared } = candidate;
  const user = new Actor(driver);
  const replay = new Replay(route, page);
  const holder = route.findLast((move) => move.opens)?.opens?.kind;
  const trial: Trial = { opened: [], revealed: [], boxes: [] };

  /** What `act` opens. A tooltip that merely came with the pointer is passed over. */
  async function openedBy(act: () => Promise<void>, gesture: Gesture): Promise<Shown | undefined> {
    const before = new Set(shownPopups().map(({ id }) => id));
    const isNew = (popup: Shown): boolean =>
      !before.has(popup.id) &&
      !trial.opened.some(({ opens }) => opens?.ownName === popup.name && opens.role === roleOfShown(popup));
    const locate = route.length === 0 ? page.locatePopup : undefined;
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
    await driver.until(() => !isAnimating(first.surface), page.timeout);
    const hasGone = await driver.until(() => !isOnScreen(first.surface), page.watch);
    // One that has a role and goes at once is kept, for `opens` to judge.
    return (await newest()) ?? (hasGone && (gesture === "hover" || mayBeNotice(first)) ? undefined : first);
  }

  async function attempt(gesture: Gesture, target: HTMLElement): Promise<Move | undefined> {
    const isStillFocused = holds(target, focused());
    const texts = TEXTS[gesture] ?? [""];
    for (const text of isDeclared ? texts : texts.slice(0, 1)) {
      const act = (): Promise<void> => {
        if (gesture === "arrow" && isStillFocused) return user.press("ArrowDown");
        return gesture === "type" && isStillFocused
          ? retype(text, target, user)
          : makeGesture({ gesture, text }, target, user);
      };
      const popup = await openedBy(act, gesture);
      if (!popup) continue;
      // A field's list may have no role until its options have come.
      if (gesture !== "hover" && !roleOfShown(popup) && claimsList(target))
        await driver.until(() => findWithin(popup.surface, (each) => !!roleOf(each)), page.timeout);
      // A tooltip that a click brings may have come with the focus.
      const isByFocus = gesture === "click" && popup.kind === "tooltip" && (await comesWithFocus(popup, target));
      const how = isByFocus ? "focus" : gesture;
      const opens = sight(popup, target, how, driver, holder);
      const isTimed = how !== "hover" && (await driver.until(() => !isOnScreen(popup.surface), waits.forNotice));
      if (isTimed && mayBeNotice(popup)) {
        trial.boxes.push(`“${opens.ownName}” goes by itself, so it is a notice after all`);
        return undefined;
      }
      return {
        address,
        label,
        query: trial.query,
        gesture: how,
        ...(text && { text }),
        opens: { ...opens, ...(isTimed && { isTimed }) },
      };
    }
    return undefined;
  }

  async function comesWithFocus({ surface }: Shown, target: HTMLElement): Promise<boolean> {
    target.blur();
    if (!(await driver.until(() => !isOnScreen(surface), page.watch))) return false;
    return !!(await openedBy(async () => target.focus(), "focus"));
  }

  let changeSince: ReturnType<typeof noteScreen> | undefined;
  let pressed: HTMLElement | undefined;
  for (const gesture of candidate.gestures) {
    const scope = await replay.walk(route.length, () => replay.targetOf(candidate));
    const target = replay.targetOf(candidate);
    if (!target || !reach(target)) return gesture === candidate.gestures[0] ? { ...trial, isOutOfReach: true } : trial;
    trial.query ??= queryFor(target);
    const isClick = gesture === "click";
    const before = isClick ? new Set(elementsToTry(scope, !!holder).elements) : undefined;
    const holdersTrigger = isClick && holder !== "modal" ? await replay.lastContext()?.popup.triggerIfAny() : undefined;
    if (isClick) [pressed, changeSince] = [target, noteScreen(target)];
    const wasUsable = !!holdersTrigger && !isGone(holdersTrigger);
    const move = await attempt(gesture, target);
    if (move) {
      trial.opened.push(move);
      const context = new Replay([...route, move], page).lastContext();
      const hasClosed = context && (await close(context).then(() => true, unlessUnjudged));
      if (!hasClosed || (gesture !== "hover" && move.opens?.kind !== "tooltip")) return trial;
    } else if (before && isOnScreen(scope)) {
      const hints = shownHints();
      const isFresh = (element: Element): boolean =>
        !before.has(element) && !hints.some((hint) => holds(hint, element));
      const fresh = elementsToTry(scope, !!holder).elements.filter(isFresh);
      trial.revealed = candidatesAmong(fresh, scope).candidates;
      if (wasUsable && isGone(holdersTrigger)) trial.isRemover = true;
    }
  }
  // A card that comes with the pointer is what its trigger announces. A mere hint is not.
  const isAnswered = trial.opened.some(({ opens }) => opens?.kind !== "tooltip" || opens.role === "dialog");
  if (!pressed || !changeSince || isAnswered) return trial;
  const change = changeSince();
  // A story may hold its popup open, so that its trigger has nothing left to do.
  const silence =
    isDeclared && page.pinned.size === 0 ? silenceOf(pressed, change, driver.errors.take()[0]) : undefined;
  const seemsDead = silence ? silence.isFault && !silence.hasThrown : holdsControl(pressed);
  // A field's list may rightly wait for a key. Any other trigger owes the pointer an answer too.
  const lastResort = findWithin(pressed, isTextField) ? silence && "arrow" : !change.isVisible && "key";
  const move = seemsDead && lastResort && !isTextField(pressed) && (await attempt(lastResort, pressed));
  if (move && move.opens?.kind !== "tooltip") return { ...trial, opened: [...trial.opened, move] };
  return { ...trial, hasChanged: change.isVisible, ...(silence && { silence }) };
}

/** A control inside a button may take the click that was meant for it. */
function holdsControl(button: Element): boolean {
  return matches(button, "button, [role=button]") && !!button.querySelector("button, [tabindex='0']");
}

function mayBeNotice({ kind, inferred }: Shown): boolean {
  return kind !== "modal" && !!inferred && [null, "tooltip"].includes(inferred.role);
}
