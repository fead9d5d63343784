import * as ts from "typescript/ast";
import { type Node } from "typescript/ast";
import { BOOLEAN, REACT_NODE, STRING } from "../types/model";
import {
  accessOn,
  assignedTo,
  callOf,
  inner,
  isEmptyValue,
  isInline,
  membersRead,
  originalName,
  propertiesOf,
} from "./expressions";
import type { Context } from "./context";
import { PropTypes } from "./prop-types";
import type { Shape } from "./slots";

// Collects the members of props and state, with the values that reach each.

function addReads({ slots }: Context, shape: Shape, uses: readonly Node[]): void {
  const found = membersRead(uses);
  for (const whole of found.wholes) slots.spreads.set(whole, shape);
  for (const { name, at, uses: reads, fallback } of found.reads) {
    const slot = shape.member(name, at);
    const assigned = assignedTo(at);
    slots.byNode.set(at, slot);
    if (assigned) slot.addValue(assigned);
    else slots.addUses(slot, reads);
    if (fallback) slot.addValue(fallback);
    slot.optional ||= fallback !== undefined;
  }
}

export function addProps(
  context: Context,
  component: { node: Node; comments: Map<string, string> },
  props: Shape,
  owners: readonly Node[],
  uses: readonly Node[],
): void {
  const { references, sites } = context;
  const required = new Set<string>();
  for (const owner of owners) {
    for (const { name, at, type, optional, comment } of new PropTypes(references).members(
      references.member(owner, "propTypes"),
    )) {
      props.member(name, at).declared = type;
      if (!optional) required.add(name);
      if (comment) component.comments.set(name, comment);
    }
  }
  const inPropTypes = new Set(props.members.keys());
  addReads(context, props, uses);
  const defaults = owners.flatMap((owner) => {
    const given = references.member(owner, "defaultProps");
    return given ? propertiesOf(references.resolve(given) ?? given).properties : [];
  });
  for (const { name, at, value } of defaults) props.member(name, at).addValue(value);

  const places = owners.flatMap((owner) => sites.of(owner));
  for (const { properties, children } of places) {
    for (const { name, value } of properties.filter((each) => each.name !== "key" && each.name !== "ref")) {
      const isFlag = ts.isJsxAttribute(value);
      props
        .member(name, component.node)
        .sources.push(isFlag ? { kind: "fixed", node: value, type: BOOLEAN } : { kind: "value", node: value });
    }
    for (const node of children) {
      const slot = props.member("children", component.node);
      if (isInline(inner(node))) slot.addValue(node);
      else slot.sources.push(ts.isJsxText(node) ? { kind: "fixed", node, type: STRING } : { kind: "value", node });
    }
  }
  for (const [name, slot] of props.members) {
    const passes = ({ properties, children, isJsx }: (typeof places)[number]): boolean =>
      properties.some((each) => each.name === name) || (name === "children" && isJsx && children.length > 0);
    const others = places.filter((place) => !passes(place));
    for (const node of others.flatMap(({ spreads }) => spreads)) slot.sources.push({ kind: "member", node, name });
    const omitting = others.filter(({ spreads, isWrapped }) => spreads.length === 0 && !isWrapped);
    // JSX knows of defaultProps, so such a prop can stay required, which spares the component a test for undefined.
    slot.hasDefault = defaults.some((each) => each.name === name && originalName(each.value) !== "undefined");
    if (slot.hasDefault) slot.optional ||= omitting.some(({ isJsx }) => !isJsx);
    else slot.optional ||= omitting.length > 0 || (inPropTypes.has(name) && !required.has(name));
    const isRendered =
      !slot.uses.some((use) => callOf(use) ?? accessOn(use)) && !slot.sources.some(({ node }) => isInline(inner(node)));
    if (name === "children" && isRendered) {
      slot.declared ??= REACT_NODE;
      slot.optional ||= !required.has(name);
    }
  }
}

export function addState(
  context: Context,
  state: Shape,
  uses: readonly Node[],
  initial: readonly Node[],
  updates: readonly Node[],
): void {
  const objects = (node: Node): Node[] => {
    const value = inner(node);
    if (ts.isConditionalExpression(value)) return [value.whenTrue, value.whenFalse].flatMap(objects);
    return isEmptyValue(value) ? [] : [context.references.resolve(value) ?? value];
  };
  const given = [...initial, ...updates].flatMap(objects).map(propertiesOf);
  for (const { name, at, value } of given.flatMap(({ properties }) => properties))
    state.member(name, at).addValue(value);
  addReads(context, state, uses);
  const starts = initial.flatMap(objects).map(propertiesOf);
  for (const [name, slot] of state.members) {
    const isSet = ({ properties, spreads }: (typeof starts)[number]): boolean =>
      spreads.length > 0 || properties.some((each) => each.name === name);
    slot.optional = starts.length === 0 || !starts.every(isSet);
    for (const node of starts.flatMap(({ spreads }) => spreads)) slot.sources.push({ kind: "member", node, name });
  }
}
