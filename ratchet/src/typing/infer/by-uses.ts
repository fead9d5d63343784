import * as ts from "typescript/ast";
import { membersRead } from "../flow/expressions";
import type { Answer, Slot } from "../flow/slots";
import type { Library } from "../types/describe";
import * as model from "../types/model";
import { type Model } from "../types/model";
import { fits } from "./combine";
import { Demands, type Demand } from "./demands";
import { type Supply } from "./supplies";
import { comparedLiterals, relies, usageOf, type Usage } from "./usage";

/** Bounds a slot's type by what is done with it, where its values are not all known. */
export class ByUses {
  constructor(
    private readonly library: Library,
    private readonly slot: Slot,
    private readonly demands: Demands,
    /** What is done with the value, here and wherever it is passed on to. */
    private readonly usage: Usage,
  ) {}

  fromUses(supplies: readonly Supply[]): Answer | undefined {
    const { slot, usage } = this;
    const own = usageOf(slot.uses);
    const telling = supplies.filter((each) => model.isTelling(each.model));
    const takes = ({ model: type, type: whole, near }: Demand): boolean =>
      telling.every((each) =>
        whole && each.type ? fits(this.library, each, whole, near) : model.mayHold(type, each.model),
      );
    const demand = this.demandOfRefusal(own) ?? this.demands.of(slot.name, usage);
    const isPattern =
      ts.isParameterDeclaration(slot.at) && slot.role === "other" && ts.isObjectBindingPattern(slot.at.name);
    const bound = demand
      ? takes(demand) && { basis: "demanded" as const, type: model.unionOf([demand.model, ...demand.nothing]) }
      : isPattern
        ? this.ofPattern(telling)
        : this.fromSomeValues(telling);
    if (!bound) return undefined;
    const isGuarded = own.isTested || (usage.isTested && !relies(own));
    if (!isGuarded) return bound;
    const isFlag = model.isSame(bound.type, model.BOOLEAN);
    const takesNull =
      !isFlag && !demand?.isNullable && (!slot.needsType || (usage.handed.length === 0 && !slot.escapes));
    const type = model.unionOf([
      bound.type,
      ...(takesNull ? [model.NULL] : []),
      ...(isFlag && !slot.isOpen ? [] : [model.UNDEFINED]),
    ]);
    return { ...bound, type, isOptional: slot.isOpen };
  }

  /** A value that is called if it is a function, and is else handed on, can be either. */
  private demandOfRefusal({ isSorted, calls }: Usage): Demand | undefined {
    const [demand] = this.slot.refusedAt ? this.demands.expectedAt(this.slot.refusedAt) : [];
    if (!demand || !isSorted) return demand;
    return calls.length > 0
      ? { ...demand, model: model.unionOf([demand.model, model.FUNCTION]), type: undefined }
      : undefined;
  }

  private ofPattern(supplies: readonly Supply[]): Answer | undefined {
    const { reads, wholes } = membersRead(this.slot.uses);
    const names = new Set(reads.map(({ name }) => name));
    const hasMore = supplies.some(
      ({ model: given }) => given.kind === "object" && given.members.some(({ name }) => !names.has(name)),
    );
    if (wholes.length > 0 || hasMore || reads.length === 0) return undefined;
    return { basis: "demanded", type: { kind: "object", members: this.demands.ofPattern(reads) } };
  }

  /** A default is of the type that is meant, as tsc has it too, unless a use or another value says otherwise. */
  private fromSomeValues(supplies: readonly Supply[]): Answer | undefined {
    const { usage } = this;
    const preset = supplies.find(({ isDefault }) => isDefault);
    const type = preset && model.widened(preset.model);
    if (!type || !model.isPrimitive(type) || usage.isSorted || usage.calls.length > 0 || usage.elements)
      return undefined;
    const others = [...supplies.map((each) => each.model), ...comparedLiterals(usage)];
    const isLost = usage.handed.length > 0 && !model.isSame(type, model.NUMBER) && !model.isSame(type, model.BOOLEAN);
    const isAlike = (other: Model): boolean =>
      model.alternatives(other).every((part) => model.isNothing(part) || model.isSame(model.widened(part), type));
    return !isLost && !this.slot.escapes && others.every(isAlike) ? { basis: "partial", type } : undefined;
  }

  /** A prop is required only if its propType says so, if the code relies on it, or if every caller is seen to give it. */
  mayBeLeftOut({ basis }: Answer, nothing: readonly Model[]): boolean {
    const { slot } = this;
    if (nothing.some((part) => model.isSame(part, model.UNDEFINED))) return true;
    if (slot.isRequired) return false;
    const own = usageOf(slot.uses);
    if (own.isTested) return slot.isOpen || own.isUsed || slot.isExported;
    const isSpreadIn = basis !== "complete" && slot.sources.some(({ kind }) => kind === "member");
    return (slot.isOpen || slot.isExported || isSpreadIn) && !this.isNeeded(slot);
  }

  private isNeeded(slot: Slot, seen = new Set<Slot>()): boolean {
    const own = usageOf(slot.uses);
    if (seen.has(slot) || own.isTested) return false;
    seen.add(slot);
    const takesNoUndefined = (demand: Demand | undefined): boolean =>
      demand !== undefined && !demand.nothing.some((part) => model.isSame(part, model.UNDEFINED));
    const hasStandIn = ({ sources, role }: Slot): boolean =>
      role !== "part" && sources.some((source) => source.kind === "value" && source.isDefault);
    return (
      slot.isRequired ||
      relies(own) ||
      slot.feeds.some((fed) => !fed.isLeftOut && !hasStandIn(fed) && this.isNeeded(fed, seen)) ||
      takesNoUndefined(slot.refusedAt && this.demands.expectedAt(slot.refusedAt)[0]) ||
      takesNoUndefined(
        this.demands.expected({ ...own, handed: own.handed.filter((use) => !this.library.slots.sinks.has(use)) }),
      )
    );
  }
}
