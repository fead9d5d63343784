import { groupBy, sum } from "../../util";

// The compiler's own types die with each trial. A model outlives it, and can be merged, and printed in any file.

/** Where a name comes from. A `local` one is not exported, and is of use only in its own file. */
export type Home =
  | { kind: "global" }
  | { kind: "local"; fileName: string }
  | { kind: "file"; fileName: string; isDefault: boolean }
  | { kind: "package"; specifier: string; isDefault: boolean };

export interface Member {
  name: string;
  type: Model;
  optional?: boolean;
  /** Only on a function's last parameter. */
  rest?: boolean;
  /** Stands for all further members, as in `[name: string]: Type`. */
  isIndex?: boolean;
  /** Written as a method, which lets a caller give its parameters narrower types. */
  isMethod?: boolean;
  comment?: string | undefined;
}

export type Literal = string | number | boolean;

export type Model =
  /** Not known. It is `any` in a trial, and is never written as such. */
  | { kind: "gap" }
  | { kind: "keyword"; text: string }
  | { kind: "literal"; value: Literal }
  /** The name may have dots. With `isValue` it is `typeof name`, and with `isText` a union of strings. */
  | { kind: "named"; name: string; home: Home; parts: Model[]; isValue?: boolean; isText?: boolean }
  | { kind: "array"; element: Model; isReadonly?: boolean }
  | { kind: "tuple" | "union" | "intersection"; parts: Model[] }
  | { kind: "object"; members: Member[] }
  | { kind: "function"; members: Member[]; result: Model }
  | { kind: "indexed"; element: Model; key: Model }
  | { kind: "keyof"; element: Model };

export type ObjectModel = Extract<Model, { kind: "object" }>;

export const keyword = (text: string): Model => ({ kind: "keyword", text });
export const literal = (value: Literal): Model => ({ kind: "literal", value });
export const arrayOf = (element: Model): Model => ({ kind: "array", element });
export const globalType = (name: string, ...parts: Model[]): Model => ({
  kind: "named",
  name,
  home: { kind: "global" },
  parts,
});

export function packageType(specifier: string, name: string, ...parts: Model[]): Model {
  return { kind: "named", name, home: { kind: "package", specifier, isDefault: false }, parts };
}

export const reactType = (name: string, ...parts: Model[]): Model => packageType("react", name, ...parts);

export const GAP: Model = { kind: "gap" };
export const UNKNOWN: Model = keyword("unknown");
export const UNDEFINED: Model = keyword("undefined");
export const NULL: Model = keyword("null");
export const VOID: Model = keyword("void");
export const STRING: Model = keyword("string");
export const NUMBER: Model = keyword("number");
export const BOOLEAN: Model = keyword("boolean");
export const OBJECT: Model = keyword("object");
export const FUNCTION: Model = keyword("Function");
/** No value at all, as in an empty list. Unlike a gap, it gives way to whatever it is merged with. */
export const NEVER: Model = keyword("never");
export const REACT_NODE: Model = reactType("ReactNode");

export const recordOf = (value: Model, key: Model = STRING): Model => globalType("Record", key, value);

const keys = new WeakMap<Model, string>();

export function keyOf(model: Model): string {
  const key = keys.get(model) ?? spell(model);
  keys.set(model, key);
  return key;
}

function spell(model: Model): string {
  return JSON.stringify(model, (key, value: unknown) =>
    (value === false && key !== "value") || key === "isText" ? undefined : value,
  );
}

export const isSame = (a: Model, b: Model): boolean => a.kind === b.kind && keyOf(a) === keyOf(b);
export const isNothing = (model: Model): boolean => isSame(model, NULL) || isSame(model, UNDEFINED);
export const alternatives = (model: Model): Model[] => (model.kind === "union" ? model.parts : [model]);
export const widened = (model: Model): Model => (model.kind === "literal" ? keyword(typeof model.value) : model);

function childrenOf(model: Model): Model[] {
  return [
    ...("parts" in model ? model.parts : []),
    ...("members" in model ? model.members.map(({ type }) => type) : []),
    ...("element" in model ? [model.element] : []),
    ...("result" in model ? [model.result] : []),
  ];
}

export function contains(model: Model, test: (part: Model) => boolean): boolean {
  return test(model) || childrenOf(model).some((child) => contains(child, test));
}

