import fc from "fast-check";
import type { Model } from "../support/model";
import { TREE, type Observation, type Place } from "./tree";

export type Step = ["escape"] | ["click", Place] | ["drag", Place, Place] | ["makeVisible" | "close", number];

/** Random numbers that become a step only when it is known what is on screen, so that nearly every one counts. */
export const dice: fc.Arbitrary<[number, number, number]> = fc.noBias(fc.tuple(fc.nat(19), fc.nat(59), fc.nat(59)));

export function chooseStep(
  [kind, first, second]: [number, number, number],
  { points }: Observation,
  model: Model,
): Step {
  const places = (pattern: RegExp) => (Object.keys(points) as Place[]).filter((name) => pattern.test(name));
  const from = <Item>(items: Item[], roll: number): Item | undefined => items[roll % items.length];
  const mounted = TREE.map((_, at) => at).filter((at) => model.isMounted(at));
  if (kind < 2) return ["escape"];
  if (kind < 4) return [second % 4 === 0 ? "close" : "makeVisible", from(mounted, first)!];
  if (kind < 7) {
    const [start, end] = [from(places(/outside|inside/), first), from(places(/outside|inside|toast/), second)];
    return start && end ? ["drag", start, end] : ["escape"];
  }
  const target = from(places(kind < 14 ? /trigger/ : /./), first) ?? from(places(/./), first);
  return target ? ["click", target] : ["escape"];
}

export function isContextRegion(place: Place): boolean {
  return place.startsWith("trigger") && TREE[popupOf(place)]?.component === "ContextMenu";
}

function popupOf(place: Place): number {
  return Number(place.split(" ")[1]);
}

/** What the protocol says that a step does. */
export function applyToModel(step: Step, model: Model): void {
  if (step[0] === "escape") return model.escape();
  if (step[0] === "click" || step[0] === "drag") return applyPress(step.slice(1) as Place[], model);
  if (step[0] === "close") model.ttlDecr(step[1], 2);
  else model.makeVisible(step[1]);
  model.settle();
}

function applyPress(places: Place[], model: Model): void {
  if (places.includes("toast")) return model.press("exempt");
  const [first] = places as [Place];
  const at = popupOf(first);
  const touched = places.filter((place) => place !== "outside").map(popupOf);
  model.press(touched, () => {
    if (first.startsWith("close")) model.ttlDecr(at, 2);
    else if (!first.startsWith("trigger")) return;
    else if (model.isOpen(at) && !isContextRegion(first)) model.ttlDecr(at, 2);
    else model.makeVisible(at);
  });
}
