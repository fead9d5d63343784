import path from "node:path";
import * as ts from "typescript/ast";
import type { Node, SourceFile } from "typescript/ast";
import { TypeFlags } from "typescript/sync";
import { withImporters } from "../analysis/reach";
import type { FileFacts } from "../analysis/types";
import { babelKnows, fieldFormIn } from "../tools/babel";
import type { Unit } from "../project/units";
import { installedVersion, isBefore, isInstalled, projectTypeScript } from "../project/version";
import { declarationOf } from "../source/bindings";
import type { FieldForm } from "../source/fields";
import { ancestorsOf, nodesOf, pathTo } from "../source/syntax";
import { isFixture, isLibrary, publicValues } from "./flow/audience";
import { addSignatures } from "./flow/callbacks";
import { findComponents, instancesIn } from "./flow/components";
import type { Context } from "./flow/context";
import { Dependencies } from "./flow/dependencies";
import {
  accessedName,
  accessOn,
  assignedTo,
  baseOf,
  isCallable,
  isCallTo,
  isEmptyValue,
  originalName,
} from "./flow/expressions";
import { Modules } from "./flow/modules";
import { parameterSlot } from "./flow/parameters";
import { References } from "./flow/references";
import { Sites } from "./flow/sites";
import { Slots, type Slot } from "./flow/slots";
import { TTL_PACKAGE, useSharedTypes } from "./flow/ttl";
import { findFields, typeArgumentSlot, variableSlot, type Field } from "./flow/variables";
import { solve } from "./infer/solve";
import type { Trial } from "./trial";
import type { Library } from "./types/describe";
import { Homes } from "./types/homes";
import { KnownTypes } from "./types/known-types";
import { keyword } from "./types/model";
import { parameterChange, typeArgumentChange, variableChange } from "./write/annotations";
import { componentChange, fieldChanges } from "./write/classes";
import { FileDraft, styleIn, type Change, type Edit } from "./write/draft";
import { jsDocChanges, overrideChanges, unusedImportChanges } from "./write/mechanical";
import { ShapeNames } from "./write/shape-names";

const IMPLICIT_ANY_PARAMETER = new Set([7006, 7019, 7031]);
const IMPLICIT_ANY_VARIABLE = new Set([7005, 7034]);
const UNKNOWN_MEMBER = new Set([2339, 2551, 7053]);

/** What a project's compilers and packages allow. */
interface Tools {
  form: FieldForm;
  knowsOverride: boolean;
  knowsTypeImports: boolean;
  hasLibrary: boolean;
}

function toolsOf({ config, options }: Unit): Tools {
  const folder = path.dirname(config);
  const version = projectTypeScript(folder);
  const prettier = installedVersion("prettier", folder);
  return {
    form: fieldFormIn(folder),
    knowsOverride:
      (!version || !isBefore(version, 4, 3)) && babelKnows(folder, 14) && !(prettier && isBefore(prettier, 2, 3)),
    knowsTypeImports:
      (!version || !isBefore(version, 3, 8)) && babelKnows(folder, 9) && !(prettier && isBefore(prettier, 2)),
    hasLibrary: isInstalled(TTL_PACKAGE, folder) || TTL_PACKAGE in (options.paths ?? {}),
  };
}

/** The changes that `fix` would make to some files, from one look at the project. */
export class Proposal {
  readonly changes = new Map<FileFacts, Change[]>();
  readonly dependencies: Dependencies;
  private readonly context: Context;
  private library: Library | undefined;
  private readonly tools = new Map<Unit, Tools>();

  constructor(
    private readonly trial: Trial,
    chosen: readonly FileFacts[],
  ) {
    const { analysis } = trial;

    const trees = this.treesOf(withImporters(analysis, chosen));
    const modules = new Modules(trial);
    const references = new References(modules, trees);
    this.context = {
      references,
      sites: new Sites(references),
      slots: new Slots(),
      publics: publicValues(trial, modules, references),
      isLibrary: isLibrary(trial),
      isFixture: (node, from) => isFixture(trial, node, from),
    };
    this.dependencies = new Dependencies(this.context);
    for (const file of chosen)
      for (const tree of this.treesOf([file])) this.changes.set(file, this.changesOf(file, tree));
    addSignatures(this.context);
  }

