import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { declarationOf, referencesTo, rootDeclaration } from "../../source/bindings";
import type { Context } from "./context";
import { accessedName, accessOn, assignedTo, callOf, inner, isCallable, returnsOf } from "./expressions";
import type { Slot, Source } from "./slots";

const NONE: ReadonlySet<Slot> = new Set();

/** Which slots the type of an expression may hang on. It errs on the side of too many, which only costs time. */
export class Dependencies {
  private readonly known = new Map<Node, ReadonlySet<Slot>>();
  private readonly ofSources = new Map<Source, Slot[]>();

  constructor(private readonly context: Context) {}

  of(node: Node): ReadonlySet<Slot> {
    const known = this.known.get(node);
    if (known) return known;
    this.known.set(node, NONE); // In case it hangs on itself.
    const slot = this.context.slots.byNode.get(node);
    const shape = this.context.slots.spreads.get(node);
    const result = ts.isCallExpression(node)
      ? this.context.slots.byNode.get(inner(node.expression))?.signature?.result
      : undefined;
    const own = (result ?? slot)?.family ?? (shape && [...shape.members.values()].flatMap(({ family }) => family));
    const parts = own
      ? [new Set(own)]
      : this.inputsOf(node)
          .map((input) => this.of(input))
          .filter(({ size }) => size > 0);
    const found = parts.length > 1 ? new Set(parts.flatMap((part) => [...part])) : (parts[0] ?? NONE);
    this.known.set(node, found);
    return found;
  }

  ofSource(source: Source): Slot[] {
    const slots = this.ofSources.get(source) ?? this.findOfSource(source);
    this.ofSources.set(source, slots);
    return slots;
  }

  private findOfSource(source: Source): Slot[] {
    switch (source.kind) {
      case "slot":
        return [source.slot];
      case "fixed":
      case "instance":
        return [];
      case "omitted":
        return [...this.of(source.node.parent)];
      case "handed":
        return this.receiverOf(source.node).flatMap((input) => [...this.of(input)]);
      case "inherited": {
        const { references } = this.context;
        const base = references.member(
          references.baseClass(source.node.parent),
          (source.node as Node & { name: Node }).name.getText(),
        );
        const parameter = isCallable(base) ? base.parameters[source.index] : undefined;
        return parameter ? [...this.of(parameter)] : [];
      }
      case "result": {
        const result = this.context.slots.byNode.get(source.node)?.signature?.result;
        return result
          ? [result]
          : returnsOf(this.context.references.resolve(source.node) ?? source.node).flatMap((value) => [
              ...this.of(value),
            ]);
      }
      case "member": {
        const shape = this.context.slots.spreads.get(inner(source.node));
        return shape ? (shape.members.get(source.name)?.family ?? []) : [...this.of(source.node)];
      }
      default:
        return [
          ...this.of(source.node),
          ...(source.kind === "value" && source.onlyIf ? this.of(source.onlyIf.callee.parent) : []),
        ];
    }
  }

  /** Whether a source is read straight from a slot without an answer, and so cannot be known yet. */
  isBlocked(source: Source): boolean {
    if (source.kind === "slot") return !source.slot.answer;
    if (source.kind !== "value" || source.onlyIf) return false;
    for (let node = inner(source.node); ; node = inner(node.expression)) {
      const slot = this.context.slots.byNode.get(node);
      if (slot) return slot.family.some(({ answer }) => !answer);
      if (!ts.isAccessExpression(node) && !ts.isCallExpression(node)) return false;
    }
  }

  /** The rest of the call that a function is given to. */
  private receiverOf(callback: Node): Node[] {
    const { parent } = callback;
    return ts.isCallExpression(parent)
      ? [parent.expression, ...parent.arguments.filter((given) => given !== callback)]
      : [];
  }

  private inputsOf(node: Node): Node[] {
    const { references } = this.context;
    if (
      ts.isJsxElement(node) ||
      ts.isJsxSelfClosingElement(node) ||
      ts.isJsxFragment(node) ||
      ts.isTemplateExpression(node)
    )
      return [];
    if (ts.isNewExpression(node) && references.resolve(node.expression)) return [];
    if (ts.isTypeNode(node) || ts.isClassLikeDeclaration(node)) return [];
    if (isCallable(node)) return node.type ? [] : returnsOf(node);
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
    if (ts.isBindingElement(node)) return [rootDeclaration(node)];
    if (ts.isParameterDeclaration(node)) return node.type ? [] : this.receiverOf(node.parent);
    if (ts.isVariableDeclaration(node)) return node.type ? [] : this.valuesOfVariable(node);
    if (ts.isCallExpression(node) && references.calleeName(node) === "createElement") return [];
    if (ts.isCallExpression(node)) {
      const held = this.context.slots.byNode.get(inner(node.expression));
      if (held?.signature) return [];
      const callee = references.resolve(node.expression);
      if (isCallable(callee) && !callee.typeParameters && !this.context.slots.byNode.has(inner(node.expression)))
        return [callee];
    }
    if (ts.isIdentifier(node)) {
      const declaration = declarationOf(node);
      const origin =
        declaration && (ts.isImportSpecifier(declaration) || ts.isImportClause(declaration))
          ? references.resolve(node)
          : declaration;
      return origin ? [origin] : [];
    }
    const children: Node[] = [];
    node.forEachChild((child) => void children.push(child));
    const member = ts.isPropertyAccessExpression(node) ? references.resolve(node) : undefined;
    return member ? [...children, member] : children;
  }

  private valuesOfVariable(variable: ts.VariableDeclaration): Node[] {
    const loop = variable.parent.parent;
    if (ts.isForOfStatement(loop)) return [loop.expression];
    const later = referencesTo(variable).flatMap((use): readonly Node[] => {
      const access = accessOn(use);
      const assigned = assignedTo(use);
      return assigned ? [assigned] : access && accessedName(access) === "push" ? (callOf(access)?.arguments ?? []) : [];
    });
    return variable.initializer ? [variable.initializer, ...later] : later;
  }
}
