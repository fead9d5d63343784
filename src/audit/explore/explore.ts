import type { Box } from "../../checks/verdict";
import { PageLeft } from "../page/api";
import type { Refusal } from "../results/report";
import type { Visit } from "../run/visit";
import {
  isAlike,
  type Candidate,
  type Move,
  type Route,
  type Sighted,
  type Silence,
  type Target,
  type Trial,
} from "./route";

const LIMITS = {
  /** How many candidates are tried in a page, and in each popup. */
  inPage: 60,
  inPopup: 16,
  /** How many of one family are tried in vain before the rest are left, in a page and in a popup. */
  inVain: [12, 6],
  /** How many popups with one name, content and family of trigger are taken, as from a table's rows. */
  alike: 2,
  /** How many popups deep the search goes. */
  depth: 3,
  popups: 30,
} as const;

/** A field and the button that opens its list are at most this many pixels apart. */
const ADJOINING = 12;

export interface Found {
  route: Route;
  popup: Sighted;
  parent: Found | undefined;
  /** A control in it that takes its trigger away. */
  remover?: Target;
  /** Other controls had been pressed when it opened, as a question about unsaved changes needs. */
  isAfterUse?: boolean;
}

export interface Discovery {
  /** A parent comes before its children. */
  popups: Found[];
  /** The triggers that announce a popup and show none. */
  silent: (Silence & { route: Route; parent: Found | undefined; refusal: Refusal | undefined })[];
  /** How many candidates a limit left untried. */
  untried: number;
  /** Every candidate in the page itself, by its key. */
  seen: Set<string>;
}

