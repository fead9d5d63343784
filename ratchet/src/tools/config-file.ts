import path from "node:path";
import * as ts from "typescript/ast";
import type { Node, SourceFile } from "typescript/ast";
import type { Compiler } from "../compiler/compiler";
import { declarationOf } from "../source/bindings";
import { indentAt, quoted, styleOf } from "../source/style";
import { nameOf, nodesOf } from "../source/syntax";
import { insertion, readText, type Replacement } from "../source/text";

const SCRIPT = /\.[cm]?[jt]s$/;

/** A tool's config, in JavaScript or JSON. It is read and never run. */
export class ConfigFile {
  readonly text: string;
  readonly isScript: boolean;
  private readonly tree: SourceFile;

  constructor(
    compiler: Compiler,
    readonly fileName: string,
  ) {
    this.text = readText(fileName).text;
    this.isScript = SCRIPT.test(fileName);
    this.tree = compiler.parse(this.isScript ? fileName : `${fileName}.json`, this.text);
  }

  get isManifest(): boolean {
    return path.basename(this.fileName) === "package.json";
  }

  /** The values of a key, wherever it stands. Of package.json, only the tool's own `section` counts. */
  valuesOf(key: string, section?: string): Node[] {
    const roots = this.isManifest && section ? [this.member(this.firstObject, section)] : [this.tree];
    return roots
      .flatMap((root) => (root ? nodesOf(root) : []))
      .flatMap((node) =>
        nameOf(node) === key && ts.isObjectLiteralExpression(node.parent) ? (this.member(node.parent, key) ?? []) : [],
      );
  }

  objectsWith(key: string): ts.ObjectLiteralExpression[] {
    return nodesOf(this.tree)
      .filter(ts.isObjectLiteralExpression)
      .filter(({ properties }) => properties.some((each) => nameOf(each) === key));
  }

  private get firstObject(): ts.ObjectLiteralExpression | undefined {
    return nodesOf(this.tree).find(ts.isObjectLiteralExpression);
  }

  /** What a script exports, or the whole of a JSON file. */
  get exported(): Node | undefined {
    if (!this.isScript) return this.firstObject;
    const [value] = nodesOf(this.tree).flatMap((node) => {
      if (ts.isExportAssignment(node)) return [node.expression];
      return ts.isBinaryExpression(node) && node.left.getText() === "module.exports" ? [node.right] : [];
    });
    return value && this.resolve(value);
  }

  /** The value behind a constant's name. */
  resolve(node: Node): Node {
    const declaration = declarationOf(node);
    return declaration && ts.isVariableDeclaration(declaration) && declaration.initializer
      ? this.resolve(declaration.initializer)
      : node;
  }

  /** An object's value for a key, even from an object that is spread into it. */
  member(object: Node | undefined, key: string): Node | undefined {
    const resolved = object && this.resolve(object);
    for (const each of resolved && ts.isObjectLiteralExpression(resolved) ? resolved.properties.toReversed() : []) {
      const value = ts.isPropertyAssignment(each)
        ? each.initializer
        : ts.isShorthandPropertyAssignment(each)
          ? each.name
          : undefined;
      const found = ts.isSpreadAssignment(each)
        ? this.member(each.expression, key)
        : nameOf(each) === key
          ? value
          : undefined;
      if (found) return this.resolve(found);
    }
    return undefined;
  }

  /** A string, or those in a list. */
  stringsOf(node: Node | undefined): ts.StringLiteral[] {
    return (node && ts.isArrayLiteralExpression(node) ? [...node.elements] : node ? [node] : []).filter(
      ts.isStringLiteral,
    );
  }

  /** The calls of whatever is imported or required from a package. */
  callsOf(specifier: RegExp): ts.CallExpression[] {
    const isFrom = (callee: Node): boolean => {
      let holder = declarationOf(ts.isPropertyAccessExpression(callee) ? callee.expression : callee);
      while (holder && !ts.isImportDeclaration(holder) && !ts.isVariableDeclaration(holder) && !ts.isSourceFile(holder))
        holder = holder.parent;
      return holder !== undefined && !ts.isSourceFile(holder) && specifier.test(holder.getText());
    };
    return nodesOf(this.tree)
      .filter(ts.isCallExpression)
      .filter(({ expression }) => isFrom(expression));
  }

  quote(value: string): string {
    return this.isScript ? quoted(value, styleOf(this.text)) : JSON.stringify(value);
  }

  /** Plain data, as this file would write it. */
  write(value: unknown): string {
    if (typeof value === "string") return this.quote(value);
    if (Array.isArray(value)) return `[${value.map((each) => this.write(each)).join(", ")}]`;
    if (typeof value !== "object" || value === null) return String(value);
    return `{ ${Object.entries(value)
      .map(([key, each]) => this.entry(key, each))
      .join(", ")} }`;
  }

  entry(key: string, value: unknown): string {
    return `${this.isScript && /^\w+$/.test(key) ? key : this.quote(key)}: ${this.write(value)}`;
  }

  /** Adds to the end of a list, an object or a call's arguments. */
  append(holder: Node, item: string): Replacement {
    const items = ts.isCallExpression(holder)
      ? holder.arguments
      : ts.isArrayLiteralExpression(holder)
        ? holder.elements
        : (holder as ts.ObjectLiteralExpression).properties;
    const last = items.at(-1);
    if (!last) return insertion(holder.end - 1, item);
    const isOnOwnLine = this.text.slice(last.pos, last.getStart()).includes("\n");
    return insertion(
      last.end,
      `,${isOnOwnLine ? styleOf(this.text).eol + indentAt(this.text, last.getStart()) : " "}${item}`,
    );
  }

  replace(node: Node, text: string): Replacement {
    return { start: node.getStart(), end: node.end, text };
  }

  addImport(name: string, specifier: string): Replacement {
    const { eol, semicolon } = styleOf(this.text);
    const line = /^(?:import|export)\b/m.test(this.text)
      ? `import ${name} from ${this.quote(specifier)}`
      : `const ${name} = require(${this.quote(specifier)})`;
    return insertion(this.tree.statements[0]?.getStart() ?? 0, line + semicolon + eol);
  }
}

/** Code in the data that `write` is given. */
export const code = (text: string): (() => void) => Object.assign(() => {}, { toString: () => text });
