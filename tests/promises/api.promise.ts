import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { LAST_RELEASE, ROOT } from "./release";

const namesIn = (folder: string) => Object.keys(JSON.parse(readFileSync(path.join(folder, "api.json"), "utf8")).api);

// The repository's own chores, types that no entry exports, and its needs of other packages were never promised.
const isPromised = (name: string) => !/^(npm run|unexported|package needs) /.test(name);
// The changelog has the upgrade step.
const renamed = (name: string) =>
  name.replace("@ttl-workbench/cli ", "package ").replace("@ttl-workbench/cli", "ttl-workbench");

// `npm run check:api` holds today's snapshot to the code, but an update of the snapshot would accept a removal.
test("every entry, export, prop, token, command and flag of the release is still there", () => {
  const [released, today] = [namesIn(LAST_RELEASE).filter(isPromised).map(renamed), namesIn(ROOT)];
  expect(released).toContain("ttl-workbench Modal");
  expect(released.filter((name) => !today.includes(name))).toEqual([]);
});
