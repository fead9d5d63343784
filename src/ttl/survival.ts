import { isDeliberate, isModal, rulesOf } from "./kinds";
import { isWithin, type TtlNode } from "./node";
import type { Cause } from "./reasons";

/** The popups that a gesture renews, each with its reason. The tick closes the rest. */
export type Survivors = Map<TtlNode, Cause>;

export interface Press {
  /** The popups that held the pointer when it went down, and when it came up. */
  began: readonly TtlNode[];
  ended: readonly TtlNode[];
  /** Set when the press closes none of ours. "covered" is for one that another library's layer lay above. */
  harmless?: "exempt" | "scrollbar" | "covered" | undefined;
}

// In this file `stack` is the open popups, bottom first, as they were when the gesture began.

export function survivorsOfPress(stack: readonly TtlNode[], press: Press): Survivors {
  const survivors: Survivors = new Map();
  const modalAt = stack.findLastIndex(isModal);
  const cover = stack.findLast((node, at) => at > modalAt && isDeliberate(node));
  stack.forEach((node, at) => {
    const began = press.began.findLast((hit) => isWithin(hit, node));
    const ended = press.ended.findLast((hit) => isWithin(hit, node));
    let cause: Cause | undefined;
    if (press.harmless) cause = { reason: press.harmless };
    else if (at < modalAt) cause = { reason: "shielded", via: stack[modalAt]?.name };
    else if (began) cause = { reason: "inside", via: began.name };
    else if (ended) cause = { reason: "released-inside", via: ended.name };
    else if (at === modalAt && cover) cause = { reason: "covered", via: cover.name };
    else if (node.closeOnOutside === false) cause = { reason: "refused" };
    if (cause) survivors.set(node, cause);
  });
  return survivors;
}

export function survivorsOfEscape(stack: readonly TtlNode[], handled: boolean): Survivors {
  const survivors: Survivors = new Map();
  const top = stack.at(-1);
  for (const node of stack) {
    if (handled) survivors.set(node, { reason: "handled" });
    else if (node !== top) survivors.set(node, { reason: "covered", via: top?.name });
    else if (node.closeOnEscape === false) survivors.set(node, { reason: "refused" });
  }
  return survivors;
}

/**
 * The popups that focus has left, given those whose surface or trigger holds it now. Popups beneath the focused
 * one stay: one that opens by code takes the focus, and no other popup may change.
 */
export function leftByFocus<Node extends TtlNode>(
  stack: readonly Node[],
  surfaces: readonly TtlNode[],
  triggers: readonly TtlNode[],
): Node[] {
  const floor = stack.findLastIndex(
    (node) => isModal(node) || surfaces.includes(node) || (rulesOf(node).leavesWithFocus && triggers.includes(node)),
  );
  return stack
    .slice(floor + 1)
    .filter((node) => rulesOf(node).leavesWithFocus && node.closeOnOutside !== false)
    .filter((node) => !triggers.some((hit) => isWithin(hit, node)));
}
