import { inWebpackWithFactories } from "./factories";
import { inNext } from "./next";
import { onNodeLts } from "./node-lts";
import { checkPackage } from "./package";
import { fromGit, fromTarball } from "./popups";
import { inLegacyProject } from "./ratchet";
import { inStorybook, inVueStorybook } from "./storybook";
import { REACT_18, REACT_19, STORYBOOK_8, STORYBOOK_9, STORYBOOK_10, STORYBOOK_11 } from "./versions";
import type { Project } from "./workshop";

export interface Case {
  name: string;
  about: string;
  /** Runs only when named in full. */
  onRequest?: boolean;
  run: (project: Project) => Promise<void>;
}

/** The slowest come first, so that the rest fill in beside them. */
export const CASES: Case[] = [
  {
    name: "storybook-8",
    about: "the panel, the kit, the audit and the filmstrips in Storybook 8.6, on React 18",
    run: inStorybook("storybook-8", { ...REACT_18, ...STORYBOOK_8 }),
  },
  {
    name: "storybook-10",
    about: "the same in Storybook 10, on React 19",
    run: inStorybook("storybook-10", { ...REACT_19, ...STORYBOOK_10 }),
  },
  {
    name: "storybook-9",
    about: "the same in Storybook 9; only when named, as the vue case covers that version",
    onRequest: true,
    run: inStorybook("storybook-9", { ...REACT_19, ...STORYBOOK_9 }),
  },
  {
    name: "storybook-11",
    about: "the same in Storybook 11; only when named, as it needs Node 22.12",
    onRequest: true,
    run: inStorybook("storybook-10", { ...REACT_19, ...STORYBOOK_11 }),
  },
  {
    name: "vue",
    about: "the panel, the kit and the filmstrips in Storybook 9, on Vue and with no React",
    run: inVueStorybook,
  },
  {
    name: "webpack-factories",
    about: "the panel, the kit, the testing widget and the types in Storybook 10, on webpack and with CSF factories",
    run: inWebpackWithFactories,
  },
  { name: "next", about: "the popups in Server Components, in Next.js installed with pnpm", run: inNext },
  { name: "git", about: "the README's audit from a git URL, then the popups on React 19 and 18", run: fromGit },
  {
    name: "react-18",
    about: "the popups from the tarball: types, server, bundles, browser",
    run: fromTarball(REACT_18),
  },
  { name: "react-19", about: "the same on React 19", run: fromTarball(REACT_19) },
  { name: "ratchet", about: "the packed ratchet in a project on TypeScript 5 and React 17", run: inLegacyProject },
  { name: "node-lts", about: "both packages on the current Node LTS, which micromamba installs", run: onNodeLts },
  { name: "package", about: "the tarball's contents, publint and Are the Types Wrong", run: checkPackage },
];

/** The cases to run, or what is wrong with the filters. */
export function selectCases(cases: Case[], filters: string[]): Case[] | string {
  if (filters.length === 0) return cases.filter(({ onRequest }) => !onRequest);
  const matches = ({ name, onRequest }: Case, filter: string): boolean =>
    onRequest ? name === filter : name.includes(filter);
  const unknown = filters.find((filter) => !cases.some((each) => matches(each, filter)));
  if (unknown !== undefined) return `No case matches "${unknown}".`;
  return cases.filter((each) => filters.some((filter) => matches(each, filter)));
}

export function usage(): string {
  const rows = CASES.map(({ name, about }) => `  ${name.padEnd(19)}${about}`);
  return ["Usage: npm run test:install -- [part of a case's name…]", "", ...rows].join("\n");
}
