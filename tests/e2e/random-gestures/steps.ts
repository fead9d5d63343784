import type { OwnedModel } from "./owned-model";
import { TREE, type Call, type Observation, type Place, type Step } from "./tree";

/** Random numbers that become a step only when it is known what is on screen, so that nearly every one counts. */
export type Roll = [kind: number, first: number, second: number];
export const KINDS = 25;

const from = <Item>(items: Item[], roll: number): Item | undefined => items[roll % items.length];

export function chooseStep([kind, first, second]: Roll, { points }: Observation, model: OwnedModel): Step {
  const places = (pattern: RegExp) => (Object.keys(points) as Place[]).filter((name) => pattern.test(name));
  if (kind < 2) return ["escape"];
  if (kind < 4) return ["answer"];
  if (kind < 7) return ["calls", ...chooseCalls(kind - 3, first, second, model)];
  if (kind < 10) {
    const [start, end] = [from(places(/outside|inside/), first), from(places(/outside|inside|toast/), second)];
    return start && end ? ["drag", start, end] : ["escape"];
  }
  const target = from(places(kind < 18 ? /trigger/ : /./), first) ?? from(places(/./), first);
  if (!target) return ["escape"];
  return [second % 4 === 0 && !isContextRegion(target) ? "double" : "click", target];
}

/** Half of the later calls go to the same popup as the first. */
function chooseCalls(count: number, first: number, second: number, model: OwnedModel): Call[] {
  const mounted = [...TREE.keys()].filter((at) => model.isMounted(at));
  return Array.from({ length: count }, (_, index) => {
    const digit = Math.floor(second / 6 ** index) % 6;
    const roll = digit % 2 === 0 ? first : first + index * (1 + (first % 5));
    return [digit < 2 ? "close" : "makeVisible", from(mounted, roll)!];
  });
}

export function isContextRegion(place: Place): boolean {
  return place.startsWith("trigger") && TREE[popupOf(place)]?.component === "ContextMenu";
}

function popupOf(place: Place): number {
  return Number(place.split(" ")[1]);
}

/** What the protocol says that a step does. */
export function applyToModel(step: Step, model: OwnedModel, { landing }: Observation): void {
  model.effects.clear();
  if (step[0] === "escape") model.escape();
  else if (step[0] === "answer") model.answer();
  else if (step[0] === "calls") {
    for (const [method, at] of step.slice(1) as Call[]) {
      if (method === "close") model.ttlDecr(at, 2);
      else model.makeVisible(at);
    }
  } else applyPress(step.slice(1) as Place[], model);
  model.settle();
  if (step[0] !== "double") return;

  const { effects } = model;
  if (effects.size === 0) applyPress([landing.place], model);
  // After a press that only fell outside, the page hears the second, but there is no tick.
  else if (effects.size === 1 && effects.has("fell outside") && landing.isSameElement) activate(landing.place, model);
  model.settle();
}

function applyPress(places: Place[], model: OwnedModel): void {
  if (places.includes("toast")) return model.press("exempt");
  const touched = places.filter((place) => place !== "outside").map(popupOf);
  model.press(touched, () => activate(places[0], model));
}

function activate(place: Place, model: OwnedModel): void {
  const at = popupOf(place);
  if (place.startsWith("close")) model.ttlDecr(at, 2);
  else if (!place.startsWith("trigger")) return;
  else if (model.isOpen(at) && !isContextRegion(place)) model.ttlDecr(at, 2);
  else model.makeVisible(at);
}
