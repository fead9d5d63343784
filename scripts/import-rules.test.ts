import { expect, test } from "vitest";
import { violationsIn } from "./import-rules";

test.each([
  ["src/ttl/a.ts", 'import "react";', 1],
  ["src/ttl/a.ts", "document.title;", 1],
  ["src/dom/a.ts", 'import { TtlStore } from "../ttl";', 0],
  ["src/dom/a.ts", 'export { x } from "../react/x";', 1],
  ["src/components/Menu/a.tsx", 'import type { Ttl } from "../../ttl";', 0],
  ["src/components/Menu/a.tsx", 'import { TtlStore } from "../../ttl";', 1],
  ["src/index.ts", 'export { x } from "./builder/x";', 1],
  ["src/builder/model/a.ts", 'import "../views/x";', 1],
  ["src/builder/views/a.tsx", 'import "ttl-workbench"; import "../model/x";', 0],
  ["src/builder/views/a.tsx", 'await import("../../react/context");', 1],
  ["src/addon/manager/a.tsx", 'import "../messages";', 0],
  ["src/addon/manager.tsx", 'import "./preview/history";', 1],
  ["ratchet/src/a.ts", 'import "../../src/ttl";', 1],
])("%s: %s", (file, text, count) => {
  expect(violationsIn(file, text)).toHaveLength(count);
});
