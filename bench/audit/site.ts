import { writeFileSync } from "node:fs";
import path from "node:path";
import { CONTENDERS, type Contender } from "../libraries";
import type { Case } from "../scoreboard/cases";
import { scratchFolder } from "../support/pages";
import { buildStorybook } from "../support/storybook";

export const LIBRARIES: readonly Contender[] = CONTENDERS.slice(0, 2);
export const POPUPS: readonly Case[] = ["Modal", "Popover", "Menu", "Dropdown", "Tooltip"];
export const PLAIN = ["Text", "Button", "Form"] as const;
/** How many stories there are of each plain sort, and in the smaller of the two mixed sets. */
export const STORIES_IN_A_SET = 40;

const source = (file: string): string => JSON.stringify(path.join(import.meta.dirname, "storybook", file));
const repeated = (count: number, render: (at: number) => string): [string, string][] =>
  Array.from({ length: count }, (_, at) => [`S${at}`, render(at)]);

/** Builds a Storybook with a set of stories under each title. */
export function buildSite(): string {
  const folder = scratchFolder();
  const write = (title: string, stories: [name: string, render: string][], library?: Contender): void => {
    const lines = [
      `import * as plain from ${source("plain.tsx")};`,
      library ? `import { popupOf } from ${source("popup.tsx")};` : "",
      library ? `import * as library from ${JSON.stringify(library.file)};` : "",
      `export default { title: "${title}" };`,
      ...stories.map(([name, render]) => `export const ${name} = { render: ${render} };`),
    ];
    writeFileSync(path.join(folder, `${title}.stories.js`), lines.join("\n"));
  };

  for (const library of LIBRARIES) {
    const popups = POPUPS.map((name): [string, string] => [name, `popupOf(library, "${name}")`]);
    // The first story pays for starting the browser.
    write(titleOf(library), [["Start", "plain.Text"], ...popups], library);
  }
  for (const sort of PLAIN) {
    write(
      `plain-${sort}`,
      repeated(STORIES_IN_A_SET, () => `plain.${sort}`),
    );
  }
  const mixed = (at: number): string => (at % 10 === 9 ? 'popupOf(library, "Menu")' : `plain.${PLAIN[at % 3]}`);
  write("mixed-few", repeated(STORIES_IN_A_SET, mixed), LIBRARIES[0]);
  write("mixed-many", repeated(STORIES_IN_A_SET * 10, mixed), LIBRARIES[0]);
  return buildStorybook("bench/audit/storybook/config", { BENCH_STORIES: folder });
}

export function titleOf({ name }: Contender): string {
  return `popups-${name.toLowerCase()}`;
}
