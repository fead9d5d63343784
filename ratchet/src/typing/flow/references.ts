import * as ts from "typescript/ast";
import { SyntaxKind, type Node } from "typescript/ast";
import { declarationOf, referencesTo } from "../../source/bindings";
import { finderOf, hasModifier, nameOf, topStatement } from "../../source/syntax";
import { groupBy } from "../../util";
import {
  accessedName,
  accessOn,
  assignedTo,
  baseOf,
  callOf,
  classOfThis,
  inner,
  isCallable,
  isCallTo,
  originalName,
  outer,
  isOnlyTested,
  propertiesOf,
  returnsOf,
} from "./expressions";
import type { Modules } from "./modules";

/** These return a function that takes what their first argument takes. */
const PASS_THROUGH = /^(?:memo|forwardRef|observer|useCallback|debounce|throttle|memoize|once)$/;

const accessesIn = finderOf(ts.isPropertyAccessExpression);
const classesIn = finderOf(ts.isClassLikeDeclaration);
const namesIn = finderOf(
  (node): node is Node =>
    node.kind === SyntaxKind.SuperKeyword || (ts.isIdentifier(node) && declarationOf(node) !== undefined),
);

/** What a wrapper such as `memo(x)` or `x.bind(this)` stands for. */
function unwrapped(node: Node): Node | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  if (ts.isPropertyAccessExpression(callee) && callee.name.text === "bind")
    return node.arguments.length === 1 ? callee.expression : undefined;
  return isCallTo(node, PASS_THROUGH) ? node.arguments[0] : undefined;
}

/** The outermost expression that still stands for the same function. */
export function wrapperOf(node: Node): Node {
  const whole = outer(node);
  const call = [whole.parent, whole.parent.parent].find((at) => at && unwrapped(at) === whole);
  return call ? wrapperOf(call) : whole;
}

/** What the names in a set of files stand for, across imports, aliases and wrappers. */
export class References {
  readonly classes: ts.ClassLikeDeclaration[];
  private readonly meanings = new Map<Node, Node | undefined>();
  private readonly mentionsOf: Map<Node | undefined, Node[]>;
  /** Calls such as `a.b()` whose target only the type of `a` can tell, by the name of the method. */
  private readonly openCalls: Map<string | undefined, ts.PropertyAccessExpression[]>;
  /** `a.b = c`, by what `a` stands for. */
  private readonly assignments: Map<Node | undefined, ts.PropertyAccessExpression[]>;

  constructor(
    private readonly modules: Modules,
    readonly trees: readonly ts.SourceFile[],
  ) {
    const accesses = accessesIn(trees);
    this.classes = classesIn(trees);
    this.assignments = new Map();
    this.assignments = groupBy(accesses.filter(assignedTo), ({ expression }) => this.resolve(expression));
    this.meanings.clear();
    this.mentionsOf = groupBy([...namesIn(trees), ...accesses], (node) => this.resolve(node));
    this.openCalls = groupBy(
      accesses.filter((access) => callOf(access) && !this.resolve(access) && !this.isForeign(access.expression)),
      ({ name }) => name.text,
    );
  }

  mentions(target: Node): readonly Node[] {
    return (this.mentionsOf.get(target) ?? []).filter((node) => !assignedTo(node) && !ts.isTypeNode(node.parent));
  }

  possibleCallees(name: string | undefined): readonly ts.PropertyAccessExpression[] {
    return (name !== undefined && this.openCalls.get(name)) || [];
  }

  /** The function, class, object or other value behind an expression, as far as syntax can tell. */
  resolve(expression: Node): Node | undefined {
    const node = inner(expression);
    if (!this.meanings.has(node)) {
      this.meanings.set(node, undefined); // In case it is defined by itself.
      this.meanings.set(node, this.lookUp(node));
    }
    return this.meanings.get(node);
  }

  /** As `resolve`, but also through any other call that takes a component and presumably adds props to it. */
  resolveComponent(tag: Node, depth = 0): { target: Node; isWrapped: boolean } | undefined {
    const target = this.resolve(tag);
    if (!target || !ts.isCallExpression(target)) return target && { target, isWrapped: false };
    const wrapped =
      target.arguments[0] && depth < 5 ? this.resolveComponent(target.arguments[0], depth + 1) : undefined;
    return wrapped && { target: wrapped.target, isWrapped: true };
  }

