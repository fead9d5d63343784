import { examine, notRun } from "./examine";
import { explore, isAlike } from "./explore";
import type { PopupResult } from "../results/findings";
import type { Move, Route, Standing, Venue } from "./probe";
import { reasonToSkip, type Skip } from "../results/skips";

export interface AuditOptions {
  skips: readonly Skip[];
  withPictures: boolean;
  /** Told of each popup as its checks begin. */
  onStart?(name: string, at: number, total: number): void;
  /** Told of each popup as its checks end, so that a page which then hangs loses none of them. */
  onResult(popup: PopupResult): void;
}

/** Finds the popups of a page that has just loaded, and checks each. Returns how many candidates were left untried. */
export async function auditPage(venue: Venue, options: AuditOptions): Promise<number> {
  const standing = await venue.probe.begin();
  const { routes, untried } = await explore(venue);
  const popups = routes.flatMap((route) => {
    const popup = route.at(-1)?.opens;
    return popup ? [{ route, popup }] : [];
  });
  const uniqueName = numbering();
  const names = new Map(popups.map(({ popup }) => [popup, uniqueName(popup.name)]));

  for (const [at, { route, popup }] of popups.entries()) {
    const name = names.get(popup) ?? popup.name;
    options.onStart?.(name, at, popups.length);
    const checks = await examine(venue, {
      route,
      popup,
      children: routes.flatMap((other) => (other.at(-2)?.opens === popup ? other.slice(-1) : [])),
      withPictures: options.withPictures,
      skipFor: (id) => reasonToSkip(options.skips, name, id),
    });
    const holder = route.slice(0, -1).findLast((move) => move.opens)?.opens;
    const parent = holder && names.get(holder);
    options.onResult({ name, kind: popup.kind, ...(parent && { parent }), steps: stepsOf(route), checks });
  }
  for (const each of standing) {
    const isChecked =
      !each.isPinned && popups.some(({ popup }) => isAlike(popup, each) || popup.ownName === each.ownName);
    if (!isChecked) options.onResult(withoutTrigger(each, uniqueName(each.ownName)));
  }
  return untried;
}

/** A story may hold a popup open on purpose, so that it can be looked at. That is no fault. */
function withoutTrigger(popup: Standing, name: string): PopupResult {
  const why = popup.isPinned ? "it is held open" : "it starts open, and nothing was found that opens it again";
  return { name, kind: popup.kind, steps: [], checks: [notRun("opens", popup, why)] };
}

function numbering(): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    let unique = name;
    for (let number = 2; taken.has(unique); number++) unique = `${name} (${number})`;
    taken.add(unique);
    return unique;
  };
}

function stepsOf(route: Route): string[] {
  const sentenceFor = ({ gesture, label, text }: Move): string =>
    ({
      hover: `Rest the pointer on ${label}.`,
      focus: `Move the focus to ${label}.`,
      click: `Click ${label}.`,
      "right-click": `Right-click ${label}.`,
      arrow: `Click ${label}, and press the down arrow.`,
      type: `Click ${label}, and type “${text}”.`,
    })[gesture];
  return route.map(sentenceFor);
}
