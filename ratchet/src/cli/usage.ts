export interface OptionSpec {
  short?: string;
  multiple?: boolean;
  /** What the help calls its value, or the choices with bars between them. A switch has none. */
  value?: string;
  does: string;
}

export const OPTIONS = {
  project: {
    short: "p",
    value: "PATH",
    does: "A tsconfig or its folder (default: the nearest one upward)",
  },
  baseline: { value: "FILE", does: "The baseline (default: .ts-ratchet.json beside the tsconfig)" },
  threads: { value: "N", does: "Threads to check on (default: 4)" },
  help: { short: "h", does: "Show help" },
  version: { short: "v", does: "Show the version" },
  flag: { multiple: true, value: "NAME", does: "Add a flag to the target options; may be repeated" },
  json: { does: "Print JSON" },
  markdown: { does: "Print Markdown" },
  html: { value: "FILE", does: "Write a self-contained HTML report" },
  all: { does: "Do not shorten long lists" },
  "no-coverage": { does: "Skip type coverage, the slowest figure" },
  watch: { short: "w", does: "Check again after each edit" },
  format: { value: "text|github", does: "With github, print annotations" },
  exact: { does: "Also fail on debt that is paid but still listed" },
  "min-level": { value: "A|B|C", does: "Also fail on any file below this level; needs no baseline" },
  upgrade: { does: "Switch on the policies that an older baseline lacks, and accept no new debt" },
  "dry-run": { does: "Say what would change, and write nothing" },
  force: { does: "Convert even if the configs of the build and the tests seem not to read TypeScript" },
  "strict-scope": { does: "Use ts-bulk-suppress's strict scope ids" },
} as const satisfies Record<string, OptionSpec>;

export type OptionName = keyof typeof OPTIONS;

interface CommandSpec {
  does: string;
  operands?: string;
  options: OptionName[];
  examples: string[];
}

export const COMMON: OptionName[] = ["project", "baseline", "threads", "help", "version"];

export const COMMANDS = {
  init: {
    does: "Write a permissive tsconfig if there is none, and the first baseline",
    options: ["flag"],
    examples: ["init", "init --flag noUncheckedIndexedAccess"],
  },
  status: {
    does: "Show levels, errors, directives, type coverage and import violations",
    options: ["json", "markdown", "html", "all", "no-coverage", "flag"],
    examples: ["status --html migration.html", 'status --markdown >> "$GITHUB_STEP_SUMMARY"'],
  },
  plan: {
    does: "List what to migrate next, leaves first",
    options: ["json", "all", "flag"],
    examples: ["plan", "plan --json"],
  },
  flags: {
    does: "Show what each strictness flag that is still off would cost",
    options: ["json"],
    examples: ["flags", "flags -p packages/web"],
  },
  baseline: {
    does: "Accept today's debt",
    options: ["flag", "upgrade"],
    examples: ["baseline", "baseline --upgrade", "baseline -p tsconfig.app.json --flag noImplicitOverride"],
  },
  check: {
    does: "Fail on debt that the baseline does not cover",
    options: ["watch", "format", "exact", "min-level"],
    examples: ["check --format github", "check --watch", "check --min-level A"],
  },
  tighten: {
    does: "Remove paid debt from the baseline, and settle its merge conflicts",
    options: [],
    examples: ["tighten"],
  },
  errors: {
    does: "List the errors with their positions, also behind a marker",
    operands: "[PATH…]",
    options: ["json", "format", "flag"],
    examples: ["errors src/Cart.tsx", "errors src/model --json"],
  },
  fix: {
    does: "Write the types that can be inferred, and promote what comes out clean",
    operands: "[PATH…]",
    options: ["dry-run", "all"],
    examples: ["fix --dry-run", "fix src/Cart.tsx src/model"],
  },
  convert: {
    does: "Rename JavaScript to .ts or .tsx, with a marker only where one is needed",
    operands: "FILE…",
    options: ["dry-run", "force"],
    examples: ["convert src/cart.js src/Cart.jsx", "convert src/legacy --dry-run"],
  },
  promote: {
    does: "Remove the marker from files that are clean without it",
    operands: "[FILE…]",
    options: ["dry-run"],
    examples: ["promote --dry-run", "promote src/Cart.tsx"],
  },
  import: {
    does: "Take over the debt and rules in .ts-bulk-suppressions.json",
    operands: "[FILE]",
    options: ["strict-scope"],
    examples: ["import", "import config/suppressions.json"],
  },
  export: {
    does: "Write the accepted errors to .ts-bulk-suppressions.json",
    operands: "[FILE]",
    options: ["strict-scope"],
    examples: ["export", "export --strict-scope"],
  },
} satisfies Record<string, CommandSpec>;

export type CommandName = keyof typeof COMMANDS;

export const specOf = (command: CommandName): CommandSpec => COMMANDS[command];

export const OVERVIEW = `
Levels:
  A  TypeScript, clean under strict
  B  TypeScript, clean under the project's own options
  C  TypeScript with @ts-nocheck or with errors
  D  JavaScript

Examples:
  ts-ratchet init                   Start, then commit .ts-ratchet.json
  ts-ratchet check --format github  Run in CI
  ts-ratchet convert src/cart.js    Take the first step of the plan
  ts-ratchet status --help          See a command's own options`;
