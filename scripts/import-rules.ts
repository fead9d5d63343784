import path from "node:path";
import ts from "typescript";

interface Rule {
  /** Folders of this project that it may import from, besides itself. */
  folders?: string[];
  /** Folders that it may import only types from. */
  types?: string[];
  /** The packages that it may import. */
  packages: RegExp;
  noDom?: boolean;
}

const WATCHING = ["src/observe", "src/contract", "src/host"];
const NONE = /^$/;
const REACT = /^react(-dom)?$/;
const STORYBOOK_AND_LIBRARY = /^(ttl-workbench$|@?storybook\/|react(-dom)?$|node:)/;

/** The table in docs/architecture.md. The first folder that holds a file decides. */
const RULES: Record<string, Rule> = {
  "src/ttl": { packages: NONE, noDom: true },
  "src/dom": { folders: ["src/ttl"], packages: NONE },
  "src/react": { folders: ["src/ttl", "src/dom"], packages: REACT },
  "src/components": { folders: ["src/react", "src/dom", "src/styles"], types: ["src/ttl"], packages: REACT },
  "src/index.ts": { folders: ["src/components", "src/react", "src/dom"], types: ["src/ttl"], packages: NONE },
  // It folds text by the library's rule.
  "src/builder/model/search": { packages: /^ttl-workbench$/, noDom: true },
  "src/builder/model": { packages: /^zod(\/|$)/, noDom: true },
  "src/builder": { packages: /./ },
  "src/host": { packages: NONE },
  // It must run when injected into any page. `inspect` reads the ttl popups from the document, without React.
  "src/observe": {
    folders: ["src/dom/inspect", "src/dom/scrollbars"],
    types: ["src/ttl"],
    packages: /^dom-accessibility-api$/,
  },
  "src/contract": { folders: ["src/observe"], packages: /^tabbable$/ },
  "src/addon/manager/culprits": {
    folders: ["src/addon/messages"],
    types: ["src/observe"],
    packages: /^(react|@jridgewell\/trace-mapping)$/,
  },
  "src/addon/manager": { folders: ["src/addon/messages", ...WATCHING], packages: STORYBOOK_AND_LIBRARY },
  "src/addon/preview": { folders: ["src/addon/messages", "src/addon/preview-core", ...WATCHING], packages: /./ },
  "src/addon": { folders: WATCHING, packages: STORYBOOK_AND_LIBRARY },
  "src/testing": { folders: [...WATCHING, "src/dom/inspect"], packages: STORYBOOK_AND_LIBRARY },
  cli: {
    folders: [...WATCHING, "src/addon/messages"],
    packages: /^(node:|playwright-core$|pixelmatch$|pngjs$|sirv$|jsonc-parser$|zod\/|@exodus\/bytes\/)/,
  },
  ratchet: { packages: /^(?!ttl-workbench)/ },
};

const DOM_GLOBALS = new Set(["document", "window", "navigator", "localStorage", "HTMLElement"]);

const isIn = (file: string, folder: string): boolean =>
  file === folder || file.startsWith(`${folder}/`) || file.startsWith(`${folder}.`);

/** How one file breaks the import rules. `file` is relative to the project, with forward slashes. */
export function violationsIn(file: string, text: string): string[] {
  const [home, rule] = Object.entries(RULES).find(([folder]) => isIn(file, folder)) ?? [];
  if (!home || !rule) return [];
  const found: string[] = [];

  const checkImport = (specifier: string, isTypeOnly: boolean): void => {
    const target = path.posix.join(path.posix.dirname(file), specifier);
    const folders = [home, ...(rule.folders ?? []), ...(isTypeOnly ? (rule.types ?? []) : [])];
    const isAllowed = specifier.startsWith(".")
      ? folders.some((folder) => isIn(target, folder))
      : rule.packages.test(specifier);
    if (!isAllowed) found.push(`${file}: ${home} may not import "${specifier}"`);
  };

  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) && ts.isStringLiteral(node.moduleSpecifier)) {
      checkImport(node.moduleSpecifier.text, node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword);
    } else if (ts.isExportDeclaration(node) && node.moduleSpecifier && ts.isStringLiteral(node.moduleSpecifier)) {
      checkImport(node.moduleSpecifier.text, node.isTypeOnly);
    } else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      const [specifier] = node.arguments;
      if (specifier && ts.isStringLiteral(specifier)) checkImport(specifier.text, false);
    } else if (rule.noDom && ts.isIdentifier(node) && DOM_GLOBALS.has(node.text)) {
      found.push(`${file}: ${home} may not use the DOM's "${node.text}"`);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  return found;
}
