import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { apiTables } from "../../../scripts/docs/api-tables";

const tables = apiTables();
const field = (table, name) => tables[table].fields.find((each) => each.name === name);
const components = Object.keys(tables).filter((name) => tables[name].kind === "component");

test("a prop has its written type, its default and its comment", () => {
  expect(field("Drawer", "side")).toMatchObject({ default: '"end"', required: false, shared: false });
  expect(field("Drawer", "side").choices).toEqual(expect.arrayContaining(["start", "bottom"]));
  expect(field("Modal", "onOpenChange")).toMatchObject({
    types: ["(open: boolean, details: OpenChangeDetails) => void"],
    description: expect.stringContaining("opens or closes"),
    shared: true,
  });
  expect(field("ConfirmDialog", "closeOnOutside").default).toBe("false");
});

test("a prop that depends on another has each of its forms", () => {
  expect(field("Dropdown", "clearable").types).toEqual(["boolean"]);
  expect(field("ConfirmDialog", "onConfirm").types[0]).toMatch(/^\(\(event.*>\)$/);
  expect(field("Dropdown", "multiple").types).toEqual(["boolean"]);
  expect(field("Dropdown", "value").types).toEqual(["Value | null", "readonly Value[]"]);
});

test("an alias that is not exported is spelt out", () => {
  expect(field("Combobox", "filter").types).toEqual(["false | ((option: Item, query: string) => boolean)"]);
  expect(field("Dropdown", "classNames").types[0]).toMatch(/^ClassNames<"chip" \| "clear" /);
});

test("of React's own props only the ref and the children are listed, as the component types them", () => {
  expect(field("Modal", "ref").types).toEqual(["Ref<TtlHandle>"]);
  expect(field("Modal", "children").types).toEqual(["ReactNode"]);
  expect(field("PopupClose", "children")).toMatchObject({ types: ["ReactElement"], required: true });
  expect(field("Dropdown", "children")).toBeUndefined();
  expect(field("Modal", "onClick")).toBeUndefined();
});

test("every placement has a default", () => {
  const placed = components.filter((name) => field(name, "placement"));
  expect(Object.fromEntries(placed.map((name) => [name, field(name, "placement").default]))).toMatchObject({
    ...Object.fromEntries(placed.map((name) => [name, expect.any(String)])),
    Popover: '"bottom"',
    Tooltip: '"top"',
    Combobox: '"bottom-start"',
  });
});

test("every component of the package has its table on a docs page", () => {
  const pages = readdirSync("stories", { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".mdx"));
  const blocks = pages.flatMap((page) => readFileSync(`stories/${page}`, "utf8").match(/<Props\b[^>]*>/g) ?? []).join();
  // The views have a page each by themselves.
  const views = readFileSync("src/builder/views/index.ts", "utf8");
  expect(components.filter((name) => !blocks.includes(`"${name}"`) && !views.includes(`{ ${name},`))).toEqual([]);
});
