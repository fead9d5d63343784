import path from "node:path";
import { expect, test } from "vitest";
import { rootFor } from "./target";

test.each([
  ["C:\\app\\pages\\cart.html", { root: "C:\\app", parts: ["pages", "cart.html"] }],
  ["C:\\other\\cart.html", { root: "C:\\other", parts: ["cart.html"] }],
  ["D:\\pages\\cart.html", { root: "D:\\pages", parts: ["cart.html"] }],
])("on Windows, in C:\\app, %s is served from %j", (file, served) => {
  expect(rootFor(file, true, path.win32, "C:\\app")).toEqual(served);
});
