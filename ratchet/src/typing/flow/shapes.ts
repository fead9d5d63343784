import * as ts from "typescript/ast";
import { type Node } from "typescript/ast";
import { declarationOf } from "../../source/bindings";
import { nameOf, textOf } from "../../source/syntax";
import { BOOLEAN, REACT_NODE, STRING } from "../types/model";
import {
  accessOn,
  assignedTo,
  callOf,
  inner,
  isEmptyValue,
  isInline,
  isOnlyTested,
  membersRead,
  originalName,
  propertiesOf,
} from "./expressions";
import type { Context } from "./context";
import { PropTypes } from "./prop-types";
import { isExported, isHandedOn, wrapperOf } from "./references";
import type { Shape } from "./slots";

// Collects the members of props and state, with the values that reach each.

function addReads({ slots }: Context, shape: Shape, uses: readonly Node[]): Node[] {
  const found = membersRead(uses);
  for (const whole of found.wholes) slots.spreads.set(whole, shape);
  for (const { name, at, uses: reads, fallback } of found.reads) {
    const slot = shape.member(name, at);
    const assigned = assignedTo(at);
    slots.byNode.set(at, slot);
    if (assigned) slot.addValue(assigned);
    else slots.addUses(slot, reads);
    if (fallback) slot.addDefault(fallback);
    slot.isLeftOut ||= fallback !== undefined;
  }
  return found.wholes.filter(
    (whole) => !isOnlyTested(whole) && callOfArgument(whole)?.expression.getText() !== "super",
  );
}

const callOfArgument = ({ parent }: Node): ts.CallExpression | undefined =>
  ts.isCallExpression(parent) ? parent : undefined;

/** The members that a pattern has taken out of `...rest`. */
function leftOutOf(whole: Node): (string | undefined)[] {
  const rest = declarationOf(whole);
  return rest && ts.isBindingElement(rest) && rest.dotDotDotToken
    ? (rest.parent as ts.ObjectBindingPattern).elements.map((each) => textOf(each.propertyName ?? each.name))
    : [];
}

/** Whether a component can be rendered where no element of the project shows its props. */
function isRenderedElsewhere(context: Context, owner: Node): boolean {
  const { references, sites, publics } = context;
  const places = sites.of(owner).filter(({ node }) => !context.isFixture(node, owner));
  const tags = new Set(places.map(({ tag }) => tag));
  const isPassed = (mention: Node): boolean =>
    !tags.has(mention) && !context.isFixture(mention, owner) && isHandedOn(wrapperOf(mention));
  return publics.has(owner) || places.length === 0 || [owner, ...references.mentions(owner)].some(isPassed);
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
  const wholes = addReads(context, props, uses);
  const isOpen = owners.some((owner) => isRenderedElsewhere(context, owner));
  const defaults = owners.flatMap((owner) => {
    const given = references.member(owner, "defaultProps");
    return given ? propertiesOf(references.resolve(given) ?? given).properties : [];
  });
  for (const { name, at, value } of defaults) props.member(name, at).addDefault(value);
  const known = new Set(props.members.keys());

  const places = owners.flatMap((owner) => sites.of(owner));
  props.hasMore = wholes.length > 0 && (isOpen || places.some(({ spreads }) => spreads.length > 0));
  for (const { properties, children } of places) {
    for (const { name, value } of properties) {
      if (name === "key" || name === "ref" || (!known.has(name) && (props.hasMore || name.includes("-")))) continue;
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
    for (const { properties, spreads } of places.filter(passes)) {
      const written = properties.find((each) => each.name === name)?.at.pos ?? Infinity;
      for (const node of spreads.filter(({ pos }) => pos > written))
        slot.sources.push({ kind: "member", node, name, isExtra: true });
    }
    const omitting = others.filter(
      ({ node, spreads, isWrapped }) =>
        spreads.length === 0 && !isWrapped && !(required.has(name) && context.isFixture(node, component.node)),
    );
    slot.isOpen = isOpen;
    slot.isExported = context.isLibrary && isExported(component.node);
    slot.isRequired = required.has(name);
    slot.escapes = wholes.some((whole) => !leftOutOf(whole).includes(name) && !sites.isSpreadOnComponent(whole));
    // JSX knows of defaultProps, so such a prop can stay required, which spares the component a test for undefined.
    slot.hasDefault = defaults.some((each) => each.name === name && originalName(each.value) !== "undefined");
    // It forgets them, though, for props that have an index signature.
    if (slot.hasDefault) slot.isLeftOut ||= props.hasMore || omitting.some(({ isJsx }) => !isJsx);
    else
      slot.isLeftOut ||=
        omitting.length > 0 || (!known.has(name) && wholes.length === 0) || (inPropTypes.has(name) && !slot.isRequired);
    const isRendered =
      !slot.uses.some((use) => callOf(use) ?? accessOn(use)) && !slot.sources.some(({ node }) => isInline(inner(node)));
    if (name === "children" && isRendered) {
      slot.declared ??= REACT_NODE;
      slot.isLeftOut ||= !required.has(name);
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
  const starts = initial.flatMap(objects).map(propertiesOf);
  const changes = updates.flatMap(objects).map(propertiesOf);
  for (const { name, at, value } of starts.flatMap(({ properties }) => properties))
    state.member(name, at).addDefault(value);
  for (const { name, at, value } of changes.flatMap(({ properties }) => properties))
    state.member(name, at).addValue(value);
  addReads(context, state, uses);
  const hasComputedKey = updates
    .flatMap(objects)
    .some(
      (each) =>
        ts.isObjectLiteralExpression(each) &&
        each.properties.some((at) => !ts.isSpreadAssignment(at) && nameOf(at) === undefined),
    );
  for (const [name, slot] of state.members) {
    const isSet = ({ properties, spreads }: (typeof starts)[number]): boolean =>
      spreads.length > 0 || properties.some((each) => each.name === name);
    slot.isLeftOut = starts.length === 0 || !starts.every(isSet);
    for (const node of starts.flatMap(({ spreads }) => spreads)) slot.sources.push({ kind: "member", node, name });
    for (const node of changes.flatMap(({ spreads }) => spreads))
      slot.sources.push({ kind: "member", node, name, isExtra: true });
    slot.isOpen = hasComputedKey;
  }
}
