import * as ts from "typescript/ast";
import type { Node } from "typescript/ast";
import { ElementFlags, ObjectFlags, SymbolFlags, TypeFlags } from "typescript/sync";
import type { Checker, Signature, Symbol, Type, TypeReference, UnionType } from "typescript/sync";
import { ancestorsOf, nameOf } from "../../source/syntax";
import { isFixture } from "../flow/audience";
import type { Dependencies } from "../flow/dependencies";
import type { References } from "../flow/references";
import type { Slots } from "../flow/slots";
import type { Trial } from "../trial";
import { isFromReact, type Homes } from "./homes";
import type { KnownTypes } from "./known-types";
import { merge } from "./merge";
import * as model from "./model";
import { GAP, type Member, type Model } from "./model";

export interface Library {
  trial: Trial;
  homes: Homes;
  known: KnownTypes;
  slots: Slots;
  references: References;
  dependencies: Dependencies;
}

/** Past these, a type is better left unsaid than spelled out. */
const MOST_DEPTH = 3;
const MOST_MEMBERS = 24;
const MOST_ALTERNATIVES = 20;

/** Node's types call it `Timeout`, but in a browser it is a number. */
const TIMER = model.globalType("ReturnType", {
  kind: "named",
  name: "setTimeout",
  home: { kind: "global" },
  parts: [],
  isValue: true,
});

const KEYWORDS =
  TypeFlags.String |
  TypeFlags.Number |
  TypeFlags.BigInt |
  TypeFlags.ESSymbol |
  TypeFlags.Void |
  TypeFlags.Undefined |
  TypeFlags.Null |
  TypeFlags.Unknown |
  TypeFlags.NonPrimitive;

/** Turns the compiler's types into ones that can be written at a place. */
export class Describer {
  private readonly fileName: string;

  constructor(
    private readonly library: Library,
    private readonly place: Node,
    /** A node that the same checker answers for as gave the types. */
    private readonly source: Node = place,
  ) {
    this.fileName = place.getSourceFile().fileName;
  }

  private get checker(): Checker {
    return this.library.trial.checker(this.source);
  }

  describe(type: Type | undefined, depth = 0): Model {
    if (!type || type.flags & TypeFlags.Any) return GAP;
    if (type.flags & TypeFlags.Never) return model.NEVER;
    if (type.flags & TypeFlags.Boolean) return model.BOOLEAN;
    if (type.flags & KEYWORDS && type.isIntrinsicType()) return model.keyword(type.intrinsicName);
    if (type.flags & TypeFlags.EnumLike) return this.describeEnum(type);
    if (type.isLiteralType())
      return typeof type.value === "bigint" ? model.keyword("bigint") : model.literal(type.value);
    if (depth > 2 * MOST_DEPTH) return GAP;
    if (type.isTypeParameter())
      return type.isThisType ? this.describe(type.getConstraint(), depth) : this.inScope(type.getSymbol());
    const find = (): Model => this.aliased(type, depth) ?? this.spelledOut(type, depth);
    const isGeneric = ancestorsOf(this.place).some(
      (node) => (node as Node & { typeParameters?: unknown }).typeParameters,
    );
    return isGeneric
      ? find()
      : this.library.trial.remember(this.checker, `type ${type.id} ${depth} ${this.fileName}`, find);
  }

  /** A declaration's name, if this file can use it. */
  named(symbol: Symbol | undefined, parts: Model[] = [], isValue = false): Model | undefined {
    const address = symbol && this.library.homes.addressOf(symbol, this.source);
    if (!address || (address.home.kind === "local" && address.home.fileName !== this.fileName)) return undefined;
    const home = address.home.kind === "file" && this.library.trial.tree(address.home.fileName);
    if (home && isFixture(this.library.trial, home, this.place)) return undefined;
    return { kind: "named", ...address, parts, isValue };
  }

  private describeEnum(type: Type): Model {
    return this.named(this.checker.getBaseTypeOfLiteralType(type).getSymbol()) ?? GAP;
  }

  private inScope(parameter: Symbol | undefined): Model {
    const declares = (node: Node): boolean =>
      (node as Node & { typeParameters?: readonly Node[] }).typeParameters?.some(
        (each) => nameOf(each) === parameter?.name,
      ) ?? false;
    return parameter && ancestorsOf(this.place).some(declares) ? model.globalType(parameter.name) : GAP;
  }

  private aliased(type: Type, depth: number): Model | undefined {
    const alias = type.getAliasSymbol();
    if (!alias || !this.named(alias)) return undefined;
    const parts = type.getAliasTypeArguments().map((part) => this.describe(part, depth + 1));
    const named =
      parts.some(({ kind }) => kind === "gap") && alias.name !== "Record" ? undefined : this.named(alias, parts);
    return named?.kind === "named" && type.isUnionType()
      ? { ...named, isText: type.getTypes().every((part) => part.isStringLiteralType()) }
      : named;
  }

  private spelledOut(type: Type, depth: number): Model {
    if (type.flags & TypeFlags.StringLike) return model.STRING;
    if (type.isUnionType()) return this.describeUnion(type, depth);
    if (type.isIntersectionType()) {
      const parts = type.getTypes().map((part) => this.describe(part, depth + 1));
      const said = parts.filter(model.isTelling);
      if (parts.some(model.hasGap) || said.length === 0) return GAP;
      return said.length === 1 ? (said[0] ?? GAP) : { kind: "intersection", parts: said };
    }
    if (!type.isObjectType()) return GAP;
    const symbol = type.getSymbol();
    if (type.isTypeReference() || type.isClassOrInterface())
      return this.describeReference(type, symbol, depth) ?? this.describeStructure(type, depth);
    if (symbol && symbol.flags & (SymbolFlags.Class | SymbolFlags.Enum)) return this.named(symbol, [], true) ?? GAP;
    return this.describeStructure(type, depth);
  }

