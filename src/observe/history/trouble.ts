import { isEscape } from "./sightings";
import type { Change, Lane, Moment } from "./types";

/** Something that a popup did which its users would take for a bug. */
export interface Trouble {
  /** The check of the audit that it fails, which has the cure. */
  id: "child-escape" | "escape" | "focus-back" | "clean-up" | "trigger" | "drag-out";
  /** The popup at fault. */
  lane: number;
  what: string;
}

type Finder = (moment: Moment, laneOf: (change: Change) => Lane) => Trouble[];

const closes = ({ from, to, refused }: Change): boolean => from > 0 && to <= 0 && !refused;
const opens = ({ from, to, refused }: Change): boolean => from <= 0 && to > 0 && !refused;

const twoLayers: Finder = (moment, laneOf) => {
  // A tooltip is no layer, and closing a whole menu from its submenu is a common design.
  const layers = moment.changes.filter((change) => closes(change) && laneOf(change).kind !== "tooltip").map(laneOf);
  const isOneMenu = layers.every(({ inferred }) => inferred?.role === "menu");
  if (!isEscape(moment) || layers.length < 2 || isOneMenu || !layers.some(({ inferred }) => inferred)) return [];
  const outer = layers.find(({ parent }) => !layers.some(({ id }) => id === parent)) as Lane;
  const inner = layers.find((lane) => lane !== outer) as Lane;
  return [
    {
      id: "child-escape",
      lane: outer.id,
      what: `One Escape closed two layers: ${inner.name} and ${outer.name}.`,
    },
  ];
};

const ignoredEscape: Finder = (moment, laneOf) => {
  // The last to have opened is the last to be reported, and is the one on top.
  const top = moment.changes.at(-1);
  const wasAnswered = moment.changes.some((change) => closes(change) || change.refused || change.reason === "refused");
  if (!isEscape(moment) || wasAnswered || top?.reason !== "seen" || top.sighting?.needsRealKey) return [];
  if (top.from !== top.to) return [];
  return [
    {
      id: "escape",
      lane: top.lane,
      what: `${laneOf(top).name} ignored Escape.`,
    },
  ];
};

const focusLost: Finder = ({ changes }, laneOf) =>
  changes
    .filter(({ aftermath }) => aftermath?.isFocusLost)
    .slice(-1)
    .map((change) => ({
      id: "focus-back",
      lane: change.lane,
      what: `The focus fell to the body when ${laneOf(change).name} closed, so a keyboard user has lost their place.`,
    }));

const leftBehind: Finder = ({ changes }, laneOf) =>
  changes
    .filter(({ aftermath }) => aftermath?.leftBehind)
    .map((change) => ({
      id: "clean-up",
      lane: change.lane,
      what: `${laneOf(change).name} has closed, but ${change.aftermath?.leftBehind}.`,
    }));

const reopened: Finder = ({ input, changes }, laneOf) =>
  changes.flatMap((change, at): Trouble[] => {
    const again = changes.slice(at + 1).find((later) => later.lane === change.lane && opens(later));
    const wasOnTrigger = change.sighting?.press?.began === "trigger";
    if (input.type !== "click" || !closes(change) || !again || !wasOnTrigger) return [];
    return [
      {
        id: "trigger",
        lane: change.lane,
        what: `${laneOf(change).name} closed and reopened on one click, so its trigger cannot close it.`,
      },
    ];
  });

const dragOut: Finder = ({ changes }, laneOf) =>
  changes
    .filter((change) => closes(change) && change.sighting?.press?.began === "inside")
    .filter(({ sighting }) => sighting?.press?.ended === "outside")
    .map((change) => ({
      id: "drag-out",
      lane: change.lane,
      what: `${laneOf(change).name} closed on a drag that began inside it, as when text is selected.`,
    }));

/** What went wrong in one moment. */
export function troublesOf(moment: Moment, lanes: readonly Lane[]): Trouble[] {
  if (!moment.changes.some(({ reason }) => reason === "seen")) return [];
  const byId = new Map(lanes.map((lane) => [lane.id, lane]));
  const listed = { ...moment, changes: moment.changes.filter(({ lane }) => byId.has(lane)) };
  const laneOf = ({ lane }: Change): Lane => byId.get(lane) as Lane;
  return [twoLayers, ignoredEscape, reopened, dragOut, focusLost, leftBehind].flatMap((find) => find(listed, laneOf));
}
