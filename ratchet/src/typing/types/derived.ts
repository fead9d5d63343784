import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { SymbolFlags, type Type } from "typescript/sync";
import { declarationOf } from "../../source/bindings";
import { Describer, type Library } from "./describe";
import { unaliased } from "./homes";
import {
  alternatives,
  contains,
  globalType,
  hasGap,
  isNothing,
  isSame,
  literal,
  NUMBER,
  sizeOf,
  unionOf,
  usableIn,
  without,
  type Model,
} from "./model";

/** A nameless object with more parts than this is named after where it comes from, if that can be done. */
const MOST_PARTS = 9;

/** Describes values, and falls back on `ReturnType<typeof f>`, `typeof DATA` and `Whole["part"]` for large ones. */
export class ValueDescriber {
  private readonly describer: Describer;

  constructor(
    private readonly library: Library,
    private readonly place: Node,
    source: Node,
  ) {
    this.describer = new Describer(library, place, source);
  }

  describe(value: Node, type: Type | undefined): Model {
    const spelled = this.describer.describe(type);
    const isUnwieldy =
      contains(spelled, ({ kind }) => kind === "object") && (sizeOf(spelled) > MOST_PARTS || hasGap(spelled));
    const isUnsayable = spelled.kind === "gap" && (type?.isObjectType() || type?.isUnionType());
    const derived = type && (isUnwieldy || isUnsayable) ? this.derive(value, 0) : undefined;
    if (!derived || !type) return spelled;
    // The value may have been tested for null on its way here.
    const mayBeNothing = (each: Type): boolean => each.getNonNullableType().id !== each.id;
    const model =
      mayBeNothing(derived.type) && !mayBeNothing(type) ? globalType("NonNullable", derived.model) : derived.model;
    return mayBeNothing(type) && !mayBeNothing(derived.type)
      ? unionOf([model, ...alternatives(spelled).filter(isNothing)])
      : model;
  }

  private valueNamed(name: Node): Model | undefined {
    const { trial } = this.library;
    const symbol = trial.symbolAt(name);
    const target = symbol && unaliased(trial.checker(name), symbol);
    return target && target.flags & (SymbolFlags.Function | SymbolFlags.Variable)
      ? this.describer.named(target, [], true)
      : undefined;
  }

  /** A short name for an object that a part is taken from. */
  private whole(node: Node, depth: number): Model | undefined {
    const own = this.describer.describe(this.library.trial.typeAt(node)?.getNonNullableType());
    // `Parent["props"]["name"]` would tie a component to the one that renders it.
    if (/^(?:this\.)?(?:props|state)$/.test(node.getText())) return undefined;
    if (own.kind === "named" && !hasGap(own)) return own;
    const derived = this.derive(node, depth + 1);
    if (!derived) return undefined;
    return derived.type.getNonNullableType().id === derived.type.id
      ? derived.model
      : globalType("NonNullable", derived.model);
  }

  private part(object: Node, name: string, depth: number): { model: Model; type: Type } | undefined {
    const { trial } = this.library;
    const owner = trial.typeAt(object)?.getNonNullableType();
    const type = owner && trial.checker(object).getTypeOfPropertyOfType(owner, name);
    const element = type && this.whole(object, depth);
    return element && { model: { kind: "indexed", element, key: literal(name) }, type };
  }

  private derive(node: Node, depth: number): { model: Model; type: Type } | undefined {
    const type = this.library.trial.typeAt(node);
    if (!type || depth > 8) return undefined;
    const slot = this.library.slots.byNode.get(node);
    if (slot && !ts.isCallExpression(node)) {
      const own = usableIn(this.place.getSourceFile().fileName, without(slot.type, isNothing));
      const declared = this.library.trial.typeAt(slot.uses[0] ?? node);
      const isDerived =
        own.kind === "indexed" || (own.kind === "named" && /^(?:ReturnType|NonNullable)$/.test(own.name));
      if (isDerived && !hasGap(own))
        return { model: own, type: isSame(own, slot.type) && declared ? declared : type.getNonNullableType() };
    }
    if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node))
      return this.derive(node.expression, depth + 1);
    if (ts.isPropertyAccessExpression(node)) return this.part(node.expression, node.name.text, depth);
    if (ts.isCallExpression(node)) {
      const signatures = this.library.trial.typeAt(node.expression)?.getCallSignatures() ?? [];
      const isPlain = signatures.length === 1 && signatures[0]?.getReturnType().id === type.id;
      const callee = isPlain ? this.derive(node.expression, depth + 1) : undefined;
      return callee && { model: globalType("ReturnType", callee.model), type };
    }
    if (!ts.isIdentifier(node)) return undefined;
    const declaration = declarationOf(node);
    const named = declaration && this.valueNamed((declaration as Node & { name: Node }).name);
    if (named) return { model: named, type };
    if (declaration && ts.isVariableDeclaration(declaration)) {
      const loop = declaration.parent.parent;
      const list =
        ts.isForOfStatement(loop) &&
        this.library.trial.typeAt(loop.expression)?.getNumberIndexType() &&
        this.whole(loop.expression, depth);
      if (list) return { model: { kind: "indexed", element: list, key: NUMBER }, type };
      return declaration.initializer && !declaration.type ? this.derive(declaration.initializer, depth + 1) : undefined;
    }
    if (!declaration || !ts.isBindingElement(declaration) || !ts.isObjectBindingPattern(declaration.parent))
      return undefined;
    const [holder, key] = [declaration.parent.parent, declaration.propertyName ?? declaration.name];
    const object = ts.isVariableDeclaration(holder) ? holder.initializer : declaration.parent;
    return object && key && ts.isIdentifier(key) && !declaration.dotDotDotToken
      ? this.part(object, key.text, depth)
      : undefined;
  }
}
