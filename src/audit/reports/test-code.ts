import { checkOf } from "../../checks/list";
import type { Query } from "../explore/route";
import { linkTo, routeFor, type Finding, type Report, type Step } from "../results/report";

/** A test that fails for as long as the fault is there. */
export interface Test {
  language: "ts" | "js" | "sh";
  /** Where it goes, or why it is a command. */
  note: string;
  code: string;
}

/** A tap cannot be simulated, but a phone's size can be had. */
const BY_SIZE = ["visible", "reachable", "anchored"];
const CLOSINGS: Record<string, string | undefined> = { escape: "pressEscape", outside: "clickOutside" };
const GESTURES: Record<string, string | undefined> = { click: "click", hover: "hover" };

export function testFor(finding: Finding, report: Report): Test {
  const { story, popup, check } = finding;
  const route = popup.route && routeFor(check.id, popup.route);
  const test =
    route && (report.isPage ? forPlaywright(finding, route, linkTo(report, story)) : forStorybook(finding, route));
  const filter = `'${story.id.replaceAll("'", "'\\''")}'`;
  const code = report.isPage
    ? `npx ttl-workbench audit --page ${filter}`
    : `npx ttl-workbench audit storybook-static --story ${filter}`;
  return test ?? { language: "sh", note: "A test cannot judge this one as the audit does, so audit it again:", code };
}