  /** `originalName`, also for an alias that another file exports. */
  calleeName(call: ts.CallExpression): string | undefined {
    const declaration = declarationOf(call.expression);
    const origin = this.modules.origin(declaration);
    const alias = origin && origin !== declaration && ts.isVariableDeclaration(origin) ? origin.initializer : undefined;
    return originalName(alias ?? call.expression);
  }

  /** The value that a class, a function or an object has under a name. */
  member(owner: Node | undefined, name: string, depth = 0): Node | undefined {
    if (!owner || depth > 10) return undefined;
    const own = ts.isClassLikeDeclaration(owner)
      ? owner.members.find((member) => nameOf(member) === name && (!ts.isMethodDeclaration(member) || member.body))
      : undefined;
    if (own && ts.isGetAccessorDeclaration(own)) return returnsOf(own)[0];
    if (own) return ts.isPropertyDeclaration(own) ? own.initializer : own;
    const property = ts.isObjectLiteralExpression(owner)
      ? propertiesOf(owner).properties.find((each) => each.name === name)
      : undefined;
    const assigned = this.assignments.get(owner)?.find((access) => access.name.text === name);
    return property?.value ?? (assigned && assignedTo(assigned)) ?? this.member(this.baseClass(owner), name, depth + 1);
  }

  baseClass(owner: Node): Node | undefined {
    const base = ts.isClassLikeDeclaration(owner) ? baseOf(owner) : undefined;
    return base && this.resolve(base.expression);
  }

  private lookUp(node: Node): Node | undefined {
    if (node.kind === SyntaxKind.ThisKeyword) return classOfThis(node);
    if (node.kind === SyntaxKind.SuperKeyword) return this.baseClass(classOfThis(node) ?? node);
    if (ts.isIdentifier(node)) return this.valueOf(declarationOf(node));
    const wrapped = unwrapped(node);
    if (wrapped) return this.resolve(wrapped);
    const name = accessedName(node);
    if (name === undefined || !ts.isAccessExpression(node)) return node;
    const owner = this.resolve(node.expression);
    if (owner && ts.isSourceFile(owner)) return this.valueOf(this.modules.exported(owner, name));
    const member = this.member(owner, name);
    return member && this.resolve(member);
  }

  valueOf(named: Node | undefined): Node | undefined {
    const declaration = this.modules.origin(named);
    if (
      !declaration ||
      isCallable(declaration) ||
      ts.isClassLikeDeclaration(declaration) ||
      ts.isSourceFile(declaration)
    )
      return declaration;
    if (ts.isExportAssignment(declaration)) return this.resolve(declaration.expression);
    return ts.isVariableDeclaration(declaration) && declaration.initializer
      ? this.resolve(declaration.initializer)
      : undefined;
  }

  /** `lodash.map(…)` and `console.log(…)` call nothing of the project's, and a prop only what has been handed to it. */
  private isForeign(receiver: Node): boolean {
    if (/^(?:this\.)?props$/.test(receiver.getText())) return true;
    let root = receiver;
    while (ts.isAccessExpression(root)) root = root.expression;
    const declaration = ts.isIdentifier(root) ? declarationOf(root) : root;
    return this.modules.origin(declaration) === undefined;
  }
}

/** Whether a mention hands a function to other code, and does not just give it another name or read from it. */
export function isHandedOn(mention: Node): boolean {
  const { parent } = mention;
  if (accessOn(mention) || ts.isExportSpecifier(parent) || ts.isExportAssignment(parent)) return false;
  const isRebound =
    ts.isBinaryExpression(parent) &&
    ts.isCallExpression(mention) &&
    mention.expression.getText() === `${parent.left.getText()}.bind`;
  if (isRebound || isOnlyTested(mention) || ts.isJsxClosingElement(parent)) return false;
  if (ts.isPropertyDeclaration(parent)) return parent.type !== undefined;
  return ts.isVariableDeclaration(parent)
    ? parent.type !== undefined
    : !ts.isJsxOpeningLikeElement(parent) && ts.isExpression(mention);
}

export function isExported(node: Node): boolean {
  const statement = topStatement(node);
  const declaration = ts.isVariableDeclaration(wrapperOf(node).parent) ? wrapperOf(node).parent : node;
  const isNamedExport = referencesTo(declaration).some(
    ({ parent }) => ts.isExportSpecifier(parent) || ts.isExportAssignment(parent),
  );
  return hasModifier(statement, SyntaxKind.ExportKeyword) || ts.isExportAssignment(statement) || isNamedExport;
}