  /** Settles every slot or, later, those that have been doubted. */
  async infer(stale: readonly Slot[] = this.context.slots.all): Promise<void> {
    const { trial } = this;
    await solve((this.library ??= this.newLibrary()), this.context.slots.all, stale, (settled) => {
      const files = new Set(settled.flatMap(({ at }) => trial.file(at.getSourceFile().fileName) ?? []));
      trial.edit(new Map([...files].map((file) => [file.fileName, this.editsOf(file, undefined)])));
    });
  }

  private newLibrary(): Library {
    const { trial, dependencies } = this;
    const { analysis } = trial;
    const { references, slots } = this.context;
    const withTypes = [...analysis.files.values()].filter(
      ({ javascript, text }) =>
        !javascript && /^(?:export )?(?:default )?(?:declare |abstract )?(?:interface|type|class) /m.test(text),
    );
    const known = new KnownTypes(trial, this.treesOf(withTypes));
    return { trial, slots, references, dependencies, known, homes: new Homes(trial, references.trees) };
  }

  private treesOf(files: Iterable<FileFacts>): SourceFile[] {
    return [...files].flatMap((file) => this.treeOf(file) ?? []);
  }

  treeOf(file: FileFacts): SourceFile | undefined {
    return this.trial.tree(file.fileName);
  }

  /** The function or class that a call or an element leads to. */
  meaningOf(node: Node): Node | undefined {
    const target =
      ts.isCallExpression(node) || ts.isNewExpression(node)
        ? node.expression
        : ts.isJsxOpeningLikeElement(node)
          ? node.tagName
          : node;
    return this.context.references.resolveComponent(target)?.target;
  }

  slotOf(node: Node): Slot | undefined {
    return this.context.slots.byNode.get(node);
  }

  /** What is to be written. The files are written once just to see which shapes they have. */
  edits(): Map<FileFacts, Edit[]> {
    const shapes = new ShapeNames(this.trial);
    for (const file of this.changes.keys()) this.editsOf(file, shapes);
    shapes.settle();
    return new Map([...this.changes.keys()].map((file) => [file, this.editsOf(file, shapes)]));
  }

  private editsOf(file: FileFacts, shapes: ShapeNames | undefined): Edit[] {
    const tree = this.treeOf(file);
    return tree
      ? new FileDraft(this.trial.analysis, file, tree, shapes, this.toolsOf(file.unit).knowsTypeImports).edits(
          this.changes.get(file) ?? [],
        )
      : [];
  }

  private toolsOf(unit: Unit): Tools {
    const tools = this.tools.get(unit) ?? toolsOf(unit);
    this.tools.set(unit, tools);
    return tools;
  }

