import { explain, troublesOf, type Change, type Lane, type Moment } from "../../observe";
import type { Snapshot } from "../messages";

export interface Selection {
  moment: number;
  lane: number;
}

export interface Cell {
  moment: Moment;
  /** The ttl that the lane comes in with. */
  before: number;
  changes: Change[];
  /** Whether it holds the lane's first transition. */
  leading: boolean;
}

/** A lane's cells, each starting where the last left off. */
export function cellsOf(lane: Lane, moments: readonly Moment[]): Cell[] {
  const own = moments.map(({ changes }) => changes.filter((change) => change.lane === lane.id));
  const [first] = own.flat();
  let ttl: number = first?.reason === "mount" ? 0 : (first?.from ?? lane.ttl);
  return moments.map((moment, at) => {
    const changes = own[at] ?? [];
    const before = ttl;
    ttl = changes.findLast(({ refused }) => !refused)?.to ?? ttl;
    return { moment, before, changes, leading: !!first && changes[0] === first && first.reason !== "mount" };
  });
}

type Grid = Pick<Snapshot, "lanes" | "moments">;

function lanesIn({ changes }: Moment, lanes: readonly Lane[]): Lane[] {
  return lanes.filter(({ id }) => changes.some(({ lane }) => lane === id));
}

/** The cell that a person would ask about: in a moment, what closed or opened comes before what stayed. */
function highlightOf(moment: Moment, lanes: readonly Lane[]): Selection | undefined {
  const touched = lanesIn(moment, lanes);
  const lane = touched.find((candidate) => explain(moment, candidate)?.outcome !== "stayed") ?? touched.at(-1);
  return lane && { moment: moment.id, lane: lane.id };
}

/** Where each problem is, oldest first. */
export function troubledCells({ lanes, moments }: Grid): Selection[] {
  return moments.flatMap((moment) => troublesOf(moment, lanes).map(({ lane }) => ({ moment: moment.id, lane })));
}

/** The chosen cell while it is in the history; otherwise the panel follows the latest moment. */
export function resolveSelection({ lanes, moments }: Grid, chosen: Selection | undefined): Selection | undefined {
  if (moments.some(({ id }) => id === chosen?.moment)) return chosen;
  const latest = moments.at(-1);
  return latest && highlightOf(latest, lanes);
}

/** Where an arrow key, Home or End leads. Cells in which nothing happened are passed over. */
export function neighbour({ lanes, moments }: Grid, from: Selection, key: string): Selection | undefined {
  const column = moments.findIndex(({ id }) => id === from.moment);
  const across = { ArrowLeft: column - 1, ArrowRight: column + 1, Home: 0, End: moments.length - 1 }[key];
  const moment = moments[across ?? column];
  if (!moment) return undefined;
  const touched = lanesIn(moment, lanes);
  const row = touched.findIndex(({ id }) => id === from.lane);
  if (across !== undefined) return row < 0 ? highlightOf(moment, lanes) : { ...from, moment: moment.id };
  const lane = touched[{ ArrowUp: row - 1, ArrowDown: row + 1 }[key] ?? -1];
  return lane && { ...from, lane: lane.id };
}
