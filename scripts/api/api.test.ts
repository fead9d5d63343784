import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { compareApis } from "./compare";
import { describeCli, describeRatchet } from "./describe-commands";
import { describeTypes } from "./describe-types";
import { checkSnapshot } from "./snapshot";

const folder = mkdtempSync(path.join(tmpdir(), "api-"));
afterAll(() => rmSync(folder, { recursive: true }));

const SOURCE = `
  interface Base { open?: boolean }
  interface Step { rule: 1 | 2; secret: string }
  const SPEEDS = { slow: 1, fast: 2 };
  export type Speed = keyof typeof SPEEDS;
  type Side = "start" | "end";
  export interface BoxProps extends Base {
    /** @default "start" */
    side?: Side;
    title: string;
    render?: () => string;
  }
  export interface Result { rule: Step["rule"]; name: string }
  export class Box { private hidden = 0; shown = 0 }
  export function show(name: string, times = 1): Result { throw name + times; }
`;

function apiOf(source) {
  const file = path.join(folder, "index.ts");
  writeFileSync(file, source);
  return describeTypes({ lib: file }, { strict: true, noLib: true, types: [] });
}

test.each([
  ["a new export", "export class", "export const more = 1; export class", "addition"],
  [
    "a new interface with a required prop",
    "export class",
    "export interface NewProps { a: 1 } export class",
    "addition",
  ],
  ["a new optional prop", "title: string;", "title: string; size?: number;", "addition"],
  ["a prop that becomes optional", "title:", "title?:", "addition"],
  ["a prop that accepts more", "title: string", "title: string | null", "addition"],
  ["one more choice", '"end";', '"end" | "top";', "addition"],
  ["a new field of a result", "name: string }", "name: string; more: number }", "addition"],
  ["a lost export", "export function", "function", "break"],
  ["a new required prop", "title: string;", "title: string; size: number;", "break"],
  ["a prop that becomes required", "side?:", "side:", "break"],
  ["a lost inherited prop", "open?: boolean", "", "break"],
  ["a choice lost from an unexported type", ' | "end"', "", "break"],
  ["another default", '@default "start"', '@default "end"', "break"],
  ["a result that may be null", "name: string }", "name: string | null }", "break"],
  ["a result that may be missing", "name: string }", "name?: string }", "break"],
  ["a function that returns more", "): Result {", "): Result | 'none' {", "break"],
  ["a parameter that becomes required", "times = 1", "times: number", "break"],
  ["a change behind a look-up", "1 | 2", "1 | 3", "break"],
  ["a key lost from a table", ", fast: 2", "", "break"],
  ["a private member", "hidden", "renamed", "nothing"],
  ["a part of a type that is not looked up", "secret: string", "secret: number", "nothing"],
  ["layout and comments", '"start" | "end"', '\n | "start" // Left\n | "end"', "nothing"],
])("%s: %j to %j is %s", (_title, from, to, expected) => {
  expect(SOURCE).toContain(from);
  const changes = compareApis(apiOf(SOURCE), apiOf(SOURCE.replace(from, to)));
  expect(changes.length === 0 ? "nothing" : changes.some(({ breaks }) => breaks) ? "break" : "addition").toBe(expected);
});

test("commands and their flags are in it", () => {
  expect(describeRatchet()).toMatchObject({
    "ts-ratchet check --exact": "flag",
    "ts-ratchet check -w": "short for --watch",
  });
  expect(describeCli()).toMatchObject({
    "npx ttl-workbench audit --page": "flag",
    "npx ttl-workbench merge --html": "flag VALUE",
  });
});

describe("the snapshot", () => {
  const file = path.join(folder, "api.json");
  const api = { a: "flag", b: "flag" };

  test("fails on any difference, listing additions and breaks apart, until it is updated", () => {
    expect(checkSnapshot(file, api, false)).toMatchObject({ code: 2, message: expect.stringContaining("is missing") });
    checkSnapshot(file, { a: "flag", c: "flag" }, true);
    const { code, message } = checkSnapshot(file, api, false);
    expect(code).toBe(1);
    expect(message).toContain("Additions (1):\n  b: new, flag\n\nBreaks (1):\n  c: removed");
    expect([checkSnapshot(file, api, true).code, checkSnapshot(file, api, false).code]).toEqual([0, 0]);
  });

  test.each(["utf8", "utf16le"] as const)("reads %s with a byte-order mark and CRLF", (encoding) => {
    writeFileSync(file, `\uFEFF${JSON.stringify({ version: 1, api }, null, 2).replaceAll("\n", "\r\n")}`, encoding);
    expect(checkSnapshot(file, api, false).code).toBe(0);
  });

  test.each([
    ['{ "version": 2 }', "has version 2"],
    ["<<<<<<< HEAD", "cannot be read"],
    ["null", "is not a snapshot"],
  ])("%s is refused, and left untouched", (text, message) => {
    writeFileSync(file, text);
    expect(checkSnapshot(file, api, true)).toMatchObject({ code: 2, message: expect.stringContaining(message) });
    expect(readFileSync(file, "utf8")).toBe(text);
  });
});