  private changesOf(file: FileFacts, tree: SourceFile): Change[] {
    const { context, trial } = this;
    const nodes = nodesOf(tree);
    const { form, knowsOverride, hasLibrary } = this.toolsOf(file.unit);
    const jsDoc = jsDocChanges(trial, tree, styleIn(trial.analysis, file));
    const taken = new Set(jsDoc.changes.map(({ node }) => node));
    const slotOf = (node: Node): Slot | undefined => context.slots.byNode.get(node);
    const components = findComponents(context, tree, (node) => taken.has(node));
    for (const { holders, node, generic } of components) {
      for (const holder of holders.keys()) taken.add(holder);
      if (generic && isCallable(node) && node.parameters[0]) taken.add(node.parameters[0]);
    }

    const reported = (codes: ReadonlySet<number>): Node[] =>
      file.errors.flatMap(({ diagnostic: { code, pos } }) => (codes.has(code) ? (pathTo(tree, pos).at(-1) ?? []) : []));
    const untyped = new Set(
      reported(IMPLICIT_ANY_PARAMETER).map((node) => [node, ...ancestorsOf(node)].find(ts.isParameterDeclaration)),
    );
    const parameters = nodes
      .filter(ts.isParameterDeclaration)
      .filter(
        (node) =>
          !taken.has(node) &&
          !node.type &&
          isCallable(node.parent) &&
          (untyped.has(node) || (node.initializer && isEmptyValue(node.initializer))),
      )
      .map((node) => parameterChange(parameterSlot(context, node), slotOf));

    const objects = reported(UNKNOWN_MEMBER).map((node) =>
      ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent.expression : node,
    );
    const vague = new Set(
      [...reported(IMPLICIT_ANY_VARIABLE), ...objects].map((node) => declarationOf(node) ?? node.parent),
    );
    const variables = nodes
      .filter(ts.isVariableDeclaration)
      .filter(
        (node) =>
          vague.has(node) &&
          !taken.has(node) &&
          !node.type &&
          ts.isIdentifier(node.name) &&
          ts.isVariableStatement(node.parent.parent) &&
          (!node.initializer || isEmptyValue(node.initializer)),
      )
      .map((node) => variableChange(variableSlot(context, node)));

    const fieldsByClass = new Map(
      nodes.filter(ts.isClassLikeDeclaration).map((owner) => [
        owner as Node,
        this.fieldsOf(
          owner,
          components.some(({ node }) => node === owner),
          taken,
          jsDoc.fields,
        ),
      ]),
    );
    const fields = [...fieldsByClass].flatMap(([owner, own]) =>
      fieldChanges(owner as ts.ClassLikeDeclaration, own, form),
    );
    const typeArguments = nodes.filter(ts.isCallExpression).flatMap((call) => {
      if (!isCallTo(call, /^(?:createRef|useRef|useState)$/)) return [];
      const field = fields.find(({ slots: [own] }) =>
        own?.sources.some(({ node }) => node === call || ancestorsOf(call).includes(node)),
      );
      const isGiven =
        !field &&
        originalName(call.expression) === "createRef" &&
        trial.expectedAt(call)?.getNonNullableType().getProperty("current");
      const slot = isGiven ? undefined : typeArgumentSlot(context, call);
      return slot ? [typeArgumentChange(slot, () => field !== undefined && !field.dropped)] : [];
    });

    const sharesTypes = hasLibrary || file.text.includes(`"${TTL_PACKAGE}"`);
    const typed = components.map((each) =>
      componentChange(each, sharesTypes ? useSharedTypes(each, fieldsByClass.get(each.node) ?? [], slotOf) : undefined),
    );
    const overrides = knowsOverride ? overrideChanges(file, tree) : [];
    // Last, the imports that are still unused when all the types have been written.
    return [
      ...jsDoc.changes,
      ...typed,
      ...fields,
      ...overrides,
      ...parameters,
      ...variables,
      ...typeArguments,
      ...unusedImportChanges(file, tree),
    ];
  }

  private fieldsOf(
    owner: ts.ClassLikeDeclaration,
    isComponent: boolean,
    taken: ReadonlySet<Node>,
    documented: ReadonlyMap<Node, string>,
  ): Field[] {
    const { context, trial } = this;
    const instances = instancesIn(owner);
    const instance = instances[0] && trial.typeAt(instances[0]);
    const base = baseOf(owner);
    const isOpen = base && (trial.typeAt(base.expression)?.flags ?? 0) & TypeFlags.Any;
    const inherits = (name: string): boolean =>
      context.references.member(context.references.baseClass(owner), name) !== undefined ||
      this.isAssignedInBase(owner, name);
    const isMissing = (name: string): boolean =>
      !!instance && !isOpen && !instance.getApparentType().getProperty(name) && !inherits(name);
    const fields = findFields(context, owner, isMissing, isComponent).filter(
      ({ declaration }) => !declaration || !taken.has(declaration),
    );
    for (const { slot } of fields) {
      const type = slot.sources.map(({ node }) => documented.get(node.parent.parent)).find(Boolean);
      if (type) slot.declared = keyword(type);
    }
    // `this.constructor` is a mere `Function` unless the class says what it is.
    const readsStatic = instances.some((self) => {
      const access = accessOn(self);
      const member = access && accessedName(access) === "constructor" ? accessOn(access) : undefined;
      return member && context.references.member(owner, accessedName(member) ?? "") && !trial.symbolAt(member);
    });
    if (!readsStatic || !owner.name) return fields;
    const slot = context.slots.add("constructor", owner);
    slot.declared = keyword(`typeof ${owner.name.text}`);
    return [...fields, { owner, slot, declaration: undefined }];
  }

  private isAssignedInBase(owner: Node, name: string): boolean {
    const base = this.context.references.baseClass(owner);
    if (!base || !ts.isClassLikeDeclaration(base)) return false;
    const assigns = instancesIn(base).some((self) => {
      const access = accessOn(self);
      return access && accessedName(access) === name && assignedTo(access);
    });
    return assigns || this.isAssignedInBase(base, name);
  }
}
