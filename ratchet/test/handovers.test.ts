import { describe, expect, test } from "vitest";
import { baselined, MARKER } from "./project";

// Renames in which the old name stays in use.

const checkout = (name: string) => `export function ${name}(cart: { total: number }) {
  const shipping = cart.total > 50 ? 0 : 5;
  return cart.total + shipping - cart.discount;
}
`;
const greet = (name: string) => `export function ${name}(visitor: string) {
  return salutation + visitor.trim().toUpperCase() + punctuation;
}
`;
const files = {
  "shop.ts": MARKER + checkout("checkout"),
  "greeting.ts": greet("greet"),
  "main.ts": 'import "./shop";',
};
const both = { "shop.ts": checkout("checkout") + greet("greet") };

async function debtAfter(before: Record<string, string>, change: Record<string, string | null>) {
  const project = (await baselined(before)).write(change);
  await project.exits(0, "check");
  await project.exits(0, "tighten");
  await project.exits(0, "check --exact");
  return project.debt();
}

describe("a file keeps its debt", () => {
  test("when it leaves a re-export behind", async () => {
    const change = { "shop.ts": 'export * from "./shop/till";', "shop/till.ts": files["shop.ts"] };
    expect(await debtAfter(files, change)).toEqual([
      "greeting.ts error .greet 2304 2",
      "shop.ts import shop/till.ts",
      "shop/till.ts marker",
      "shop/till.ts error .checkout 2339 1",
    ]);
  });

  test("when it swaps names with another", async () => {
    const change = {
      "shop.ts": files["greeting.ts"],
      "greeting.ts": files["shop.ts"],
      "main.ts": 'import "./greeting";',
    };
    expect(await debtAfter(files, change)).toEqual([
      "greeting.ts marker",
      "greeting.ts error .checkout 2339 1",
      "main.ts import greeting.ts",
      "shop.ts error .greet 2304 2",
    ]);
  });

  test("when it is moved over another, whose debt goes", async () => {
    const change = { "greeting.ts": files["shop.ts"], "shop.ts": null, "main.ts": "export {};" };
    expect(await debtAfter(files, change)).toEqual(["greeting.ts marker", "greeting.ts error .checkout 2339 1"]);
  });
});

describe("a function keeps its debt", () => {
  test("when a wrapper takes its name", async () => {
    const wrapper = "export const checkout = (cart: { total: number }) => legacyCheckout(cart);";
    expect(await debtAfter(both, { "shop.ts": checkout("legacyCheckout") + greet("greet") + wrapper })).toEqual([
      "shop.ts error .greet 2304 2",
      "shop.ts error .legacyCheckout 2339 1",
    ]);
  });

  test("when it takes the name that another has given up", async () => {
    expect(await debtAfter(both, { "shop.ts": checkout("greet") + greet("welcome") })).toEqual([
      "shop.ts error .greet 2339 1",
      "shop.ts error .welcome 2304 2",
    ]);
  });
});

test.each([
  [
    "a file is emptied, and its code turns up in one that it does not import",
    files,
    { "greeting.ts": "export {};", "hello.ts": greet("greet") },
  ],
  [
    "a file imports a copy of itself",
    files,
    { "greeting.ts": `import "./hello";\n${greet("greet")}`, "hello.ts": greet("greet") },
  ],
  [
    "a file that leaves a re-export gains an error",
    files,
    { "greeting.ts": 'export * from "./hello";', "hello.ts": `${greet("greet")}oneMore;` },
  ],
  [
    "a function is emptied, and its code turns up in one that it does not call",
    both,
    { "shop.ts": `${both["shop.ts"].replace("greet", "hello")}export function greet() {}` },
  ],
  [
    "a function calls other code with the same error",
    both,
    {
      "shop.ts": `${checkout("checkout")}export const greet = () => tally();\nconst tally = () => rows.length * weight;`,
    },
  ],
])("the debt is new if %s", async (_, before, change) => {
  expect(await (await baselined(before)).write(change).exits(1, "check")).toContain("New debt");
});
