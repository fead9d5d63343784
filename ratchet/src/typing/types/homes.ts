import * as ts from "typescript/ast";
import { SyntaxKind, type Node } from "typescript/ast";
import { SymbolFlags, type Checker, type Symbol } from "typescript/sync";
import { nameOf } from "../../source/syntax";
import { isJavaScript } from "../../source/text";
import { groupBy } from "../../util";
import type { Trial } from "../trial";
import type { Home } from "./model";

export interface Address {
  name: string;
  home: Home;
}

const packageOf = (specifier: string): string => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;

function packageAt(file: string): string | undefined {
  const inside = /.*\/node_modules\/(.*)/.exec(file)?.[1];
  return (
    inside &&
    packageOf(inside)
      .replace(/^@types\/(.+)__/, "@$1/")
      .replace(/^@types\//, "")
  );
}

export const isFromReact = (symbol: Symbol | undefined): boolean =>
  packageAt(symbol?.declarations[0]?.path ?? "") === "react";

export function unaliased(checker: Checker, symbol: Symbol): Symbol {
  return symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Finds the name by which the project's code can get at a declaration. */
export class Homes {
  private readonly addresses = new Map<string, Address | undefined>();
  /** One import of each module that is not named by a relative path, shortest name first. */
  private readonly imports: ts.StringLiteral[];

  constructor(
    private readonly trial: Trial,
    trees: readonly ts.SourceFile[],
  ) {
    const specifiers = trees
      .flatMap(({ statements }) => statements.filter(ts.isImportDeclaration))
      .map(({ moduleSpecifier }) => moduleSpecifier)
      .filter(ts.isStringLiteral)
      .filter(({ text }) => !text.startsWith("."));
    this.imports = [...groupBy(specifiers, ({ text }) => text).values()].map(([first]) => first);
    this.imports.sort((a, b) => a.text.length - b.text.length);
  }

  addressOf(symbol: Symbol, near: Node): Address | undefined {
    const [declaration] = symbol.declarations;
    if (!declaration) return undefined;
    const checker = this.trial.checker(near);
    const file = this.trial.file(declaration.path);
    const isUnseen = file && isJavaScript(file.fileName) && file.unit.bystanders;
    if (isUnseen) return undefined;
    if (file)
      return this.trial.remember(checker, `home ${symbol.id}`, () => this.inProject(checker, symbol, file.fileName));
    const key = `${declaration.path} ${declaration.index}`;
    if (!this.addresses.has(key))
      this.addresses.set(key, this.asGlobal(checker, symbol) ?? this.inPackage(symbol, near));
    return this.addresses.get(key);
  }

  private inProject(checker: Checker, symbol: Symbol, fileName: string): Address | undefined {
    const node = symbol.declarations[0]?.resolve() as (Node & { name?: Node }) | undefined;
    if (!node?.name || !ts.isIdentifier(node.name)) return undefined;
    const name = node.name.text;
    const holder = ts.isVariableDeclaration(node) ? node.parent.parent.parent : node.parent;
    if (!ts.isSourceFile(holder)) return this.asGlobal(checker, symbol) ?? this.inNamespace(symbol, node);
    const module = checker.getSymbolOfSourceFile(fileName);
    if (!module) return { name, home: { kind: "global" } };
    const exportsAs = (exported: string): boolean => this.isExported(checker, module, exported, symbol);
    if (exportsAs(name)) return { name, home: { kind: "file", fileName, isDefault: false } };
    return {
      name,
      home: exportsAs("default") ? { kind: "file", fileName, isDefault: true } : { kind: "local", fileName },
    };
  }

  private isExported(checker: Checker, module: Symbol, name: string, symbol: Symbol): boolean {
    const member = checker.getMemberInModuleExports(module, name);
    const [theirs, ours] = [member && unaliased(checker, member).declarations[0], symbol.declarations[0]];
    return theirs !== undefined && theirs.path === ours?.path && theirs.index === ours.index;
  }

  private asGlobal(checker: Checker, symbol: Symbol): Address | undefined {
    const name = checker.getFullyQualifiedName(symbol).replace(/^global\./, "");
    const [root = ""] = name.split(".");
    const found =
      !isFromReact(symbol) &&
      /^[\w$.]+$/.test(name) &&
      checker.resolveName(root, SymbolFlags.Type | SymbolFlags.Namespace | SymbolFlags.Value);
    const isIt = found && !(found.flags & SymbolFlags.Alias) && (root !== name || found.id === symbol.id);
    return isIt ? { name, home: { kind: "global" } } : undefined;
  }

  private inNamespace(symbol: Symbol, near: Node): Address | undefined {
    const parent = symbol.getParent();
    const isNamespace = parent?.declarations.some(
      ({ kind }) => kind === SyntaxKind.ModuleDeclaration || kind === SyntaxKind.EnumDeclaration,
    );
    const outer = parent && isNamespace ? this.addressOf(parent, near) : undefined;
    return outer && { ...outer, name: `${outer.name}.${symbol.name}` };
  }

  /** Only through modules that the project imports already, so that no package's insides are reached into. */
  private inPackage(symbol: Symbol, near: Node): Address | undefined {
    const checker = this.trial.checker(near);
    const owner = packageAt(symbol.declarations[0]?.path ?? "");
    const name = symbol.name === "default" ? nameOf(symbol.declarations[0]?.resolve()) : symbol.name;
    if (!name) return undefined;
    if (owner === "react" && symbol.getParent()?.name === "React")
      return { name, home: { kind: "package", specifier: "react", isDefault: false } };
    for (const specifier of this.imports) {
      if ((owner && packageOf(specifier.text) !== owner) || this.trial.checker(specifier) !== checker) continue;
      const module = this.trial.symbolAt(specifier);
      const exported = module && [name, "default"].find((each) => this.isExported(checker, module, each, symbol));
      if (exported)
        return { name, home: { kind: "package", specifier: specifier.text, isDefault: exported === "default" } };
    }
    return undefined;
  }
}
