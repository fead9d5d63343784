import * as ts from "typescript/ast";
import { SyntaxKind, type Node } from "typescript/ast";
import type { Type } from "typescript/sync";
import { hasModifier, nameOf } from "../../source/syntax";
import { isFixture } from "../flow/audience";
import { instancesIn } from "../flow/components";
import { assignedTo, membersRead } from "../flow/expressions";
import type { Trial } from "../trial";
import { isSame, type Literal, type Model } from "./model";

/** A type that the project has named. */
export interface KnownType {
  name: string;
  model: Model;
  node: Node;
  isExported: boolean;
  /** For a union of literals. */
  values?: ReadonlySet<Literal>;
  members: ReadonlySet<string>;
}

const LEAST_SHARE = 2 / 3;

const wordsOf = (name: string): string[] =>
  (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase().replace(/s$/, ""));

/** `weapon` for `Weapon`, `oldWeapon` and `weaponRO`, but not for `weapons`. */
const nounOf = (name: string): string | undefined =>
  name
    .match(/[A-Z]?[a-z]+/g)
    ?.at(-1)
    ?.toLowerCase();

/** The share of a type's name that is also in the name of a value: `weaponRO` is all of `Weapon`. */
export function resemblance(valueName: string, typeName: string): number {
  const [words, wanted] = [wordsOf(valueName), wordsOf(typeName)];
  return wanted.filter((word) => words.includes(word)).length / (wanted.length || 1);
}

/** The project's own names for types, which are preferred to spelling a type out. */
export class KnownTypes {
  private readonly all: KnownType[] = [];

  constructor(
    private readonly trial: Trial,
    trees: readonly ts.SourceFile[],
  ) {
    for (const { fileName, statements } of trees) {
      for (const node of statements) {
        const declaresType =
          ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node);
        if (declaresType && !node.typeParameters) this.add(node, fileName);
      }
    }
  }

  private add(node: Node, fileName: string): void {
    const [name, type] = [nameOf(node), this.trial.typeAt(node)];
    if (!name || !type) return;
    const isExported = hasModifier(node, SyntaxKind.ExportKeyword);
    const isDefault = hasModifier(node, SyntaxKind.DefaultKeyword);
    const model: Extract<Model, { kind: "named" }> = {
      kind: "named",
      name,
      home: isExported ? { kind: "file", fileName, isDefault } : { kind: "local", fileName },
      parts: [],
    };
    const parts = type.isUnionType() ? type.getTypes() : [];
    const values = parts.flatMap((part) =>
      part.isStringLiteralType() || part.isNumberLiteralType() ? [part.value] : [],
    );
    const members = new Set(
      type.isObjectType() || type.isIntersectionType() ? type.getProperties().map((member) => member.name) : [],
    );
    const reads = ts.isClassDeclaration(node) ? membersRead(instancesIn(node)).reads : [];
    for (const read of reads) if (assignedTo(read.at)) members.add(read.name);
    if (values.length > 0 && values.length === parts.length)
      this.all.push({
        name,
        model: { ...model, isText: typeof values[0] === "string" },
        node,
        isExported,
        members,
        values: new Set(values),
      });
    // A component or a list has too many members of its base's to be told by them.
    else if (members.size > 0 && !members.has("setState") && !members.has("slice"))
      this.all.push({ name, model, node, isExported, members });
  }

  private visibleFrom(near: Node): KnownType[] {
    const tree = near.getSourceFile();
    const checker = this.trial.checker(near);
    return this.trial.remember(checker, `known ${tree.fileName}`, () =>
      this.all.filter(({ node, isExported }) =>
        isExported
          ? this.trial.checker(node) === checker && !isFixture(this.trial, node, near)
          : node.getSourceFile() === tree,
      ),
    );
  }

  typeOf({ node }: KnownType): Type | undefined {
    return this.trial.typeAt(node);
  }

  /** The unions that have all of these values, smallest first. */
  withValues(values: readonly Literal[], near: Node): KnownType[] {
    return this.visibleFrom(near)
      .filter((known) => values.every((value) => known.values?.has(value)))
      .sort((a, b) => (a.values?.size ?? 0) - (b.values?.size ?? 0));
  }

  /** The one type that a value is named after, and that has the members which are read from it, or all but a few. */
  namesake(name: string, members: readonly string[], near: Node): KnownType | undefined {
    const [only, ...others] = this.visibleFrom(near).filter((known) => {
      const shared = members.filter((member) => known.members.has(member)).length;
      return nounOf(known.name) === nounOf(name) && shared > 0 && shared >= LEAST_SHARE * members.length;
    });
    return others.length === 0 ? only : undefined;
  }

  isNamesake(name: string, type: Model, near: Node): boolean {
    return this.visibleFrom(near).some((known) => isSame(known.model, type) && nounOf(known.name) === nounOf(name));
  }

  /** The object types that have all of these members: the one most like the name first, then the smallest. */
  withMembers(members: readonly string[], name: string, near: Node): KnownType[] {
    return this.visibleFrom(near)
      .filter((known) => members.length > 0 && members.every((member) => known.members.has(member)))
      .sort((a, b) => resemblance(name, b.name) - resemblance(name, a.name) || a.members.size - b.members.size);
  }
}
