import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { SymbolFlags, TypeFlags, type Signature, type Type } from "typescript/sync";
import { ancestorsOf, nameOf, nodesOf } from "../../source/syntax";
import { baseOf, inner, isInline } from "../flow/expressions";
import { literalOf, SOME_FUNCTION } from "../flow/prop-types";
import type { Slot, Source } from "../flow/slots";
import { ValueDescriber } from "../types/derived";
import { Describer, type Library } from "../types/describe";
import * as model from "../types/model";
import { GAP, type Model } from "../types/model";

/** The type of a value that gets into a slot. */
export interface Supply {
  model: Model;
  /** The compiler's own, where it is the type of the whole value. */
  type?: Type | undefined;
  near: Node;
  /** It is written on the spot, so its literal type is not one that anybody chose. */
  isFresh?: boolean;
}

const isFresh = (node: Node, described: Model): boolean =>
  described.kind === "literal" || (ts.isConditionalExpression(inner(node)) && described.kind === "union");

/** Reads a slot's sources as they are in today's trial. */
export class Supplies {
  /** Some object that is spread lacks the member. */
  isSometimesMissing = false;

  constructor(
    private readonly library: Library,
    private readonly slot: Slot,
  ) {}

  /** Empty for a source that turns out to be none. */
  read(source: Source): Supply[] {
    const { node } = source;
    const { trial } = this.library;
    const supply = (type: Type | undefined): Supply[] => [
      { model: this.describer(node).describe(type), type, near: node },
    ];
    switch (source.kind) {
      case "fixed":
        return [{ model: source.type, near: node }];
      case "slot":
        return [
          (model.isSame(source.slot.type, model.UNKNOWN) && this.rowBeside(node)) || {
            model: this.portable(source.slot),
            near: node,
          },
        ];
      case "value": {
        const applies = source.onlyIf ? this.isCallOf(source.onlyIf.callee, source.onlyIf.method) : true;
        return applies === undefined ? [{ model: GAP, near: node }] : applies ? this.branches(node) : [];
      }
      case "element":
        return [
          {
            model: ts.isSpreadElement(node) ? this.value(node.expression).model : model.arrayOf(this.widened(node)),
            near: node,
          },
        ];
      case "entry":
        return [{ model: model.recordOf(this.widened(node)), near: node }];
      case "property":
        return [
          {
            model: { kind: "object", members: [{ name: source.name, type: this.widened(node), optional: true }] },
            near: node,
          },
        ];
      case "member": {
        const object = trial.typeAt(node);
        if (!object || object.flags & TypeFlags.Any) return supply(undefined);
        const member = object.getNonNullableType().getProperty(source.name);
        this.isSometimesMissing ||= !member || Boolean(member.flags & SymbolFlags.Optional);
        return member ? supply(trial.checker(node).getTypeOfSymbol(member)) : [];
      }
      case "handed": {
        const expected = trial.expectedAt(node);
        const signature = signatureOf(expected);
        return signature || !expected || expected.flags & TypeFlags.Any
          ? supply(parameterOf(signature, source.index))
          : [];
      }
      case "inherited": {
        const base = ts.isClassLikeDeclaration(node.parent) && baseOf(node.parent);
        const owner = base && trial.typeAt(base);
        const method = owner && trial.checker(node).getTypeOfPropertyOfType(owner, nameOf(node) ?? "");
        return method ? supply(parameterOf(signatureOf(method), source.index)) : [];
      }
      case "result": {
        const type = trial.typeAt(node);
        if (type && type.flags & (TypeFlags.Null | TypeFlags.Undefined)) return [];
        return supply(signatureOf(type)?.getReturnType()).map((each) => ({ ...each, isFresh: true }));
      }
      case "instance":
        return supply(this.instanceOf(node));
    }
  }

  /** A component that takes rows of any kind hands its callbacks the kind that this caller gave it. */
  private rowBeside(callback: Node): Supply | undefined {
    const { slots, trial } = this.library;
    const props = ancestorsOf(callback)
      .slice(0, 3)
      .find((at) => ts.isObjectLiteralExpression(at) || ts.isJsxAttributes(at));
    const holdsAnything = ({ type }: Slot): boolean =>
      type.kind === "array" && model.isSame(type.element, model.UNKNOWN);
    const isBeside = (node: Node): boolean =>
      ancestorsOf(node)
        .slice(0, 3)
        .some((at) => at === props);
    const [rows, ...others] = (props && ts.isParameterDeclaration(this.slot.at) ? nodesOf(props) : []).filter(
      (node) => {
        const sink = slots.sinks.get(node);
        return sink && isBeside(node) && holdsAnything(sink);
      },
    );
    const type =
      rows && others.length === 0 ? trial.typeAt(rows)?.getNonNullableType().getNumberIndexType() : undefined;
    const described = type && this.describer(callback).describe(type);
    return described && model.isTelling(described) ? { model: described, type, near: callback } : undefined;
  }