/** Finds a page's popups by trying whatever might open one. What `earlier` has found or tried is left out. */
export async function explore(visit: Visit, earlier?: Discovery): Promise<Discovery> {
  const discovery: Discovery = { popups: [], silent: [], untried: 0, seen: new Set() };
  const families = new Map<Sighted, string>();
  const known = earlier?.popups.map(({ popup }) => popup) ?? [];
  /** Whether a popup has been opened and closed since the page was put back. */
  let hasOpened = false;

  async function tryOnce(route: Route, candidate: Candidate): Promise<Trial> {
    try {
      return await visit.call("try", route, candidate);
    } catch (error) {
      if (!(error instanceof PageLeft)) throw error;
      await visit.restart("load");
      return { opened: [], revealed: [], boxes: ["It left the page."] };
    }
  }

  async function tryOut(route: Route, candidate: Candidate): Promise<Trial> {
    let trial = await tryOnce(route, candidate);
    // An earlier press may have taken it away, left something over it, or left the app thinking that a popup is open.
    const isInDoubt = trial.isOutOfReach || trial.silence || (hasOpened && route.length === 0 && !trial.hasChanged);
    if (trial.opened.length === 0 && isInDoubt) {
      await visit.restart(trial.silence?.isFault ? "load" : trial.isOutOfReach ? "mount" : "clean", route);
      hasOpened = false;
      trial = await tryOnce(route, candidate);
    }
    if (trial.opened.length === 0) visit.isUsed = true;
    else hasOpened = true;
    return trial;
  }

  function whyNotNew(popup: Sighted, family: string, home: Route): string | undefined {
    const found = discovery.popups.map((each) => each.popup);
    if (home.some(({ opens }) => opens && isAlike(opens, popup))) return "it is the one that holds it";
    if (found.some((other) => isSame(other, popup)) || known.some((other) => isAlike(other, popup)))
      return "it has been found already";
    const rows = found.filter(
      (other) => families.get(other) === family && isAlike(other, popup) && other.name === popup.name,
    );
    if (rows.length < LIMITS.alike) return undefined;
    discovery.untried++;
    return `${LIMITS.alike} just like it are checked already`;
  }

  function leave(count: number, what: string, limit: string): void {
    discovery.untried += count;
    if (count > 0) visit.explain(`Not tried: ${what}, as ${limit}.`);
  }

  async function search(parent: Found | undefined, depth: number): Promise<void> {
    const home = parent?.route ?? [];
    const { candidates, passedOver, beyond } = await visit.candidates(home);
    for (const line of passedOver) visit.explain(`Not tried: ${line}.`);
    leave(beyond, `${beyond} more controls`, "no more are looked at");
    const isNew = (candidate: Candidate): boolean => !!parent || !earlier?.seen.has(keyOf(candidate));
    if (!parent) for (const candidate of candidates) discovery.seen.add(keyOf(candidate));
    const queue = candidates.filter(isNew).map((candidate) => ({ route: home, candidate }));
    const inVain = new Map<string, number>();
    const fresh: Found[] = [];
    let budget: number = parent ? LIMITS.inPopup : LIMITS.inPage;
    for (const { route, candidate } of queue) {
      const { family, address, label, isDeclared } = candidate;
      const limit = [
        depth >= LIMITS.depth && `it is ${depth} popups deep`,
        !isDeclared && (inVain.get(family) ?? 0) >= LIMITS.inVain[parent ? 1 : 0] && "many like it opened nothing",
        discovery.popups.length >= LIMITS.popups && `${LIMITS.popups} popups have been found`,
        budget <= 0 && "the most that are tried in one place have been",
      ].find((each) => each !== false);
      if (limit) {
        leave(1, label, limit);
        continue;
      }
      budget--;
      const { opened, revealed, silence, isOutOfReach, isRemover, query, boxes } = await tryOut(route, candidate);
      if (isOutOfReach) leave(1, label, "it could not be reached again");
      else visit.explain(`Tried ${label}, as ${candidate.why}: ${outcomeOf(opened, silence)}.`, boxes);
      if (opened.length === 0) inVain.set(family, (inVain.get(family) ?? 0) + 1);
      const click: Move = { address, label, query, gesture: "click" };
      const { sinceGesture, sinceLoad } = visit.page.refusals;
      if (silence)
        discovery.silent.push({ ...silence, route: [...route, click], parent, refusal: sinceGesture ?? sinceLoad });
      if (isRemover && parent && route === home) parent.remover ??= { address, label };
      for (const move of opened) {
        const popup = move.opens as Sighted;
        const why = whyNotNew(popup, family, home);
        if (why) visit.explain(`  “${popup.name}” is left out, as ${why}.`);
        else fresh.push(add({ route: [...route, move], popup, parent, isAfterUse: visit.isUsed }, family));
      }
      if (route !== home) leave(revealed.length, `what ${label} brings on screen`, "it is behind two presses");
      else queue.push(...revealed.filter(isNew).map((each) => ({ route: [...route, click], candidate: each })));
      if (!parent) for (const each of revealed) discovery.seen.add(keyOf(each));
    }
    for (const found of fresh.filter(({ popup }) => popup.kind !== "tooltip")) await search(found, depth + 1);
  }

  function add(found: Found, family = ""): Found {
    families.set(found.popup, family);
    discovery.popups.push(found);
    return found;
  }

  const { standing } = visit;
  await search(undefined, 0);
  for (const move of standing) {
    const popup = move.opens as Sighted;
    const isIt = (other: Sighted): boolean => isAlike(other, popup) || other.ownName === popup.ownName;
    const hasTrigger = !popup.isPinned && discovery.popups.some((other) => isIt(other.popup));
    if (hasTrigger || known.some(isIt)) continue;
    if (discovery.popups.length >= LIMITS.popups)
      leave(1, `“${popup.name}”`, `${LIMITS.popups} popups have been found`);
    else if (popup.isPinned || popup.kind === "tooltip" || !visit.page.isRestorable)
      add({ route: [move], popup, parent: undefined });
    else await search(add({ route: [move], popup, parent: undefined }), 1);
  }
  return discovery;
}

/** Its name is left out, because that changes with its value. */
function keyOf({ address, family }: Candidate): string {
  return `${address.path} ${family}`;
}

function outcomeOf(opened: readonly Move[], silence: Silence | undefined): string {
  const popups = opened.map(({ gesture, opens }) => `${gesture} opens the ${opens?.kind} “${opens?.name}”`);
  return popups.join(", and ") || (silence?.detail ?? "it opens no popup");
}

/** One popup may have several triggers: a field and its arrow, a button and its wrapper, or two buttons. */
function isSame(a: Sighted, b: Sighted): boolean {
  if (a.element === b.element && a.text === b.text) return true;
  const distance = between(a.trigger, b.trigger);
  if (distance < 0 && isAlike(a, b)) return true;
  // A select's arrow may be far from its field. Modals all open in one place, so that says nothing of them.
  const isInOnePlace = (["x", "y", "width", "height"] as const).every(
    (part) => Math.abs(a.box[part] - b.box[part]) < 1,
  );
  if (isInOnePlace && a.kind !== "modal" && isAlike(a, b)) return true;
  const isOneField = a.trigger.isField !== b.trigger.isField && distance <= ADJOINING;
  return isOneField && a.role === b.role && a.tag === b.tag && (a.kind === "tooltip") === (b.kind === "tooltip");
}

/** The gap between two boxes, which is negative if they overlap. */
function between(a: Box, b: Box): number {
  return Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height) + 1;
}