/** A value as code. JSON leaves two line breaks as they are. */
function literal(value: unknown): string {
  return JSON.stringify(value).replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function forStorybook(finding: Finding, route: readonly Step[]): Test | undefined {
  const { story, popup, check } = finding;
  const isRemoval = check.id === "orphaned" && popup.kind !== "tooltip";
  const lead = route.slice(
    0,
    Math.max(
      route.findIndex(({ kind }) => kind),
      0,
    ),
  );
  const chain = route.slice(lead.length);
  const hasDetour = chain.slice(0, -1).some(({ kind }) => !kind);
  if (!story.source || check.mode || isRemoval || hasDetour) return undefined;
  const { exportName, form, testModule } = story.source;
  const isTyped = /\.tsx?$/.test(story.file ?? "");
  const kit = new Set<string>();
  const fromKit = (name: string): string => (kit.add(name), name);
  const element = (query: Query | undefined): string =>
    query && "selectors" in query
      ? `${selection(query.selectors)}${isTyped ? "!" : ""}`
      : `await page.findBy${byQuery(query)}`;

  const [only] = chain;
  const [opening, closing] = [GESTURES[only?.gesture ?? ""], CLOSINGS[check.id]];
  const isPlain = chain.length === 1 && opening && closing && !check.repeat && !check.isIntermittent;
  const before = lead.map(({ query }) => `await ${fromKit("click")}(${element(query)});`);
  const options = isPlain
    ? []
    : [
        ...subjectOf(chain, fromKit),
        ...(check.with ? [`${checkOf(check.id).with}: {`, ...indented(subjectOf([check.with], fromKit)), "},"] : []),
        `only: [${literal(check.id)}],`,
        "watch: 400,",
      ];
  const body = isPlain
    ? [
        `const trigger = ${element(only?.query)};`,
        `await ${fromKit(opening)}(trigger);`,
        `await ${fromKit("expectOpen")}(trigger);`,
        `await ${fromKit(closing)}();`,
        `await ${fromKit("expectClosed")}(trigger);`,
      ]
    : [`await ${fromKit("dismissalContract")}({`, ...indented(options), "})();"];
  const base = form === "factory" ? `${exportName}.composed` : exportName;
  const played = popup.isAfterPlay ? [`await ${base}.play?.(context);`] : [];
  const steps = [...before, ...body];
  const usesPage = steps.some((line) => line.includes("await page."));
  const context = !popup.isAfterPlay
    ? ""
    : isTyped && form !== "factory"
      ? `context: Parameters<NonNullable<typeof ${base}.play>>[0]`
      : "context";
  const play = [
    `play: async (${context}) => {`,
    ...indented([...played, ...(usesPage ? ["const page = within(document.body);"] : []), ...steps]),
    "},",
  ];
  const name = `${exportName}${[popup.name, check.id].join(" ").replace(/(?:^|[^a-z0-9]+)([a-z0-9]?)/gi, (_, letter: string) => letter.toUpperCase())}`;
  const inherited =
    form === "factory" ? [] : [`...${exportName},`, ...(form === "function" ? [`render: ${exportName},`] : [])];
  const lines = [
    ...(usesPage ? [`import { within } from "${testModule}";`] : []),
    `import { ${[...kit].sort().join(", ")} } from "ttl-workbench/testing";`,
    "",
    `export const ${name} = ${form === "factory" ? `${exportName}.extend(` : ""}{`,
    // The audit would find its original's other faults in it, and call them new.
    ...indented([...inherited, 'tags: ["no-audit"],', ...play]),
    form === "factory" ? "});" : "};",
  ];
  const needsRealInput = checkOf(check.id).needsRealInput || (check.id === "keyboard-open" && popup.kind === "tooltip");
  const note = `Paste it into ${story.file ?? "the story's file"}.${needsRealInput ? " It needs real input, as under Vitest with enableRealInput." : ""}`;
  return { language: isTyped ? "ts" : "js", note, code: lines.join("\n") };
}

/** The contract's options for the last popup of `chain`. */
function subjectOf(chain: readonly Step[], fromKit: (name: string) => string): string[] {
  const { gesture, query, kind = "popover", text = "" } = chain.at(-1) as Step;
  const usual = kind === "tooltip" ? "hover" : kind === "context-menu" ? "right-click" : "click";
  const open = gesture !== usual && codeFor(gesture, text, fromKit);
  return [
    `trigger: ${query ? locatorOf(query) : "null"},`,
    `kind: ${literal(kind)},`,
    ...(open ? [`open: (trigger) => ${open},`] : []),
    ...(chain.length > 1 ? ["parent: {", ...indented(subjectOf(chain.slice(0, -1), fromKit)), "},"] : []),
  ];
}

/** An expression that makes the gesture on `trigger`. */
function codeFor(gesture: Step["gesture"], text: string, fromKit: (name: string) => string): string | undefined {
  const click = (): string => `${fromKit("click")}(trigger)`;
  switch (gesture) {
    case "load":
      return undefined;
    case "click":
      return click();
    case "hover":
      return `${fromKit("hover")}(trigger)`;
    case "right-click":
      return `${fromKit("rightClick")}(trigger)`;
    case "focus":
      return "trigger.focus()";
    case "key":
      return `(trigger.focus(), ${fromKit("press")}(${literal(text)}))`;
    case "arrow":
      return `${click()}.then(() => ${fromKit("press")}("ArrowDown"))`;
    case "type":
      return `${click()}.then(() => ${fromKit("type")}(${literal(text)}))`;
  }
}

function locatorOf(query: Query): string {
  if ("role" in query) return `{ role: ${literal(query.role)}, name: ${literal(query.name)} }`;
  return "text" in query ? `(page) => page.getBy${byQuery(query)}` : `() => ${selection(query.selectors)}`;
}

function selection(selectors: readonly string[]): string {
  return `document.${selectors.map((selector) => `querySelector(${literal(selector)})`).join("?.shadowRoot?.")}`;
}

function byQuery(query: Query | undefined, more = ""): string {
  if (query && "role" in query)
    return `Role(${literal(query.role)}, { name: ${literal(query.name)}${more && `, ${more}`} })`;
  return `Text(${literal(query && "text" in query ? query.text : "")}${more && `, { ${more} }`})`;
}

function forPlaywright(
  { story, popup, check }: Finding,
  route: readonly Step[],
  link: string | undefined,
): Test | undefined {
  if (check.mode === "phone" && !BY_SIZE.includes(check.id)) return undefined;
  const locator = (query: Query): string =>
    "selectors" in query
      ? `page${query.selectors.map((each) => `.locator(${literal(each)})`).join("")}`
      : `page.getBy${byQuery(query, "exact: true")}`;
  const at = route.findIndex(({ kind }) => kind);
  const lead = route.slice(0, at < 0 ? -1 : at);
  const { query } = route[lead.length] ?? {};
  const steps = [
    `await page.goto(${literal(link ?? `/${story.id}`)});`,
    ...lead.flatMap((step) => (step.query ? [`await ${locator(step.query)}.click();`] : [])),
  ];
  // The popup beside it has to be found too.
  const trigger = query && check.id !== "sibling" ? `trigger: ${locator(query)}, ` : "";
  const body = [
    "test.slow();",
    ...(check.mode === "phone" ? ["await page.setViewportSize({ width: 375, height: 667 });"] : []),
    ...(check.mode === "reduced motion" ? ['await page.emulateMedia({ reducedMotion: "reduce" });'] : []),
    "const reset = async () => {",
    ...indented(steps),
    "};",
    "await reset();",
    `await expectSoundPopups(page, { ${trigger}only: [${literal(check.id)}], reset });`,
  ];
  const lines = [
    'import { test } from "@playwright/test";',
    'import { expectSoundPopups } from "ttl-workbench/playwright";',
    "",
    `test(${literal(`${popup.name}: ${check.id}`)}, async ({ page }) => {`,
    ...indented(body),
    "});",
  ];
  return { language: "ts", note: "Paste it into a Playwright test file.", code: lines.join("\n") };
}