  private describer(near: Node): Describer {
    return new Describer(this.library, this.slot.at, near);
  }

  /** In `unknown || 0`, one side still says something. */
  private branches(node: Node): Supply[] {
    const whole = this.value(node);
    const choice = inner(node);
    const isFallback = ts.isBinaryExpression(choice) && /^(?:\|\||\?\?)$/.test(choice.operatorToken.getText());
    const sides = isFallback
      ? [choice.left, choice.right]
      : ts.isConditionalExpression(choice)
        ? [choice.whenTrue, choice.whenFalse]
        : [];
    return whole.model.kind === "gap" && sides.length > 0 ? sides.flatMap((side) => this.branches(side)) : [whole];
  }

  private value(node: Node): Supply {
    // The compiler would work out the whole call around a literal before it answered.
    const written = literalOf(node);
    if (written?.kind === "literal")
      return { model: written, type: this.typeOfLiteral(written.value, node), near: node, isFresh: true };
    if (this.slot.signature && isInline(node)) return { model: SOME_FUNCTION, near: node };
    const origin = this.library.slots.byNode.get(inner(node));
    if (origin?.isUnshown)
      return { model: model.usableIn(this.slot.at.getSourceFile().fileName, origin.type), near: node };
    const type = this.library.trial.typeAt(node);
    // A callback's signature has slots of its own. All that matters here is whether it can be missing.
    if (this.slot.signature && type && !type.isUnionType() && !type.isIntrinsicType())
      return { model: SOME_FUNCTION, near: node };
    const described = new ValueDescriber(this.library, this.slot.at, node).describe(node, type);
    return { model: described, type, near: node, isFresh: isFresh(node, described) };
  }

  private typeOfLiteral(value: model.Literal, near: Node): Type {
    const checker = this.library.trial.checker(near);
    const find = (): Type =>
      typeof value === "string"
        ? checker.getStringLiteralType(value)
        : typeof value === "number"
          ? checker.getNumberLiteralType(value)
          : checker.getBooleanType();
    return this.library.trial.remember(checker, `literal ${JSON.stringify(value)}`, find);
  }

  private widened(node: Node): Model {
    const supply = this.value(node);
    return supply.isFresh ? model.unionOf(model.alternatives(supply.model).map(model.widened)) : supply.model;
  }

  private portable({ type, optional }: Slot): Model {
    this.isSometimesMissing ||= optional;
    return model.usableIn(this.slot.at.getSourceFile().fileName, type);
  }

  /** Undefined while the type of the receiver is not known. */
  private isCallOf(callee: Node, method: Node): boolean | undefined {
    const { trial } = this.library;
    const called = trial.symbolAt(callee)?.declarations ?? [];
    const [own] = called.length > 0 ? (trial.symbolAt(method)?.declarations ?? []) : [];
    return own && called.some(({ path, index }) => path === own.path && index === own.index);
  }

  private instanceOf(tag: Node): Type | undefined {
    const { trial } = this.library;
    const checker = trial.checker(tag);
    const name = ts.isStringLiteral(tag) || (ts.isIdentifier(tag) && /^[a-z]/.test(tag.text)) ? tag.text : undefined;
    if (name === undefined)
      return trial.typeAt(tag)?.getConstructSignatures()[0]?.getReturnType() ?? this.forwardedTo(tag);
    const maps = ["HTMLElementTagNameMap", "SVGElementTagNameMap"].flatMap(
      (map) => checker.resolveName(map, SymbolFlags.Type) ?? [],
    );
    return maps.map((map) => checker.getTypeOfPropertyOfType(checker.getDeclaredTypeOfSymbol(map), name)).find(Boolean);
  }

  /** What a function component says that its `ref` will hold. */
  private forwardedTo(tag: Node): Type | undefined {
    const checker = this.library.trial.checker(tag);
    const props = parameterOf(signatureOf(this.library.trial.typeAt(tag)), 0);
    const ref = props && checker.getTypeOfPropertyOfType(props, "ref");
    const current = (ref?.isUnionType() ? ref.getTypes() : [])
      .map((part) => checker.getTypeOfPropertyOfType(part, "current"))
      .find(Boolean);
    return current?.getNonNullableType();
  }
}

export function signatureOf(type: Type | undefined): Signature | undefined {
  const parts = type?.isUnionType() ? type.getTypes() : type ? [type] : [];
  return parts
    .filter((part) => part.isObjectType() || part.isIntersectionType())
    .flatMap((part) => part.getCallSignatures())[0];
}

export function parameterOf(signature: Signature | undefined, index: number): Type | undefined {
  return signature && (index < signature.parameters.length || signature.hasRestParameter)
    ? signature.getTypeParameterAtPosition(index)
    : undefined;
}
