import type { Box } from "../results/findings";
import { PageLeft, type Candidate, type Move, type Route, type Sighted, type Trial, type Venue } from "./probe";

export const LIMITS = {
  /** How many candidates are tried in a page, and in each popup. */
  inPage: 60,
  inPopup: 16,
  /** How many of one family are tried in vain before the rest are left. */
  inVain: 6,
  /** How many popups with one name, content and family of trigger are taken, as from a table's rows. */
  alike: 2,
  /** How many popups deep the search goes. */
  depth: 3,
  popups: 30,
} as const;

/** A field and the button that opens its list are at most this many pixels apart. */
const ADJOINING = 12;

export interface Discovery {
  /** The way to each popup. A parent comes before its children. */
  routes: Route[];
  /** How many candidates a limit left untried. */
  untried: number;
}

/** Finds a page's popups by trying whatever might open one. */
export async function explore(venue: Venue): Promise<Discovery> {
  const found: { route: Route; popup: Sighted; family: string }[] = [];
  let untried = 0;

  async function tryOut(route: Route, candidate: Candidate): Promise<Trial> {
    try {
      const trial = await venue.probe.try(route, candidate);
      if (!trial.isOutOfReach) return trial;
      // An earlier press may have taken it away, or left something over it.
      await venue.reset((await venue.probe.tidy()) ? "mount" : "load");
      return await venue.probe.try(route, candidate);
    } catch (error) {
      if (!(error instanceof PageLeft)) throw error;
      await venue.reset("load");
      return { opened: [], revealed: [] };
    }
  }

  function isNew(popup: Sighted, family: string): boolean {
    const twins = found.filter((other) => other.family === family && isAlike(other.popup, popup));
    const rows = twins.filter((other) => other.popup.name === popup.name);
    return rows.length < LIMITS.alike && !found.some((other) => isSame(other.popup, popup));
  }

  async function search(home: Route): Promise<void> {
    const depth = home.filter((move) => move.opens).length;
    const queue = (await venue.probe.candidates(home)).map((candidate) => ({ route: home, candidate }));
    const inVain = new Map<string, number>();
    const fresh: Route[] = [];
    let budget: number = depth === 0 ? LIMITS.inPage : LIMITS.inPopup;
    for (const { route, candidate } of queue) {
      const { family, address, label } = candidate;
      if ((inVain.get(family) ?? 0) >= LIMITS.inVain && !candidate.isDeclared) continue;
      if (budget-- <= 0 || found.length >= LIMITS.popups) {
        untried++;
        continue;
      }
      const { opened, revealed } = await tryOut(route, candidate);
      if (opened.length === 0) inVain.set(family, (inVain.get(family) ?? 0) + 1);
      for (const move of opened) {
        const isAncestor = home.some(({ opens }) => opens && move.opens && isAlike(opens, move.opens));
        if (!move.opens || isAncestor || !isNew(move.opens, family)) continue;
        found.push({ route: [...route, move], popup: move.opens, family });
        if (move.opens.kind !== "tooltip") fresh.push([...route, move]);
      }
      if (route !== home) continue;
      const reveal: Move = { address, label, gesture: "click" };
      queue.push(...revealed.map((each) => ({ route: [...route, reveal], candidate: each })));
    }
    if (depth + 1 >= LIMITS.depth) return;
    for (const route of fresh) {
      await tidyOrReset(venue);
      await search(route);
    }
  }

  await search([]);
  return { routes: found.map(({ route }) => route), untried };
}

export async function tidyOrReset(venue: Venue): Promise<void> {
  if (!(await venue.probe.tidy())) await venue.reset("load");
}

type Looks = Pick<Sighted, "tag" | "classes" | "text">;

export function isAlike(a: Looks, b: Looks): boolean {
  return a.tag === b.tag && a.text === b.text && a.classes.split(" ")[0] === b.classes.split(" ")[0];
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
