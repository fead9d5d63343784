import { expect, test } from "vitest";
import { migrationOf, type ComponentClues } from "./migration";

const file = (path: string) => ({ path, level: "B", nocheck: false, errors: 0, targetErrors: 2 });
const PATHS = [
  "src/Modal/index.ts",
  "src/Modal/Modal.tsx",
  "src/Modal/Modal.test.tsx",
  "src/Cart/index.jsx",
  "src/date-picker.js",
  "src/shop/Row.tsx",
  "src/admin/Row.tsx",
];
const REPORT = { files: PATHS.map(file) };

test.each<[string, Partial<ComponentClues>]>([
  ["src/Modal/Modal.tsx", { component: function Modal() {} }],
  ["src/Modal/Modal.tsx", { component: { type: { render: function Modal() {} } } }],
  ["src/Modal/Modal.tsx", { component: { name: "e", __docgenInfo: { displayName: "Modal" } } }],
  ["src/Cart/index.jsx", { title: "Shop/Cart" }],
  ["src/date-picker.js", { title: "Fields/Date picker" }],
  ["src/admin/Row.tsx", { fileName: "./src/admin/Row.stories.tsx" }],
  ["src/shop/Row.tsx", { title: "Modal", componentPath: ".\\src\\shop\\Row.tsx" }],
])("finds %s from %o", (path, clues) => {
  expect(migrationOf(REPORT, { title: "Other", ...clues })).toEqual({ file: file(path) });
});

test("reads the report as text, as Windows saves it", () => {
  const text = `\ufeff${JSON.stringify(REPORT, null, 2).replaceAll("\n", "\r\n")}\r\n`;
  expect(migrationOf(text, { title: "Cart" })).toEqual({ file: file("src/Cart/index.jsx") });
});

test("says nothing without a report or a component, and notes a component that is not listed", () => {
  expect(migrationOf(undefined, { title: "Modal" })).toBeNull();
  expect(migrationOf(REPORT, { title: "Welcome" })).toBeNull();
  expect(migrationOf(REPORT, { title: "Chart", component: () => null })).toEqual({ file: null });
});

test.each<[string, unknown, Partial<ComponentClues>?]>([
  ["text, but not JSON", "reports/status.json"],
  ["no list of files", { files: {} }],
  ["no list of files", { files: [null] }],
  ["has version 2", { ...REPORT, version: 2 }],
  ['the level "E"', { files: [{ ...file("Modal.tsx"), level: "E" }] }],
  ["no numbers", { files: [{ path: "Modal.tsx", level: "A" }] }],
  ["could be src/shop/Row.tsx or src/admin/Row.tsx", REPORT, { title: "Row" }],
  ["does not list", REPORT, { componentPath: "src/Gone.tsx" }],
])("names the problem: %s", (words, report, clues) => {
  expect(migrationOf(report, { title: "Modal", ...clues })).toEqual({ problem: expect.stringContaining(words) });
});
