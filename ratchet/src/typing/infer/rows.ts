import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { declarationOf } from "../../source/bindings";
import { ancestorsOf, nodesOf } from "../../source/syntax";
import type { Slot } from "../flow/slots";
import type { Library } from "../types/describe";

// A component that takes rows of any kind hands its callbacks the kind that each caller gave it.

/** Whether all that gets into a slot is taken straight out of one of these lists. */
function holdsRows(library: Library, slot: Slot, lists: ReadonlySet<Slot>, seen = new Set<Slot>()): boolean {
  if (seen.has(slot)) return true;
  seen.add(slot);
  const { slots, dependencies } = library;
  const sources = slot.sources.filter(({ kind }) => kind !== "inherited");
  return (
    sources.length > 0 &&
    sources.every((source) => {
      const origin = source.kind === "slot" ? source.slot : slots.byNode.get(source.node);
      if (origin) return holdsRows(library, origin, lists, seen);
      const declaration = declarationOf(source.node);
      const isLooped =
        declaration &&
        ancestorsOf(declaration).slice(0, 4).some(ts.isForOfStatement) &&
        !ts.isObjectBindingPattern(declaration.parent);
      const isVisited = source.kind === "handed" && source.index === 0;
      const inputs = dependencies.ofSource(source);
      return (isLooped || isVisited) && inputs.length > 0 && inputs.every((input) => lists.has(input));
    })
  );
}

/** The list that is given to the same element as a callback, if the callback's parameter is one of its rows. */
export function rowsBeside(library: Library, callback: Node, parameter: Slot): Node | undefined {
  const nearAbove = (node: Node): Node[] => ancestorsOf(node).slice(0, 3);
  const props = nearAbove(callback).find((at) => ts.isObjectLiteralExpression(at) || ts.isJsxAttributes(at));
  return (props ? nodesOf(props) : []).find((node) => {
    const list = library.slots.sinks.get(node);
    return list && nearAbove(node).some((at) => at === props) && holdsRows(library, parameter, new Set(list.onward));
  });
}