export const hasGap = (model: Model): boolean => contains(model, ({ kind }) => kind === "gap");
export const saysLittle = (model: Model): boolean =>
  [GAP, UNKNOWN, OBJECT, FUNCTION].some((each) => isSame(model, each));
export const isVague = (model: Model): boolean => contains(model, saysLittle);
export const replacing = (model: Model, test: (part: Model) => boolean, by: Model): Model =>
  transform(model, (part) => (test(part) ? by : part));
export const sizeOf = (model: Model): number => 1 + sum(childrenOf(model), sizeOf);

/** Rebuilds a model from the leaves up. */
export function transform(model: Model, change: (part: Model) => Model): Model {
  const inner = (part: Model): Model => transform(part, change);
  if (model.kind === "union") return change(unionOf(model.parts.map(inner)));
  return change({
    ...model,
    ...("parts" in model && { parts: model.parts.map(inner) }),
    ...("members" in model && { members: model.members.map((member) => ({ ...member, type: inner(member.type) })) }),
    ...("element" in model && { element: inner(model.element) }),
    ...("result" in model && { result: inner(model.result) }),
  });
}

/** Without repeats or parts that another part covers, and with `null` and `undefined` last. */
export function unionOf(models: readonly Model[]): Model {
  const distinct = groupBy(models.flatMap(alternatives), keyOf);
  const has = (model: Model): boolean => distinct.has(keyOf(model));
  if (has(GAP)) return GAP;
  if (has(UNKNOWN)) return UNKNOWN;
  if (has(literal(true)) && has(literal(false))) distinct.set(keyOf(BOOLEAN), [BOOLEAN]);
  const isCovered = (part: Model): boolean =>
    (isSame(part, NEVER) && distinct.size > 1) ||
    (part.kind === "literal" && has(widened(part))) ||
    (part.kind === "named" && part.isText === true && has(STRING)) ||
    (has(REACT_NODE) &&
      (isNothing(part) || isElement(part) || [STRING, NUMBER, BOOLEAN].some((each) => isSame(each, widened(part)))));
  const rank = (part: Model): number => (isSame(part, UNDEFINED) ? 2 : isSame(part, NULL) ? 1 : 0);
  const parts = [...distinct.values()].map(([part]) => part).filter((part) => !isCovered(part));
  return parts.length <= 1 ? (parts[0] ?? GAP) : { kind: "union", parts: parts.sort((a, b) => rank(a) - rank(b)) };
}

export const isReacts = (model: Model): boolean =>
  model.kind === "named" && model.home.kind === "package" && model.home.specifier === "react";
export const isElement = (model: Model): boolean => model.kind === "named" && model.name === "ReactElement";

export function without(model: Model, unwanted: (part: Model) => boolean): Model {
  return unionOf([NEVER, ...alternatives(model).filter((part) => !unwanted(part))]);
}

/** Without the names that only some other file knows. */
export function usableIn(fileName: string, model: Model): Model {
  return transform(model, (part) =>
    part.kind === "named" && part.home.kind === "local" && part.home.fileName !== fileName ? GAP : part,
  );
}

/** Whether it says more than that something is empty or missing. */
export function isTelling(model: Model): boolean {
  return alternatives(model).some((part) => {
    if (part.kind === "array") return isTelling(part.element);
    if (part.kind === "object") return part.members.length > 0;
    return part.kind !== "gap" && !isNothing(part) && !isSame(part, UNKNOWN) && !isSame(part, NEVER);
  });
}

export const isPrimitive = (model: Model): boolean =>
  [STRING, NUMBER, BOOLEAN].some((each) => isSame(each, widened(model)));

/** False only where the kinds of the two plainly differ. The compiler has the last word on the rest. */
export function mayHold(type: Model, value: Model): boolean {
  const isOpaque = (part: Model): boolean =>
    (part.kind === "named" && part.name !== "Date") ||
    !/^(?:named|keyword|literal|array|tuple|object|function)$/.test(part.kind);
  const sortOf = (part: Model): string =>
    isPrimitive(part) ? keyOf(widened(part)) : part.kind.replace("tuple", "array");
  const holds = (whole: Model, part: Model): boolean =>
    isOpaque(whole) ||
    isOpaque(part) ||
    (isSame(whole, FUNCTION)
      ? part.kind === "function"
      : isSame(whole, OBJECT)
        ? !isPrimitive(part)
        : sortOf(whole) === sortOf(part));
  return alternatives(value).every((part) => isNothing(part) || alternatives(type).some((whole) => holds(whole, part)));
}
