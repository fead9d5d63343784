import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { SymbolFlags, TypeFlags, type Type } from "typescript/sync";
import { nameOf } from "../../source/syntax";
import { isFixture } from "../flow/audience";
import { baseOf, inner, isEmptyValue, isInline } from "../flow/expressions";
import { literalOf, SOME_FUNCTION } from "../flow/prop-types";
import type { Slot, Source } from "../flow/slots";
import { ValueDescriber } from "../types/derived";
import { Describer, type Library } from "../types/describe";
import * as model from "../types/model";
import { GAP, type Model } from "../types/model";
import { listenedEvent } from "./listeners";
import { rowsBeside } from "./rows";
import { parameterOf, signatureOf } from "./signatures";

/** The type of a value that gets into a slot. */
export interface Supply {
  model: Model;
  /** The compiler's own, where it is the type of the whole value. */
  type?: Type | undefined;
  near: Node;
  /** It is written on the spot, so its literal type is not one that anybody chose. */
  isFresh?: boolean;
  isDefault?: boolean | undefined;
  /** A test or a story gives it. The type has to take it, but is not made from it. */
  isFixture?: boolean;
  /** It has gaps that wait for a slot without an answer. */
  isPending?: boolean;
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
    const { trial, dependencies } = this.library;
    return this.valuesOf(source).map((supply) => {
      const known = model.replacing(supply.model, model.saysLittle, GAP);
      return {
        ...supply,
        model: model.isSame(known, model.VOID) && source.kind !== "result" ? GAP : known,
        isDefault: source.kind === "value" && source.isDefault,
        isFixture: isFixture(trial, source.node, this.slot.at),
        isPending: model.hasGap(known) && dependencies.ofSource(source).some(({ answer }) => !answer),
      };
    });
  }

  private valuesOf(source: Source): Supply[] {
    const { node } = source;
    const { trial } = this.library;
    const supply = (type: Type | undefined): Supply[] => [
      { model: this.describer(node).describe(type), type, near: node },
    ];
    const event =
      (source.kind === "handed" || source.kind === "slot") && listenedEvent(this.library, this.slot.at, node);
    if (event) return supply(event);
    switch (source.kind) {
      case "fixed":
        return [{ model: source.type, near: node }];
      case "slot":
        return [
          (source.slot.answer && model.saysLittle(source.slot.type) && this.row(node, source.slot)) || {
            model: this.portable(source.slot),
            near: node,
          },
        ];
      case "value": {
        // A call that may or may not be of this method counts as one.
        return source.onlyIf && this.isCallOf(source.onlyIf.callee, source.onlyIf.method) === false
          ? []
          : this.branches(node);
      }
      case "omitted":
        this.isSometimesMissing ||= this.isCallOf(source.onlyIf.callee, source.onlyIf.method) !== false;
        return [];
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
        if (!object || object.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive))
          return supply(undefined);
        const member = object.getNonNullableType().getProperty(source.name);
        const mayHide = !member && object.getNonNullableType().getIndexInfos().length > 0;
        const isSure = source.isExtra || this.slot.isRequired;
        this.isSometimesMissing ||= !isSure && !mayHide && (!member || Boolean(member.flags & SymbolFlags.Optional));
        const given = member ? supply(trial.checker(node).getTypeOfSymbol(member)) : mayHide ? supply(undefined) : [];
        return source.isExtra
          ? given.map((each) => ({
              ...each,
              model: model.without(each.model, (part) => model.isSame(part, model.UNDEFINED)),
            }))
          : given;
      }
      case "handed": {
        const expected = trial.expectedAt(node);
        const signature = signatureOf(expected);
        const isLeftOut = signature && source.index >= signature.parameters.length && !signature.hasRestParameter;
        this.isSometimesMissing ||= isLeftOut === true;
        return isLeftOut ? [] : supply(parameterOf(signature, source.index));
      }
      case "inherited": {
        const base = ts.isClassLikeDeclaration(node.parent) && baseOf(node.parent);
        const owner = base && trial.typeAt(base);
        if (owner && owner.flags & TypeFlags.Any) return supply(undefined);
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

  private row(callback: Node, feeder: Slot): Supply | undefined {
    const rows = ts.isParameterDeclaration(this.slot.at) ? rowsBeside(this.library, callback, feeder) : undefined;
    const type = rows && this.library.trial.typeAt(rows)?.getNonNullableType().getNumberIndexType();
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
    if (ts.isArrayLiteralExpression(node) && isEmptyValue(node))
      return { model: model.arrayOf(model.NEVER), near: node };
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
    return current && current.flags & TypeFlags.Unknown ? undefined : current?.getNonNullableType();
  }
}
