import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import type { FileFacts } from "../analysis/types";
import { nodesOf } from "../source/syntax";
import type { Slot } from "./flow/slots";
import { accessedName, assignedTo, inner, isCallTo } from "./flow/expressions";
import { MOST_DOUBTS } from "./infer/evaluate";
import { isRefusal, propsNamedIn, wayToCall, wholeText, type Complaint } from "./refusals";
import { alternatives, GAP, isPrimitive, saysLittle } from "./types/model";
import { traceBack, type Blame } from "./blame";

/** Changes the types of single slots so that a refused call is valid again, which spares taking a whole change back. */
export class Revision {
  /** The slots that need another answer. */
  readonly doubted: Slot[] = [];
  readonly blurred = new Set<Slot>();

  constructor(private readonly blame: Blame) {}

  /** Tells a member that stands as `unknown` where it was refused. Returns whether there is one that did not know yet. */
  learn(file: FileFacts, error: Complaint): boolean {
    const at = /^(?:Argument of t|T)ype '(?:unknown|\{\})(?: \| \w+)*' is not/.test(error.text)
      ? this.blame.nodeAt(file, error)
      : undefined;
    const given = at && ts.isJsxAttribute(at.parent) ? at.parent.initializer : at;
    const value = given && ts.isJsxExpression(given) ? given.expression : given;
    if (!value) return false;
    const unknown = [...this.blame.proposal.dependencies.of(value)].filter(
      (slot) => slot.needsType && slot.type.kind === "gap" && slot.uses.length > 0 && this.blame.owners.has(slot),
    );
    const direct = unknown.filter(({ uses }) => uses.some((use) => nodesOf(value).includes(use)));
    const [slot, ...others] = direct.length > 0 ? direct : unknown;
    if (!slot || others.length > 0) return false;
    if (slot.refusedAt) return this.doubted.includes(slot);
    slot.refusedAt = value;
    this.doubted.push(slot);
    return true;
  }

  /** Gives a wider type to the slot that refuses a value. Returns whether there is such a slot. */
  widen(file: FileFacts, error: Complaint): boolean {
    const node = this.blame.nodeAt(file, error);
    if (!node) return false;
    const { way, call } = wayToCall(node);
    const target =
      call &&
      this.blame.proposal.meaningOf(
        ts.isCallExpression(call) && isCallTo(call, /^createElement$/) ? (call.arguments[0] ?? call) : call,
      );
    const props =
      (target && this.blame.byNode.get(target))?.flatMap(({ slots }) => slots).filter(({ role }) => role === "prop") ??
      [];
    const direct = this.receiversOn(way);
    const { missing, wrong } = propsNamedIn(error);
    const absent = direct.length > 0 ? [] : props.filter(({ name }) => missing.includes(name));
    for (const slot of absent) {
      if (slot.optional) continue;
      slot.isLeftOut = true;
      this.doubted.push(slot);
    }
    if (absent.some((slot) => this.doubted.includes(slot))) return true;
    const named = direct.length > 0 ? direct : props.filter(({ name }) => wrong.includes(name));
    const refusing = named.length > 0 ? named : this.calleesOf(call);
    // A propType is not given up for the sake of a value whose type is merely not known.
    const isUnknown = /'(?:unknown|object|Function|\{\})(?:\[\])?(?: \| \w+)*' is not assignable/.test(
      wholeText(error),
    );
    const slots = refusing.filter(
      (slot) =>
        this.doubted.includes(slot) ||
        (slot.doubts < MOST_DOUBTS && !(isUnknown && slot.answer?.basis === "declared" && !slot.signature)),
    );
    for (const slot of slots) this.doubt(slot, this.blame.reason(file, error));
    return slots.length > 0;
  }

  /** The slots that get the first value on the way which goes into any. */
  private receiversOn(way: readonly Node[]): Slot[] {
    for (const node of way) {
      const { initializer } = node as Node & { initializer?: Node };
      const given = initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
      const values = [node, given, ts.isJsxExpression(node) ? node.expression : assignedTo(node)];
      const slots = values.flatMap((value) => (value && this.blame.sinks.get(value)) ?? []).map(({ slot }) => slot);
      const holders = slots.filter(({ signature }) => signature);
      if (slots.length > 0) return holders.length > 0 ? holders : slots;
    }
    return [];
  }

  /** The callback or the field that is called. */
  private calleesOf(call: Node | undefined): Slot[] {
    const callee = call && (ts.isCallExpression(call) || ts.isNewExpression(call)) ? inner(call.expression) : undefined;
    const slot = callee && this.blame.proposal.slotOf(callee);
    if (slot) return this.blame.owners.has(slot) ? [slot] : [];
    const name = callee && accessedName(callee);
    return [...this.blame.owners.keys()].filter((each) => each.role === "field" && each.name === name);
  }

  /** Gives up the types of the members that an error comes from, which may save the rest of a component's. */
  blur(file: FileFacts, error: Complaint): void {
    const node = this.blame.nodeAt(file, error);
    const isOwnWork = traceBack(error.pos, this.blame.edits.get(file) ?? []).edit !== undefined;
    for (const slot of node && !isOwnWork && isRefusal(error) ? this.blame.proposal.dependencies.of(node) : []) {
      const isObject =
        slot.needsType &&
        !slot.signature &&
        slot.answer?.basis === "complete" &&
        !alternatives(slot.type).some(isPrimitive);
      if (!isObject || !this.blame.owners.has(slot) || saysLittle(slot.type)) continue;
      // The type was true, so the answers that rest on it stay.
      slot.answer = { basis: "none", type: GAP, isOptional: slot.optional };
      slot.doubts = MOST_DOUBTS;
      this.blurred.add(slot);
    }
  }

  private doubt(slot: Slot, reason: string): void {
    if (this.doubted.includes(slot)) return;
    const parts = slot.family.slice(1);
    const hasLesserType = slot.needsType ? slot.answer?.basis !== "declared" : slot.role === "field";
    slot.doubts = hasLesserType ? slot.doubts + 1 : MOST_DOUBTS;
    slot.doubt = reason;
    for (const part of parts) part.doubts = MOST_DOUBTS;
    slot.signature &&= slot.doubts < MOST_DOUBTS ? { parameters: [], result: undefined, isOpen: true } : undefined;
    this.doubted.push(slot, ...parts);
  }
}
