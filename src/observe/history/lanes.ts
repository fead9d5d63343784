import type { SeenPopup } from "../types";
import type { Lane } from "./types";

export type PopupFacts = Pick<SeenPopup, "id" | "name" | "kind" | "parent" | "ttl" | "inferred">;

/** How many closed popups with no history are listed. A page may mount thousands. */
export const IDLE_LANE_LIMIT = 40;

/** Gives each popup a lane, and a popup that has mounted again the lane that it had before. */
export class Lanes {
  private readonly lanes = new Set<Lane>();
  private readonly byPopup = new Map<string, Lane>();
  private count = 0;

  of(popup: string): Lane | undefined {
    return this.byPopup.get(popup);
  }

  /** Brings the lanes in line with the mounted popups, and returns the ones that have a new popup. */
  sync(popups: readonly PopupFacts[]): Lane[] {
    const mounted = new Map(popups.map((popup) => [popup.id, popup]));
    const taken = new Set(popups.map(({ id }) => this.of(id)));
    const vacant = [...this.lanes].filter((lane) => !taken.has(lane));
    for (const lane of vacant) Object.assign(lane, { mounted: false }, lane.inferred && { ttl: 0 });
    const arrivals: Lane[] = [];

    // A popup mounts inside another library's dialog before that dialog has been seen.
    const inferredLanes = new Set(
      [...this.lanes].flatMap(({ id, inferred }): (number | null)[] => (inferred ? [id] : [])),
    );

    const place = ({ id, name, kind, parent: parentId, ttl, inferred }: PopupFacts): Lane => {
      let lane = this.of(id);
      const above = parentId === null ? undefined : mounted.get(parentId);
      if (lane && above && lane.parent === null && above.parent !== id) lane.parent = place(above).id;
      if (!lane) {
        const parent = above ? place(above).id : null;
        const hasParent = (old: Lane): boolean => old.parent === parent || (!above && inferredLanes.has(old.parent));
        lane = vacant.find((old) => !old.mounted && hasParent(old) && old.name === name && old.kind === kind);
        lane ??= { id: ++this.count, name, kind, parent, ttl, mounted: true, ...(inferred && { inferred }) };
        this.lanes.add(lane);
        this.byPopup.set(id, lane);
        arrivals.push(lane);
      }
      return Object.assign(lane, { name, ttl, mounted: true });
    };
    popups.forEach(place);
    return arrivals;
  }

  /** Forgets the popups that have gone, and their lanes unless `used` has them or a descendant. */
  prune(popups: readonly PopupFacts[], used: ReadonlySet<number>): void {
    const mounted = new Set(popups.map(({ id }) => id));
    for (const id of this.byPopup.keys()) if (!mounted.has(id)) this.byPopup.delete(id);
    const kept = this.withAncestors((lane) => lane.mounted || used.has(lane.id));
    for (const lane of this.lanes) if (!kept.has(lane)) this.lanes.delete(lane);
  }

  /** The lanes to show, in tree order. */
  list(used: ReadonlySet<number>): { lanes: Lane[]; unlisted: number } {
    let idle = 0;
    const shown = this.withAncestors((lane) => lane.ttl > 0 || used.has(lane.id) || ++idle <= IDLE_LANE_LIMIT);
    const inOrder = [...this.lanes].filter((lane) => shown.has(lane));
    const under = (parent: number | null): Lane[] =>
      inOrder.filter((lane) => lane.parent === parent).flatMap((lane) => [{ ...lane }, ...under(lane.id)]);
    return { lanes: under(null), unlisted: this.lanes.size - shown.size };
  }

  private withAncestors(wanted: (lane: Lane) => boolean): Set<Lane> {
    const byId = new Map<number | null, Lane>([...this.lanes].map((lane) => [lane.id, lane]));
    const found = new Set<Lane>();
    for (const start of [...this.lanes].filter(wanted)) {
      for (let lane: Lane | undefined = start; lane && !found.has(lane); lane = byId.get(lane.parent)) found.add(lane);
    }
    return found;
  }
}