  private describeUnion(type: UnionType, depth: number): Model {
    const origin = type.getOrigin();
    const types = (origin?.isUnionType() ? origin : type).getTypes();
    const nodeParts = ["ReactPortal", "ReactElement"];
    if (types.length > 5 && nodeParts.every((name) => types.some((part) => part.getSymbol()?.name === name)))
      return model.REACT_NODE;
    const parts = types.map((part) => this.describe(part, depth));
    const values = parts.flatMap((part) =>
      part.kind === "literal" && typeof part.value !== "boolean" ? [part.value] : [],
    );
    // Two sets of small numbers are often alike by chance.
    const [known] =
      values.length > 1 && typeof values[0] === "string" ? this.library.known.withValues(values, this.place) : [];
    const others = parts.filter((part) => part.kind !== "literal" || typeof part.value === "boolean");
    if (known && (known.values?.size === values.length || values.length > 3))
      return model.unionOf([known.model, ...others]);
    if (parts.every((part) => part.kind === "named" && part.name.endsWith("Event"))) return merge(parts);
    const union = model.unionOf(values.length > MOST_ALTERNATIVES ? parts.map(model.widened) : parts);
    return model.alternatives(union).length > MOST_ALTERNATIVES ? GAP : union;
  }

  private describeReference(type: TypeReference, symbol: Symbol | undefined, depth: number): Model | undefined {
    const types = type.objectFlags & ObjectFlags.Reference ? this.checker.getTypeArguments(type) : [];
    if (type.isTupleType()) {
      const { elementFlags, readonly } = type.getTarget();
      const parts = types.slice(0, elementFlags.length).map((part) => this.describe(part, depth + 1));
      if (parts.length > 0 && !readonly && elementFlags.every((flag) => flag === ElementFlags.Required))
        return { kind: "tuple", parts };
      return { kind: "array", element: model.unionOf(parts), isReadonly: readonly };
    }
    if (symbol?.name === "Array" || symbol?.name === "ReadonlyArray") {
      return { kind: "array", element: this.describe(types[0], depth + 1), isReadonly: symbol.name !== "Array" };
    }
    if (symbol?.name === "Timeout" && !this.library.trial.file(symbol.declarations[0]?.path ?? "")) return TIMER;
    if (isFromReact(symbol) && /Element$/.test(symbol?.name ?? "")) return model.reactType("ReactElement");
    if (!this.named(symbol)) return symbol && symbol.flags & SymbolFlags.Class ? GAP : undefined;
    const parameters = types.length > 0 ? type.getTarget().getTypeParameters() : [];
    const parts = parameters.map((_, at) => this.describe(types[at], depth + 1));
    for (const [at, parameter] of [...parameters.entries()].reverse()) {
      const fallback = parameter.getDefault();
      if (!fallback || (fallback.id !== types[at]?.id && parts[at]?.kind !== "gap")) break;
      parts.pop();
    }
    return this.named(symbol, parts);
  }

  private describeStructure(type: Type, depth: number): Model {
    if (depth > MOST_DEPTH) return GAP;
    const [signature, ...overloads] = type.getCallSignatures();
    if (signature) return overloads.length > 0 ? GAP : this.describeSignature(signature, depth);
    const properties = type.getProperties();
    if (properties.length > MOST_MEMBERS || properties.some(({ name }) => name.startsWith("__@"))) return GAP;
    if (properties.length === 0) {
      const [index] = type.getIndexInfos();
      if (index) return model.recordOf(this.describe(index.valueType, depth + 1), this.describe(index.keyType));
      return type.getConstructSignatures().length > 0 ? GAP : { kind: "object", members: [] };
    }
    const types = this.checker.getTypeOfSymbol(properties);
    const members = properties.map(({ name, flags }, at) =>
      this.member(name, types[at], Boolean(flags & SymbolFlags.Optional), depth),
    );
    return { kind: "object", members };
  }

  private member(name: string, type: Type | undefined, optional: boolean, depth: number): Member {
    const described = this.describe(type, depth + 1);
    return {
      name,
      optional,
      type: optional ? model.without(described, (part) => model.isSame(part, model.UNDEFINED)) : described,
    };
  }

  private describeSignature(signature: Signature, depth: number): Model {
    if (signature.typeParameters?.length) return GAP;
    const parameters = signature.getParameters();
    const types = parameters.length > 0 ? this.checker.getTypeOfSymbol(parameters) : [];
    const members = parameters.map((parameter, at): Member => {
      const node = parameter.valueDeclaration?.resolve();
      const isOptional =
        node && ts.isParameterDeclaration(node) ? Boolean(node.questionToken ?? node.initializer) : false;
      const rest = signature.hasRestParameter && at === parameters.length - 1;
      return {
        ...this.member(parameter.name.replace(/^__\d+$/, `options${at || ""}`), types[at], isOptional, depth),
        rest,
      };
    });
    return { kind: "function", members, result: this.describe(signature.getReturnType(), depth + 1) };
  }
}
