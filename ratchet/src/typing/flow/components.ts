import * as ts from "typescript/ast";
import { SyntaxKind, type Node } from "typescript/ast";
import { nameOf, nodesOf } from "../../source/syntax";
import {
  assignedTo,
  baseOf,
  callOf,
  classOfThis,
  isCallable,
  isCallTo,
  isInline,
  membersRead,
  originalName,
  outer,
  readsOf,
  returnsOf,
  withAliases,
  type Callable,
} from "./expressions";
import type { Context } from "./context";
import { addProps, addState } from "./shapes";
import { wrapperOf } from "./references";
import { Shape } from "./slots";

export type Role = "props" | "state";

export interface Component {
  node: ts.ClassLikeDeclaration | Callable;
  name: string;
  /** Undefined where the component has a type already, or has no state. */
  props: Shape | undefined;
  state: Shape | undefined;
  /** `Component<…>` or `FC<…>`, which takes the types as arguments. */
  generic: ts.ExpressionWithTypeArguments | ts.TypeReferenceNode | undefined;
  /** The parameters and properties that hold the props or the state. */
  holders: Map<ts.ParameterDeclaration | ts.PropertyDeclaration, Role>;
  comments: Map<string, string>;
}

const LIFECYCLE: Record<string, Role[]> = {
  constructor: ["props" as const],
  componentDidUpdate: ["props", "state"],
  componentWillReceiveProps: ["props"],
  componentWillUpdate: ["props", "state"],
  getDerivedStateFromProps: ["props", "state"],
  getSnapshotBeforeUpdate: ["props", "state"],
  shouldComponentUpdate: ["props", "state"],
};

export const isUntyped = (type: Node | undefined): boolean => type === undefined || type.kind === SyntaxKind.AnyKeyword;

/** `this` wherever it is an instance of the class. */
export function instancesIn(owner: ts.ClassLikeDeclaration): Node[] {
  return nodesOf(owner).filter((node) => node.kind === SyntaxKind.ThisKeyword && classOfThis(node) === owner);
}

function classComponent(context: Context, node: ts.ClassLikeDeclaration, name: string): Component | undefined {
  const { references, slots } = context;
  const generic = baseOf(node);
  const base = generic && originalName(generic.expression);
  if (
    !generic ||
    !/^(?:Pure|Ttl)?Component$/.test(base ?? "") ||
    (base !== "TtlComponent" && references.baseClass(node))
  )
    return undefined;
  const family = [node, ...references.classes.filter((other) => references.baseClass(other) === node)];
  const { reads } = membersRead(family.flatMap(instancesIn).flatMap(withAliases));
  const readsOfMember = (member: string): typeof reads => reads.filter((read) => read.name === member);
  const uses: Record<Role, Node[]> = {
    props: readsOfMember("props").flatMap((read) => read.uses),
    state: readsOfMember("state").flatMap((read) => read.uses),
  };
  const initial = readsOfMember("state").flatMap(({ at }) => assignedTo(at) ?? []);
  const updates: Node[] = [];
  const holders: Component["holders"] = new Map();

  for (const member of node.members) {
    const memberName = ts.isConstructorDeclaration(member)
      ? "constructor"
      : (nameOf(member)?.replace("UNSAFE_", "") ?? "");
    if (ts.isPropertyDeclaration(member) && memberName === "state" && member.initializer && isUntyped(member.type)) {
      initial.push(member.initializer);
      holders.set(member, "state");
    }
    if (!isCallable(member) || !Object.hasOwn(LIFECYCLE, memberName)) continue;
    if (memberName === "getDerivedStateFromProps") updates.push(...returnsOf(member));
    for (const [at, role] of (LIFECYCLE[memberName] ?? []).entries()) {
      const parameter = member.parameters[at];
      if (!parameter || parameter.dotDotDotToken || !isUntyped(parameter.type)) continue;
      holders.set(parameter, role);
      uses[role].push(...readsOf(parameter));
    }
  }
  updates.push(...returnsOf(references.member(node, "getDerivedStateFromError") ?? generic));
  for (const update of readsOfMember("setState").flatMap(({ at }) => callOf(at)?.arguments?.[0] ?? [])) {
    if (!isInline(update)) updates.push(update);
    else {
      updates.push(...returnsOf(update));
      for (const [at, role] of (["state", "props"] as const).entries())
        uses[role].push(...(update.parameters[at] ? readsOf(update.parameters[at]) : []));
    }
  }

  const hasOwnState = node.members.some(
    (member) => ts.isPropertyDeclaration(member) && nameOf(member) === "state" && !isUntyped(member.type),
  );
  const props = isUntyped(generic.typeArguments?.[0]) ? new Shape(slots, "prop") : undefined;
  const state = isUntyped(generic.typeArguments?.[1]) && !hasOwnState ? new Shape(slots, "part") : undefined;
  const component: Component = { node, name, props, state, generic, holders, comments: new Map() };
  if (props) addProps(context, component, props, family, uses.props);
  if (state) addState(context, state, uses.state, initial, updates);
  return component;
}

