import * as ts from "typescript/ast";
import type { Node, SourceFile } from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import { ancestorsOf } from "../../source/syntax";
import { isFixturePath } from "../flow/audience";
import type { Trial } from "../trial";
import { pascalCase, titleOf } from "../flow/components";
import { contains, GAP, keyOf, sizeOf, type Model, type ObjectModel } from "../types/model";
import { namesIn } from "./imports";

/** A shape with more parts than this gets a name even if it stands only once. */
const MOST_PARTS = 5;
const NAMELESS = /^(?:|options|opts|props|state|params|args|config|data|value\d*|obj|item|.{1,2})$/i;

export interface NamedShape {
  shape: ObjectModel;
  name: string;
  /** It is declared above the first place that has it. */
  near: Node;
  files: Set<SourceFile>;
  count: number;
}

/** The order of the members makes no other type. */
const idOf = (shape: ObjectModel): string =>
  keyOf({ ...shape, members: shape.members.toSorted((a, b) => a.name.localeCompare(b.name, "en")) });

/** Gives one name, across all the files, to each object type that is repeated or long. */
export class ShapeNames {
  private readonly shapes = new Map<string, NamedShape & { title: string }>();
  private isSettled = false;

  constructor(private readonly trial: Trial) {}

  /** Until `settle`, this notes a place where a shape is written. After it, it gives the shape's name, if it has one. */
  meet(shape: ObjectModel, title: string, near: Node, canExport: boolean): Model | undefined {
    const tree = near.getSourceFile();
    const isGeneric = [near, ...ancestorsOf(near)].some(
      (at) => (at as Node & { typeParameters?: unknown }).typeParameters,
    );
    if (isGeneric || !canExport) return undefined;
    if (this.isSettled) return this.nameOf(shape, near);
    const id = this.idAt(shape, near);
    const known = this.shapes.get(id) ?? { shape, name: "", title, near, files: new Set(), count: 0 };
    this.shapes.set(id, known);
    if (NAMELESS.test(known.title) && !NAMELESS.test(title)) known.title = title;
    known.files.add(tree);
    // What is inside a repeated shape will be written only once.
    return ++known.count === 1 ? undefined : GAP;
  }

  /** Chooses the names, once all the places are noted. */
  settle(): void {
    this.isSettled = true;
    const taken = new Set<string>();
    for (const [id, each] of this.shapes) {
      const { shape, title, near, count } = each;
      if (sizeOf(shape) <= MOST_PARTS && (count === 1 || shape.members.length < 2)) {
        this.shapes.delete(id);
        continue;
      }
      const isFree = (name: string): boolean =>
        /^[A-Z]/.test(name) &&
        !taken.has(name) &&
        !/(?:Props|State)$/.test(name) &&
        !this.trial.checker(near).resolveName(name, SymbolFlags.Type) &&
        [...each.files].every((tree) => !namesIn(tree).has(name));
      const owner = [near, ...ancestorsOf(near)]
        .filter((at) => ts.isFunctionLike(at) || ts.isClassLikeDeclaration(at))
        .map((at) => titleOf(at) ?? (ts.isBinaryExpression(at.parent) ? at.parent.left.getText() : undefined))
        .find(Boolean);
      const full = pascalCase(
        `${owner?.replace(/^_?(?:get|render|handle)(?=[A-Z])/, "") ?? ""} ${title.replace(/^(?:props|state|value\d*|.{0,2})$/i, "data")}`,
      );
      const wanted = [...(NAMELESS.test(title) ? [] : [pascalCase(title)]), full, `${pascalCase(title)}Data`];
      each.name = wanted.find(isFree) ?? "";
      for (let attempt = 2; !each.name; attempt++)
        each.name = [`${full.replace(/^(?![A-Z])/, "Shape")}${attempt}`].find(isFree) ?? "";
      taken.add(each.name);
    }
  }

  private nameOf(shape: ObjectModel, near: Node): Model | undefined {
    const known = this.shapes.get(this.idAt(shape, near));
    if (!known) return undefined;
    const home = { kind: "file", fileName: known.near.getSourceFile().fileName, isDefault: false } as const;
    return { kind: "named", name: known.name, home, parts: [] };
  }

  declaredIn(tree: SourceFile): NamedShape[] {
    return [...this.shapes.values()].filter(({ near }) => this.isSettled && near.getSourceFile() === tree);
  }

  /** Types that one file keeps to itself cannot be shared, nor can those of a test or of another package. */
  private idAt(shape: ObjectModel, near: Node): string {
    const file = this.trial.file(near.getSourceFile().fileName);
    const isLocal = contains(shape, (part) => part.kind === "named" && part.home.kind === "local");
    return `${isLocal ? near.getSourceFile().fileName : `${file?.unit.config} ${isFixturePath(file?.path ?? "")}`} ${idOf(shape)}`;
  }
}
