import { groupBy } from "../../util";
import {
  alternatives,
  GAP,
  hasGap,
  isElement,
  isNothing,
  isTelling,
  REACT_NODE,
  recordOf,
  sizeOf,
  unionOf,
  widened,
} from "./model";
import type { Member, Model } from "./model";

type Of<Kind extends Model["kind"]> = Extract<Model, { kind: Kind }>;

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

/** A function with fewer parameters fits the type of one with more. */
function fullest(functions: readonly Of<"function">[]): Model {
  const ranked = functions.toSorted((a, b) => Number(hasGap(a)) - Number(hasGap(b)) || sizeOf(b) - sizeOf(a));
  return ranked[0] ?? GAP;
}

/** One type for all of these values, as a person would write it. Gaps give way to what is known. */
export function merge(models: readonly Model[]): Model {
  const parts = models.flatMap(alternatives).filter(({ kind }) => kind !== "gap");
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
  const hasNamed = others.some(({ kind }) => kind === "named");
  const isText = (part: Model): boolean => widened(part).kind === "keyword" && !isNothing(part);
  return unionOf([
    ...others,
    ...(others.some(isElement) && others.some(isText) ? [REACT_NODE] : []),
    ...(objects.length > 0 ? [mergeObjects(objects)] : []),
    ...(arrays.some(isTelling) || (arrays.length > 0 && !hasNamed) ? [mergeArrays(arrays)] : []),
    ...(functions.length > 0 ? [fullest(functions)] : []),
  ]);
}

/** Fills the gaps of one type from another. With `addsMembers`, members that only the other has become optional ones. */
export function fill(model: Model, other: Model | undefined, addsMembers = false): Model {
  if (!other) return model;
  if (model.kind === "gap") return other;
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
