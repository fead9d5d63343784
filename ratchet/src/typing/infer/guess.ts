import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { TypeFlags, type Type } from "typescript/sync";
import { nameOf } from "../../source/syntax";
import { groupBy } from "../../util";
import { accessedName, isCallTo, outer, withAliases, type MemberRead } from "../flow/expressions";
import { Describer, type Library } from "../types/describe";
import { resemblance } from "../types/known-types";
import { fill, merge } from "../types/merge";
import * as model from "../types/model";
import { GAP, type Member, type Model } from "../types/model";
import { asksNothing, usageOf, type Usage } from "./usage";

/** A type that some code expects of a value. */
export interface Demand {
  type: Type;
  /** A node that belongs to the same checker. */
  near: Node;
  model: Model;
}

const MOST_DEPTH = 3;
const EVENT_MEMBERS = /^(?:preventDefault|stopPropagation)$/;
const KEY_MEMBERS = /^(?:key|keyCode|code|which)$/;
/** Attributes and styles, whose types `createElement` does not ask for. */
const TEXT_PROPERTY = /^(?:src|alt|href|title|className|placeholder|\w*[cC]olor)$/;
const FLAG_NAME =
  /^_?(?:is|has|can|should|show|allow|use|enable|disable)(?:[A-Z_]|d?$)|(?:[a-z]{3}ed|[ai]ble|[lL]oading|[oO]pen|[aA]ctive|Only|hidden|multiple)$/;

function isChild(use: Node): boolean {
  const { parent } = use;
  if (ts.isJsxExpression(parent)) return !ts.isJsxAttribute(parent.parent);
  return isCallTo(parent, /^createElement$/) && parent.arguments.findIndex((given) => given === use) > 1;
}

/** Works out a type from what is done with a value. */
export class Guesser {
  constructor(
    private readonly library: Library,
    private readonly place: Node,
  ) {}

  private describe(type: Type | undefined, near: Node): Model {
    return new Describer(this.library, this.place, near).describe(type);
  }

  private valueOf(node: Node): Model {
    return model.widened(this.describe(this.library.trial.typeAt(node), node));
  }

