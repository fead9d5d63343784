// The table of imports in docs/architecture.md. Cycles and the DOM's globals are the linter's job.

const PUBLIC_EXPORTS = "src/index";
const WATCHING = ["src/observe", "src/checks", "src/host"];
const REACT = ["react", "react-dom"];
const PLUMBING = ["@exodus/bytes", "jsonc-parser", "sirv", "zod"];
const STORYBOOK = ["storybook", "@storybook"];

/**
 * What each folder may import besides itself. A folder with a row of its own is not bound by its parent's.
 * @type {Record<string, { folders?: string[], typesOf?: string[], packages?: string[] | "any", node?: boolean }>}
 */
const MAY_IMPORT = {
  "src/ttl": {},
  "src/dom": { folders: ["src/ttl"] },
  "src/react": { folders: ["src/ttl", "src/dom"], packages: REACT },
  "src/components": { folders: ["src/react", "src/dom", "src/styles"], typesOf: ["src/ttl"], packages: REACT },
  "src/index": { folders: ["src/components", "src/react", "src/dom"], typesOf: ["src/ttl"] },

  "src/host": { packages: ["@storybook/test"] },
  // It must run when injected into any page, so it takes only the parts of `dom` that need no root.
  "src/observe": {
    folders: ["src/dom/inspect", "src/dom/scrollbars"],
    typesOf: ["src/ttl"],
    packages: ["dom-accessibility-api"],
  },
  "src/checks": { folders: ["src/observe"], packages: ["tabbable"] },
  "src/testing": {
    folders: [...WATCHING, "src/dom/inspect", PUBLIC_EXPORTS],
    packages: [...REACT, ...STORYBOOK, "axe-core"],
    node: true,
  },
  "src/addon": {
    folders: [...WATCHING, "src/audit/results", PUBLIC_EXPORTS],
    packages: [...REACT, ...STORYBOOK],
    node: true,
  },
  "src/addon/manager": {
    folders: [
      ...WATCHING,
      "src/audit/results",
      "src/audit/words",
      "src/addon/messages",
      "src/addon/audit-messages",
      PUBLIC_EXPORTS,
    ],
    packages: [...REACT, ...STORYBOOK, "@jridgewell/trace-mapping"],
  },
  "src/addon/preview": {
    folders: [
      ...WATCHING,
      "src/addon/messages",
      "src/addon/preview-core",
      "src/audit/explore/page/address",
      "src/testing/index",
      PUBLIC_EXPORTS,
    ],
    typesOf: ["src/audit/results"],
    packages: "any",
  },

  "src/builder": { folders: [PUBLIC_EXPORTS], packages: "any", node: true },
  "src/builder/model": { packages: ["zod", "@exodus/bytes"] },
  // It folds text by the library's rule.
  "src/builder/model/search": { folders: [PUBLIC_EXPORTS] },

  "src/audit": {
    folders: [...WATCHING, "package"],
    packages: [...PLUMBING, "axe-core", "dom-accessibility-api"],
    node: true,
  },
  // The only code that speaks Playwright or the browser's protocol.
  "src/audit/browser": {
    folders: [...WATCHING, "src/audit", "package"],
    packages: ["playwright-core", "@jridgewell/trace-mapping"],
    node: true,
  },
  "src/shots": {
    folders: [...WATCHING, "src/audit", "src/addon/messages"],
    packages: ["pixelmatch", "pngjs"],
    node: true,
  },
  "src/playwright": { folders: ["src/checks", "src/audit"], node: true },
  "src/cli": { folders: ["src/audit", "src/shots", "package"], packages: ["commander", "tinyglobby"], node: true },
  "ratchet/src": { folders: ["ratchet/package"], packages: "any", node: true },
};

const TESTS = ["\\.test\\.tsx?$", "/fixtures/"];

/** Matches a folder's files, and a file of the folder's name. */
const inFolder = (folder) => `^${folder}[/.]`;
const inPackage = (name) => `node_modules/(@types/)?${name}/`;

function rulesOf([home, { folders = [], typesOf = [], packages = [], node = false }]) {
  const withOwnRow = Object.keys(MAY_IMPORT).filter((folder) => folder.startsWith(`${home}/`));
  const from = { path: inFolder(home), pathNot: [...TESTS, ...withOwnRow.map(inFolder)] };
  const allowed = [
    ...[home, ...folders, ...typesOf].map(inFolder),
    ...(packages === "any" ? ["node_modules/"] : packages.map(inPackage)),
  ];
  const forbid = (name, to) => ({ name, severity: "error", from, to });
  return [
    forbid(`${home} may not import this`, { pathNot: allowed, ...(node && { dependencyTypesNot: ["core"] }) }),
    ...typesOf.map((folder) =>
      forbid(`${home} may import only types from ${folder}`, {
        path: inFolder(folder),
        dependencyTypesNot: ["type-only"],
      }),
    ),
  ];
}

/** @type {import("dependency-cruiser").IConfiguration} */
export default {
  forbidden: [
    ...Object.entries(MAY_IMPORT).flatMap(rulesOf),
    {
      name: "the workbench's set-up may not import its stories",
      severity: "error",
      from: { path: "^\\.storybook/" },
      to: { path: "^stories/" },
    },
    {
      name: "src and stories may not import the repository's chores",
      severity: "error",
      from: { path: "^(src|stories)/" },
      to: { path: ["^scripts/", "^vite\\.config\\.ts$"] },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    // The library's stylesheet, imported by its name, and what a Vite plugin supplies.
    exclude: { path: ["^dist/styles\\.d\\.ts$", "^virtual:"] },
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "types", "default"] },
    skipAnalysisNotInRules: true,
  },
};
