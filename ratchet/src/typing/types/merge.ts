import { groupBy } from "../../util";
import {
  alternatives,
  FUNCTION,
  GAP,
  globalType,
  isElement,
  isReacts,
  isSame,
  keyOf,
  NEVER,
  NUMBER,
  OBJECT,
  REACT_NODE,
  reactType,
  recordOf,
  STRING,
  unionOf,
  widened,
} from "./model";
import type { Member, Model } from "./model";

type Of<Kind extends Model["kind"]> = Extract<Model, { kind: Kind }>;

const MOST_EVENTS = 3;

function mergeObjects(objects: readonly Of<"object">[]): Model {
  const byName = groupBy(
    objects.flatMap(({ members }) => members),
    ({ name }) => name,
  );
  const members = [...byName].map(([name, same]): Member => {
    const optional = same.length < objects.length || same.some((member) => member.optional);
    return { name, type: merge(same.map(({ type }) => type)), optional };
  });
  return { kind: "object", members };
}

function mergeArrays(arrays: readonly Of<"array">[]): Model {
  const element = merge(arrays.map((array) => array.element));
  return { kind: "array", element, isReadonly: arrays.some(({ isReadonly }) => isReadonly) };
}

/** A function with fewer parameters fits the type of one with more, if they agree as far as it goes. */
function fullest(functions: readonly Of<"function">[]): Model {
  const [best] = functions.toSorted((a, b) => b.members.length - a.members.length);
  const fitsBest = ({ members }: Of<"function">): boolean =>
    members.every(({ type }, at) => isSame(type, best?.members[at]?.type ?? GAP));
  if (!best || !functions.every(fitsBest)) return FUNCTION;
  return { ...best, result: merge(functions.map(({ result }) => result)) };
}

/** Events of one kind from different elements, and React's or the DOM's of many kinds. */
function withFewerEvents(parts: readonly Model[]): Model[] {
  const events = parts.filter(
    (part): part is Of<"named"> =>
      part.kind === "named" && part.name.endsWith("Event") && (part.home.kind === "global" || isReacts(part)),
  );
  const kinds = [...groupBy(events, (event) => keyOf({ ...event, parts: [] })).values()].map(([first, ...more]) =>
    more.every((other) => isSame(other, first)) ? first : { ...first, parts: [] },
  );
  const bases = events.map((event) => (isReacts(event) ? reactType("SyntheticEvent") : globalType("Event")));
  const isBroad = kinds.length > MOST_EVENTS || kinds.some((kind) => bases.some((base) => isSame(base, kind)));
  return [...parts.filter((part) => !events.some((event) => event === part)), ...(isBroad ? bases : kinds)];
}

/** One type for all of these values, as a person would write it. */
export function merge(models: readonly Model[]): Model {
  const parts = withFewerEvents(models.flatMap(alternatives));
  const iterated = parts.flatMap((part) => (part.kind === "named" && part.name === "Iterable" ? part.parts : []));
  if (iterated.length > 0 && parts.some(({ kind }) => kind === "array"))
    return merge(parts.map((part) => (part.kind === "array" ? globalType("Iterable", part.element) : part)));
  if (iterated.length > 1) {
    const rest = parts.filter((part) => part.kind !== "named" || part.name !== "Iterable");
    return unionOf([globalType("Iterable", merge(iterated)), ...rest]);
  }
  const objects = parts.filter((part) => part.kind === "object");
  const arrays = parts.filter((part) => part.kind === "array");
  const functions = parts.filter((part) => part.kind === "function");
  const others = parts.filter(({ kind }) => kind !== "object" && kind !== "array" && kind !== "function");
  const records = others.flatMap((part) => (part.kind === "named" && part.name === "Record" ? [part] : []));
  if (records.length > 0 && records.length + objects.length > 1) {
    const values = [
      ...records.flatMap((record) => record.parts.slice(1)),
      ...objects.flatMap(({ members }) => members.map(({ type }) => type)),
    ];
    return merge([
      recordOf(merge(values)),
      ...parts.filter((part) => part.kind !== "object" && !records.some((record) => record === part)),
    ]);
  }
  const isText = (part: Model): boolean => [STRING, NUMBER].some((each) => isSame(each, widened(part)));
  return unionOf([
    NEVER,
    ...others,
    ...(others.some(isElement) && others.some(isText) ? [REACT_NODE] : []),
    ...(objects.length > 0 ? [mergeObjects(objects)] : []),
    ...(arrays.length > 0 ? [mergeArrays(arrays)] : []),
    ...(functions.length > 0 ? [fullest(functions)] : []),
  ]);
}

/** Fills the gaps of one type from another. With `addsMembers`, members that only the other has become optional ones. */
export function fill(model: Model, other: Model | undefined, addsMembers = false): Model {
  if (!other) return model;
  if (model.kind === "gap" || (isSame(model, OBJECT) && other.kind === "named")) return other;
  if (model.kind === "union") return unionOf(model.parts.map((part) => fill(part, other, addsMembers)));
  const twin = alternatives(other).find(({ kind }) => kind === model.kind);
  if (model.kind === "array" && twin?.kind === "array") {
    return { ...model, element: fill(model.element, twin.element, addsMembers) };
  }
  if (model.kind === "named" && twin?.kind === "named" && twin.name === model.name) {
    return { ...model, parts: model.parts.map((part, at) => fill(part, twin.parts[at])) };
  }
  if (model.kind !== "object" || twin?.kind !== "object") return model;
  const theirs = new Map(twin.members.map((member) => [member.name, member]));
  const members = model.members.map((member) => {
    const type = theirs.get(member.name)?.type;
    theirs.delete(member.name);
    return { ...member, type: fill(member.type, type, addsMembers) };
  });
  const added = addsMembers ? [...theirs.values()].map((member) => ({ ...member, optional: true })) : [];
  return { kind: "object", members: [...members, ...added] };
}
