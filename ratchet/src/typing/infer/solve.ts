import { setImmediate } from "node:timers/promises";
import * as ts from "typescript/ast";
import { stronglyConnected } from "../../graph";
import { groupBy } from "../../util";
import { inner } from "../flow/expressions";
import { BASES, type Answer, type Slot, type Source } from "../flow/slots";
import type { Library } from "../types/describe";
import { hasGap, isSame, isTelling } from "../types/model";
import { Evaluation } from "./evaluate";

const restsOnValues = ({ answer, signature }: Slot): boolean => answer?.basis === "complete" && !signature;

/**
 * Gives every slot an answer. A slot is settled as soon as all its values are known, or else when nothing that they come
 * from is left to wait for. Slots that wait for each other start with the one that has the best evidence. After each
 * round, `show` puts the new types into the trial. The answers of the `stale` slots, and all that rest on them, are made anew.
 */
export async function solve(
  library: Library,
  slots: readonly Slot[],
  stale: readonly Slot[],
  show: (settled: readonly Slot[]) => void,
): Promise<void> {
  const { dependencies } = library;
  const upstream = new Map(
    slots.map((slot) => [slot, [...new Set(slot.sources.flatMap((source) => dependencies.ofSource(source)))]]),
  );
  const awaited = (slot: Slot): Slot[] => upstream.get(slot)?.filter((other) => other !== slot && !other.answer) ?? [];
  const tried = new Set<Slot>();

  /** Many slots only seem to wait, so each gets one try before its turn. */
  function early(slot: Slot): Answer | undefined {
    const needsValues = !slot.signature && !slot.isInspected && !(slot.declared && !hasGap(slot.declared));
    if (tried.has(slot) || (needsValues && slot.sources.some((source) => dependencies.isBlocked(source))))
      return undefined;
    tried.add(slot);
    return new Evaluation(library, slot).certainAnswer();
  }

  /** A value that is passed on as it is needs no compiler, unless a test may have narrowed it on the way. */
  function isReadable(source: Source): boolean {
    const origin = source.kind === "value" && !source.onlyIf ? library.slots.byNode.get(inner(source.node)) : undefined;
    const isPlain =
      origin?.isUnshown &&
      !ts.isCallExpression(origin.at) &&
      !origin.optional &&
      origin.type.kind !== "union" &&
      origin.type.kind !== "gap";
    return source.kind === "slot" || isPlain || !dependencies.ofSource(source).some(({ isUnshown }) => isUnshown);
  }

  function round(pending: readonly Slot[]): Slot[] {
    const settled: Slot[] = [];
    for (const group of stronglyConnected(pending, awaited)) {
      const members = new Set(group);
      const readable = group.filter(({ sources }) => sources.every(isReadable));
      const isFree =
        readable.length === group.length && group.every((slot) => awaited(slot).every((other) => members.has(other)));
      const certain =
        group.length > 1 || !isFree
          ? readable.flatMap((slot) => [early(slot)].flatMap((answer) => (answer ? [{ slot, answer }] : [])))
          : [];
      const proposals =
        certain.length === 0 && isFree
          ? group.map((slot) => ({ slot, answer: new Evaluation(library, slot).answer() }))
          : [];
      const best = BASES.find((basis) => proposals.some(({ answer }) => answer.basis === basis));
      for (const { slot, answer } of [...certain, ...proposals.filter((each) => each.answer.basis === best)]) {
        slot.answer = answer;
        slot.isUnshown =
          answer.type.kind !== "gap" || (answer.isImplied === true && slot.sources.some(({ kind }) => kind === "slot"));
        settled.push(slot);
      }
    }
    return settled;
  }

  const dependents = groupBy(
    [...upstream].flatMap(([slot, others]) => others.map((other) => ({ slot, other }))),
    ({ other }) => other,
  );
  function forget(first: readonly Slot[]): Slot[] {
    const reached = new Set(first);
    for (const each of reached)
      for (const { slot } of dependents.get(each) ?? []) if (restsOnValues(slot)) reached.add(slot);
    for (const slot of reached) {
      slot.answer = undefined;
      tried.delete(slot);
    }
    return [...reached];
  }

  /** With all the answers in, the values that came round in a circle can be seen. */
  function wasWrong(slot: Slot): boolean {
    const { answer } = slot;
    if (!answer) return false;
    slot.isWary = true;
    const now = new Evaluation(library, slot).answer();
    slot.answer = now.basis === answer.basis && !hasGap(now.type) ? now : { ...answer, isHopeful: false };
    slot.isWary = !isSame(slot.answer.type, now.type);
    return slot.isWary;
  }

  /** A slot may have been settled before values that only the later answers have made known. */
  const raised = new Set<Slot>();
  function canRise(slot: Slot): boolean {
    if (slot.signature || raised.has(slot) || !/^(?:none|demanded)$/.test(slot.answer?.basis ?? "") || slot.doubts > 0)
      return false;
    const answer = new Evaluation(library, slot).certainAnswer();
    if (answer && (isTelling(answer.type) || answer.isImplied)) raised.add(slot);
    return raised.has(slot);
  }

  const touched = new Set<Slot>();
  function amiss(solved: readonly Slot[]): Slot[] {
    for (const slot of solved) touched.add(slot);
    const hoped = solved.filter(({ answer }) => answer?.isHopeful);
    const wrong = hoped.filter(wasWrong);
    show(hoped);
    return wrong.length > 0 ? wrong : [...touched].filter(canRise);
  }

  for (let again = forget(stale); again.length > 0; again = forget(amiss(again))) {
    show(again);
    for (let pending = again; pending.length > 0; pending = pending.filter(({ answer }) => !answer)) {
      const settled = round(pending);
      show(settled);
      for (const slot of settled) slot.isUnshown = false;
      await setImmediate(); // The compiler is asked without pause, which would hold up Ctrl-C and the progress line.
    }
  }
}
