import path from "node:path";
import ts from "typescript";

type Transformer = ts.TransformerFactory<ts.SourceFile>;

/** Turns "./Modal" into "./Modal.js", and "../ttl" into "../ttl/index.js", as Node and `node16` resolution need. */
export function withExtensions(program: ts.Program): Transformer {
  return (context) => (file) => {
    const complete = (specifier: string): string => {
      const { resolvedModule } = ts.resolveModuleName(specifier, file.fileName, program.getCompilerOptions(), ts.sys);
      if (!resolvedModule) throw new Error(`${file.fileName} imports "${specifier}", which does not exist.`);
      const relative = path.posix.relative(path.posix.dirname(file.fileName), resolvedModule.resolvedFileName);
      return `${relative.startsWith(".") ? "" : "./"}${relative.replace(/\.tsx?$/, ".js")}`;
    };
    const visit = (node: ts.Node): ts.Node => {
      const specifier = specifierOf(node);
      if (!specifier || !ts.isStringLiteral(specifier) || !specifier.text.startsWith(".")) {
        return ts.visitEachChild(node, visit, context);
      }
      const replace = (child: ts.Node): ts.Node =>
        child === specifier
          ? ts.factory.createStringLiteral(complete(specifier.text))
          : specifierOf(child)
            ? visit(child)
            : ts.visitEachChild(child, replace, context);
      return ts.visitEachChild(node, replace, context);
    };
    return ts.visitEachChild(file, visit, context);
  };
}

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  return ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument) ? node.argument.literal : undefined;
}

const PURE_CALLS = new Set(["createContext", "forwardRef", "memo", "Symbol"]);

/** A bundler cannot know that `forwardRef(…)` does nothing else, and would keep a module's unused components. */
export const markPure: Transformer = () => (file) => {
  const mark = (value: ts.Expression): void => {
    const call = ts.skipPartiallyEmittedExpressions(value);
    if (!ts.isCallExpression(call) || !ts.isIdentifier(call.expression) || !PURE_CALLS.has(call.expression.text))
      return;
    ts.addSyntheticLeadingComment(call, ts.SyntaxKind.MultiLineCommentTrivia, " @__PURE__ ");
    call.arguments.forEach(mark);
  };
  for (const { declarationList } of file.statements.filter(ts.isVariableStatement)) {
    for (const { initializer } of declarationList.declarations) if (initializer) mark(initializer);
  }
  return file;
};

/** The entry is the only way into the library, so it is the one client boundary that a server component meets. */
export function clientBoundary(entry: string): Transformer {
  return ({ factory }) =>
    (file) => {
      if (path.resolve(file.fileName) !== entry) return file;
      const directive = factory.createExpressionStatement(factory.createStringLiteral("use client"));
      return factory.updateSourceFile(file, [directive, ...file.statements]);
    };
}
