import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { nameOf } from "../../source/syntax";
import { packageType, type Model } from "../types/model";
import type { Component } from "./components";
import { baseOf, isCallTo, isEmptyValue, originalName } from "./expressions";
import type { Slot } from "./slots";
import type { Field } from "./variables";

export const TTL_PACKAGE = "ttl-workbench";

const shared = (name: string): Model => packageType(TTL_PACKAGE, name);
const POPUP_PROPS = ["open", "defaultOpen", "onOpenChange", "closeOnOutside", "closeOnEscape", "ttlName"];

/** Gives a ttl class the library's own types, in place of inferred ones. Returns the interface that its state extends. */
export function useSharedTypes(
  component: Component,
  fields: readonly Field[],
  slotOf: (parameter: Node) => Slot | undefined,
): Model | undefined {
  const { node, props, state } = component;
  if (!ts.isClassLikeDeclaration(node)) return undefined;
  const field = (name: string): Slot | undefined => fields.find(({ slot }) => slot.name === name)?.slot;
  const step = node.members.filter(ts.isMethodDeclaration).find((method) => nameOf(method) === "ttlDecr")
    ?.parameters[0];
  const stepSlot = step && slotOf(step);
  if (stepSlot) stepSlot.declared = shared("TtlStep");

  const refs = field("myRefs");
  const isOnlyTicked = refs?.uses.every(({ parent }) => isCallTo(parent, /^callTtlDecr$/));
  if (refs && isOnlyTicked && refs.sources.every((source) => isEmptyValue(source.node)))
    refs.declared = shared("TtlRefs");

  if (originalName(baseOf(node)?.expression ?? node) === "TtlComponent") {
    for (const name of POPUP_PROPS) props?.members.delete(name);
    state?.members.delete("ttl");
    return state?.members.size ? shared("PopupState") : undefined;
  }
  const counter = field("_ttl");
  // A class that does its own arithmetic on the counter works with numbers, which `Ttl` is too narrow for.
  if (!counter?.sources.every((source) => ts.isNumericLiteral(source.node))) return undefined;
  counter.declared = shared("Ttl");
  const name = props?.members.get("ttlName");
  if (name) name.isLeftOut = true;
  return state?.members.has("ttl") ? shared("PopupState") : undefined;
}
