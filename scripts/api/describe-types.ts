import ts from "typescript";
import type { Api } from "./compare";

const IN_FULL = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;

/**
 * A line for each export of each entry, and for each member of its interfaces and classes. A type of ours that is
 * not exported gets lines too, if a public one mentions it. `entries` maps an entry's name to its file.
 */
export function describeTypes(entries: Record<string, string>, options: ts.CompilerOptions): Api {
  const program = ts.createProgram(Object.values(entries), options);
  const checker = program.getTypeChecker();
  const api: Api = {};
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  const queue: [key: string, symbol: ts.Symbol][] = Object.entries(entries).flatMap(([entry, file]) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file}, the source of ${entry}, is missing or is not a module.`);
    return checker
      .getExportsOfModule(module)
      .map((each): [string, ts.Symbol] => [`${entry} ${each.name}`, resolve(each)]);
  });

  function follow(node: ts.Node): void {
    if (isLookUp(node)) return;
    const name = ts.isTypeReferenceNode(node) ? node.typeName : undefined;
    const found = name && checker.getSymbolAtLocation(name);
    const symbol = found && resolve(found);
    const isNew =
      symbol && !(symbol.flags & ts.SymbolFlags.TypeParameter) && !queue.some(([, each]) => each === symbol);
    if (isNew && symbol.declarations?.some(isOurs)) {
      const namesakes = queue.filter(([key, each]) => key.startsWith("unexported") && each.name === symbol.name).length;
      queue.push([`unexported ${namesakes > 0 ? `(${namesakes + 1}) ` : ""}${symbol.name}`, symbol]);
    }
    ts.forEachChild(node, follow);
  }

  /** Types read as they are written, except look-ups such as `Step["rule"]`, which would drag in all of `Step`. */
  const printer = ts.createPrinter(
    { removeComments: true },
    {
      substituteNode(_hint, node) {
        if (!isLookUp(node)) return node;
        const type = checker.getTypeFromTypeNode(node);
        return ts.factory.createIdentifier(checker.typeToString(type, undefined, IN_FULL));
      },
    },
  );
  function text(node: ts.Node): string {
    follow(node);
    const printed = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
    return printed.replace(/\s+/g, " ").replace(/; }/g, " }").replaceAll('"', "'");
  }

  const inferred = (node: ts.Node): string =>
    checker
      .typeToString(checker.getTypeAtLocation(node), undefined, ts.TypeFormatFlags.NoTruncation)
      .replaceAll('"', "'");
  const generics = ({ typeParameters }: { typeParameters?: readonly ts.Node[] | undefined }): string =>
    typeParameters ? `<${typeParameters.map(text).join(", ")}>` : "";

  function typeOf(node: ts.Declaration): string {
    if (ts.isFunctionLike(node) && !ts.isAccessor(node)) {
      const parameters = node.parameters.map((each) => {
        const name = `${each.dotDotDotToken ? "..." : ""}${ts.isIdentifier(each.name) ? each.name.text : "options"}`;
        return `${name}${each.questionToken || each.initializer ? "?" : ""}: ${typeOf(each)}`;
      });
      return `${generics(node)}(${parameters.join(", ")}) => ${node.type ? text(node.type) : "(inferred)"}`;
    }
    const { type, initializer } = node as { type?: ts.TypeNode; initializer?: ts.Expression };
    const written = type ?? (initializer && ts.isAsExpression(initializer) ? initializer.type : undefined);
    return written && !ts.isConstTypeReference(written) ? text(written) : inferred(node);
  }

  function describeMembers(key: string, type: ts.Type): void {
    const foreign = new Map<ts.InterfaceDeclaration | ts.ClassDeclaration, ts.Symbol>();
    for (const member of checker.getPropertiesOfType(type)) {
      const declarations = member.declarations ?? [];
      const own = declarations.find(isOurs);
      const parent = declarations[0]?.parent;
      if (!own && parent && (ts.isInterfaceDeclaration(parent) || ts.isClassDeclaration(parent)))
        foreign.set(parent, member);
      if (!own || ts.getCombinedModifierFlags(own) & ts.ModifierFlags.Private || /^(#|__@)/.test(member.name)) continue;
      const presence = member.flags & ts.SymbolFlags.Optional ? "optional" : "required";
      api[`${key}.${member.name}`] = `${presence} ${typeOf(own)}`;
      const byDefault = member.getJsDocTags(checker).find(({ name }) => name === "default");
      if (byDefault)
        api[`${key}.${member.name} default`] = ts.displayPartsToString(byDefault.text).replaceAll('"', "'");
    }
    // React's hundreds of attributes take one line for each interface, with those that are left out.
    for (const parent of foreign.keys()) {
      const names = parent.members.flatMap(({ name }) => (name && ts.isIdentifier(name) ? [name.text] : []));
      const omitted = ts.isInterfaceDeclaration(parent) ? names.filter((name) => !type.getProperty(name)) : [];
      api[`${key} inherits ${parent.name?.text}`] = omitted.length > 0 ? `all but ${omitted.join(", ")}` : "all";
    }
  }

  for (const [key, symbol] of queue) {
    const declarations = symbol.declarations ?? [];
    const [first] = declarations;
    if (!first) throw new Error(`${key} is exported, but declared nowhere.`);
    const isShape =
      ts.isInterfaceDeclaration(first) ||
      ts.isClassDeclaration(first) ||
      (ts.isTypeAliasDeclaration(first) && ts.isTypeLiteralNode(first.type));
    if (isShape) {
      api[key] = `${ts.isClassDeclaration(first) ? "class" : "interface"}${generics(first)}`;
      describeMembers(key, checker.getDeclaredTypeOfSymbol(symbol));
    } else if (ts.isTypeAliasDeclaration(first)) api[key] = `type${generics(first)} ${text(first.type)}`;
    else api[key] = `value ${declarations.map(typeOf).join(" & ")}`;
  }
  return api;
}

function isOurs(node: ts.Node): boolean {
  return !node.getSourceFile().fileName.includes("/node_modules/");
}

function isLookUp(node: ts.Node): node is ts.TypeNode {
  return ts.isIndexedAccessTypeNode(node) || (ts.isTypeOperatorNode(node) && ts.isTypeQueryNode(node.type));
}
