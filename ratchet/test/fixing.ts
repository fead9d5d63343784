import { transformSync } from "esbuild";
import { expect } from "vitest";
import { MARKER, TestProject, tsconfig } from "./project";

export const STRICT: object = { strict: true, skipLibCheck: true };
const REACT = tsconfig({ ...STRICT, lib: ["es2020", "dom"], jsx: "react", noImplicitOverride: true });

export function marked(files: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, MARKER + text.trimStart()]));
}

function javaScriptOf(project: TestProject): Record<string, string> {
  const sources = Object.keys(project.snapshot()).filter((name) => /\.tsx?$/.test(name));
  const options = { loader: "tsx", target: "esnext", minifyWhitespace: true, legalComments: "none" } as const;
  return Object.fromEntries(sources.map((name) => [name, transformSync(project.read(name), options).code]));
}

/** Runs `fix`, and holds it to what it promises of every run. */
export async function fixed(project: TestProject, command = "fix"): Promise<string> {
  const count = (pattern: RegExp): number =>
    Object.entries(project.snapshot()).flatMap(([name, text]) =>
      /\.tsx?$/.test(name) ? (text.match(pattern) ?? []) : [],
    ).length;
  const forbidden = /\bany\b| as |@ts-(?:ignore|expect-error)|[\w)]!\./g;
  const [javaScript, escapes] = [javaScriptOf(project), count(forbidden)];
  const output = await project.exits(0, command);
  expect(javaScriptOf(project)).toEqual(javaScript);
  expect(count(forbidden)).toBeLessThanOrEqual(escapes);
  const after = project.snapshot();
  expect(await project.exits(0, command)).toContain("Nothing to change");
  expect(project.snapshot()).toEqual(after);
  return output;
}

export function react(files: Record<string, string | object>): TestProject {
  return new TestProject({ "tsconfig.json": REACT, ...files }).link("@types/react", "csstype");
}