  demandOf(type: Type | undefined, near: Node): Demand[] {
    if (!type || type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return [];
    const described = this.describe(type, near);
    const said = described.kind === "union" ? model.without(described, model.isNothing) : described;
    // Overloads of generic helpers ask for things like `List<any> | object`, which describe no value.
    const isUseful =
      model.isTelling(said) &&
      !model.isVague(said) &&
      !model.contains(
        said,
        (part) => part.kind === "named" && part.home.kind === "package" && /^lodash/.test(part.home.specifier),
      );
    return isUseful ? [{ type, near, model: said }] : [];
  }

  demands({ handed, tables, members }: Usage): Demand[] {
    const { trial } = this.library;
    const expected = handed
      .filter((use) => this.mayBeAsked(use))
      .flatMap((use) => this.demandOf(trial.expectedAt(use), use));
    const keys = tables.flatMap((table): Demand[] => {
      const type = trial.typeAt(table);
      if (!type || type.flags & TypeFlags.Any) return [];
      const [index] = type.getNonNullableType().getIndexInfos();
      return index ? this.demandOf(index.keyType, table) : [];
    });
    const hasMembers = ({ type }: Demand): boolean =>
      members.every(({ name }) => type.getNonNullableType().getApparentType().getProperty(name));
    return [...expected, ...keys].filter(hasMembers);
  }

  /** Finding what a call expects is the dearest question there is, so it is not put where the answer is plain. */
  private mayBeAsked(use: Node): boolean {
    const sink = this.library.slots.sinks.get(use);
    return sink
      ? sink.answer !== undefined && model.isTelling(sink.type)
      : !isChild(use) && !/^console\./.test(ts.isCallExpression(use.parent) ? use.parent.expression.getText() : "");
  }

  /** The demand that meets the most others. */
  strictest(demands: readonly Demand[]): Demand | undefined {
    const { trial } = this.library;
    const distinct = [...groupBy(demands, (demand) => model.keyOf(demand.model)).values()].map(([first]) => first);
    const meets = (a: Demand, b: Demand): boolean =>
      a === b ||
      (trial.checker(a.near) === trial.checker(b.near) &&
        trial.checker(a.near).isTypeAssignableTo(a.type.getNonNullableType(), b.type));
    const scored = distinct.map((demand) => ({
      demand,
      score: distinct.filter((other) => meets(demand, other)).length,
    }));
    const [best] = scored.sort((a, b) => b.score - a.score);
    // Unrelated types of objects are asked of it, so it must be of different types at different times.
    const isTorn =
      best &&
      distinct.some(
        (other) =>
          !meets(best.demand, other) &&
          other.model.kind === "named" &&
          !other.model.isText &&
          other.model.home.kind === "file",
      );
    return isTorn ? undefined : best?.demand;
  }

  /** The keys of the constant object that a value is looked up in. */
  keysOf({ tables: [table] }: Usage): Model | undefined {
    const type = table && this.library.trial.typeAt(table);
    if (!table || !type?.isObjectType() || type.getIndexInfos().length > 0) return undefined;
    const keys = type.getProperties().map(({ name }) => name);
    const [known] = this.library.known.withValues(keys, this.place);
    if (known?.values?.size === keys.length) return known.model;
    const describer = new Describer(this.library, this.place, table);
    const described = describer.describe(type);
    const element =
      described.kind === "named" ? described : describer.named(this.library.trial.symbolAt(table), [], true);
    return element && keys.length > 0 ? { kind: "keyof", element } : undefined;
  }

  /** With `isStructural`, an object is spelled out and not given one of the project's names. */
  guess(name: string, usage: Usage, { depth = 0, isStructural = false } = {}): Model {
    if (depth > MOST_DEPTH) return GAP;
    const demand =
      this.strictest(this.demands(usage))?.model ?? (usage.handed.some(isChild) ? model.REACT_NODE : undefined);
    const isLoose =
      demand !== undefined &&
      (model.isSame(demand, model.REACT_NODE) || model.alternatives(demand).some(({ kind }) => kind === "keyword"));
    if (demand && !isLoose && !isStructural) return demand;
    const [need] = usage.needs;
    if (need)
      return usage.tests.some((test) => !model.isSame(test, need))
        ? GAP
        : demand?.kind === "named" && !isLoose
          ? demand
          : need;
    if (usage.elements)
      return model.arrayOf(this.guess(name, usageOf(usage.elements), { depth: depth + 1, isStructural }));
    if (usage.calls.length > 0) return usage.members.length > 0 ? GAP : this.callback(usage.calls, depth);
    if (usage.members.length > 0)
      return demand?.kind === "keyword" ? demand : this.object(name, usage, depth, isStructural);
    if (usage.entries) return model.recordOf(this.guess(name, usageOf(usage.entries), { depth: depth + 1 }));
    const keys = this.keysOf(usage);
    if (keys) return keys;
    const peers = merge(usage.peers.map((peer) => this.valueOf(peer)));
    const isPeer = model.isTelling(peers) && (!demand || demand.kind !== "keyword");
    if (isPeer) return model.without(peers, (part) => model.isSame(part, model.UNDEFINED));
    if (demand) return demand;
    if (usage.handed.some(({ parent }) => TEXT_PROPERTY.test(nameOf(parent) ?? ""))) return model.STRING;
    if (usage.tests.length === 1 && depth > 0) return usage.tests[0] ?? GAP;
    return usage.isTested &&
      asksNothing(usage) &&
      (FLAG_NAME.test(name) || (depth === 0 && name !== "" && usage.handed.length === 0))
      ? model.BOOLEAN
      : GAP;
  }

  /** Whether `unknown` would be no error anywhere, and hide nothing from the code that the value goes on to. */
  takesAnything(usage: Usage): boolean {
    const accepts = (use: Node): boolean => {
      const { parent } = use;
      if (ts.isCallExpression(parent) && /^console\./.test(parent.expression.getText())) return true;
      const expected = ts.isCallExpression(parent) ? this.library.trial.expectedAt(use) : undefined;
      return expected !== undefined && (expected.flags & (TypeFlags.Any | TypeFlags.Unknown)) !== 0;
    };
    return asksNothing(usage) && usage.handed.every(accepts);
  }

  private callback(calls: Usage["calls"], depth: number): Model {
    if (calls.some((call) => ts.isNewExpression(call) || call.arguments.some(ts.isSpreadElement))) return GAP;
    const members = Array.from(
      { length: Math.max(...calls.map((call) => call.arguments?.length ?? 0)) },
      (_, at): Member => {
        const given = calls.flatMap((call) => call.arguments?.[at] ?? []);
        const name = given
          .map((each) => (ts.isIdentifier(each) ? each.text : accessedName(each)))
          .find((each) => each && /^[a-z]\w*$/i.test(each) && !ts.stringToToken(each));
        return {
          name: name ?? `value${at || ""}`,
          type: merge(given.map((each) => this.valueOf(each))),
          optional: given.length < calls.length,
        };
      },
    );
    const results = calls.filter((call) => !ts.isExpressionStatement(outer(call).parent)).flatMap(withAliases);
    const distinct = members.map((member, at) =>
      members.findIndex(({ name }) => name === member.name) < at
        ? { ...member, name: `${member.name}${at + 1}` }
        : member,
    );
    return {
      kind: "function",
      members: distinct,
      result: results.length > 0 ? this.guess("", usageOf(results), { depth: depth + 1 }) : model.VOID,
    };
  }

  private object(name: string, usage: Usage, depth: number, isStructural: boolean): Model {
    const byName = groupBy(usage.members, (read) => read.name);
    const names = [...byName.keys()];
    if (!isStructural) {
      const [best, second] = this.library.known.withMembers(names, name, this.place);
      const isLikely =
        best &&
        (resemblance(name, best.name) === 1 ||
          (names.length >= 3 && !second) ||
          (names.length >= 2 && resemblance(name, best.name) > 0));
      if (isLikely) return best.model;
      const event = this.event(names);
      if (event) return event;
    }
    // A string and a list both have these, so they tell nothing.
    if (names.every((each) => /^(?:length|includes|indexOf|slice|concat|toString)$/.test(each))) return GAP;
    if (names.some((each) => /^(?:then|catch|finally)$/.test(each))) return model.globalType("Promise", GAP);
    const members = [...byName].map(([key, reads]) => this.member(key, reads, depth, isStructural));
    if (!names.includes("setState")) return { kind: "object", members };
    const part = (key: string): Model => members.find((member) => member.name === key)?.type ?? model.keyword("object");
    const own = members.filter((member) => !/^(?:props|state|setState|forceUpdate)$/.test(member.name));
    const component = model.reactType("Component", part("props"), part("state"));
    return own.length > 0 ? { kind: "intersection", parts: [component, { kind: "object", members: own }] } : component;
  }

  private member(name: string, reads: readonly MemberRead[], depth: number, isStructural: boolean): Member {
    const fallbacks = merge(reads.flatMap(({ fallback }) => (fallback ? [this.valueOf(fallback)] : [])));
    const guessed = this.guess(name, usageOf(reads.flatMap(({ uses }) => uses)), { depth: depth + 1, isStructural });
    const type = model.isTelling(fallbacks) || guessed.kind === "gap" ? fill(fallbacks, guessed) : guessed;
    return {
      name,
      type: model.isTelling(type) || type.kind === "array" ? type : GAP,
      optional: reads.some(({ fallback }) => fallback),
      isMethod: type.kind === "function",
    };
  }

  private event(names: readonly string[]): Model | undefined {
    const usesReact =
      /["']react["']/.test(this.place.getSourceFile().text) || this.place.getSourceFile().fileName.endsWith("x");
    if (
      !names.some((each) => EVENT_MEMBERS.test(each)) ||
      !names.every((each) => EVENT_MEMBERS.test(each) || KEY_MEMBERS.test(each))
    )
      return undefined;
    const isKey = names.some((each) => KEY_MEMBERS.test(each));
    return usesReact
      ? model.reactType(isKey ? "KeyboardEvent" : "SyntheticEvent")
      : model.globalType(isKey ? "KeyboardEvent" : "Event");
  }
}
