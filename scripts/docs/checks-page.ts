import type { Check } from "../../src/checks/check";
import { ALL_BUT_TOOLTIPS, KINDS, LIGHT, LISTS, MODALS, type Kind } from "../../src/checks/kinds";
import { CHECKS } from "../../src/checks/list";
import { markdownTable } from "./markdown";

const INTRODUCTION = `# The checks

[The audit](audit.md) runs them all. [The dismissal contract](testing.md#the-dismissal-contract) by default runs \`opens\` and
those that test one of [the eight rules](protocol.md). This page is generated from \`src/checks/all\`.

A **fault** is what a team would file as a bug, whatever its library. **Advice** fails nothing unless you ask, because good
libraries differ on it. "Lists" are menus, dropdowns and comboboxes, and "light" popups are those and popovers. A check
marked * needs real input. One marked † is repeated at phone width, and one marked ‡ under reduced motion.`;

/** The widest first. */
const GROUPS: [name: string, kinds: readonly Kind[]][] = [
  ["all", KINDS],
  ["all but tooltips", ALL_BUT_TOOLTIPS],
  ["light", LIGHT],
  ["lists", LISTS],
  ["modals", MODALS],
];

export function checksPage(): string {
  const table = (checks: readonly Check[]): string =>
    markdownTable(["Check", "What it finds", "For", "Rule"], checks.map(rowOf));
  const faults = CHECKS.filter(({ faultOf }) => faultOf.length > 0);
  const advice = CHECKS.filter((check) => !faults.includes(check));
  const body = ["## Faults", table(faults), "## Advice", table(advice)];
  return `${[INTRODUCTION, "<!-- prettier-ignore-start -->", ...body, "<!-- prettier-ignore-end -->"].join("\n\n")}\n`;
}

function rowOf({ id, guidance, kinds, faultOf, rule, needsRealInput, modes = [] }: Check): string[] {
  const marks = [needsRealInput && "\\*", modes.includes("phone") && "†", modes.includes("reduced motion") && "‡"];
  const others = kinds.filter((kind) => !faultOf.includes(kind));
  const isMixed = faultOf.length > 0 && others.length > 0;
  return [
    `\`${id}\` ${marks.filter(Boolean).join("")}`.trim(),
    guidance.problem,
    isMixed ? `${nameKinds(faultOf)}; advice for ${nameKinds(others)}` : nameKinds(kinds),
    String(rule ?? ""),
  ];
}

function nameKinds(kinds: readonly Kind[]): string {
  const [name, group] = GROUPS.find(([, each]) => each.every((kind) => kinds.includes(kind))) ?? [];
  if (!group) return kinds.join(", ");
  return [name, nameKinds(kinds.filter((kind) => !group.includes(kind)))].filter(Boolean).join(", ");
}