function makesElements(node: Node): boolean {
  return nodesOf(node).some(
    (each) => ts.isJsxOpeningLikeElement(each) || ts.isJsxFragment(each) || isCallTo(each, /^createElement$/),
  );
}

function functionComponent(context: Context, node: Callable, name: string): Component | undefined {
  const [parameter] = node.parameters;
  if (!parameter || parameter.dotDotDotToken || !isUntyped(parameter.type) || !/^[A-Z]/.test(name)) return undefined;
  const isRendered = context.sites.of(node).length > 0 || context.references.member(node, "propTypes") !== undefined;
  const isCalled = context.references.mentions(node).some(callOf);
  if (!isRendered && (isCalled || !makesElements(node))) return undefined;
  const holder = wrapperOf(node).parent;
  const annotation = ts.isVariableDeclaration(holder) ? holder.type : undefined;
  const generic =
    annotation &&
    ts.isTypeReferenceNode(annotation) &&
    /\b(?:V?FC|FunctionComponent)$/.test(annotation.typeName.getText())
      ? annotation
      : undefined;
  const wrapper = outer(node).parent;
  if (
    (annotation && (!generic || !isUntyped(generic.typeArguments?.[0]))) ||
    (ts.isCallExpression(wrapper) && wrapper.typeArguments)
  )
    return undefined;
  const props = new Shape(context.slots, "prop");
  const component: Component = {
    node,
    name,
    props,
    state: undefined,
    generic,
    holders: new Map(generic && !parameter.type ? [] : [[parameter, "props"]]),
    comments: new Map(),
  };
  addProps(context, component, props, [node], readsOf(parameter));
  if (props.members.size === 0 && props.hasMore) return undefined;
  if (parameter.initializer) for (const slot of props.members.values()) slot.isLeftOut = true;
  return component;
}

export const pascalCase = (text: string): string =>
  text.replace(/(?:[^\p{L}\p{N}]+|^)(.?)/gu, (_, first: string) => first.toUpperCase());

/** What a function or class is called. A default export goes by the name of its file. */
export function titleOf(node: Node): string | undefined {
  const holder = wrapperOf(node).parent;
  const own = nameOf(
    ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder) || ts.isPropertyAssignment(holder)
      ? holder
      : node,
  );
  if (own !== undefined || !(ts.isExportAssignment(holder) || ts.isSourceFile(holder))) return own;
  return pascalCase(
    /([^/.]+)(?:\/index)?\.[^/]*$/.exec(node.getSourceFile().fileName.replace(/\/index(\.[^/]*)$/, "$1"))?.[1] ?? "",
  ).replace(/^\d/, "_$&");
}

export function findComponents(context: Context, tree: ts.SourceFile, isTaken: (node: Node) => boolean): Component[] {
  return nodesOf(tree).flatMap((node) => {
    if (ts.isClassLikeDeclaration(node))
      return (!isTaken(node) && classComponent(context, node, titleOf(node) ?? "Component")) || [];
    const isCandidate =
      (isInline(node) || ts.isFunctionDeclaration(node)) &&
      node.parameters[0] &&
      !isTaken(node.parameters[0]) &&
      !isTaken(wrapperOf(node).parent);
    return (isCandidate && functionComponent(context, node, titleOf(node) ?? "")) || [];
  });
}
