import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createServer } from "vite";
import { afterAll, expect, test } from "vitest";
import { writeCatalogue } from "../model";
import { generateCatalogue } from "../sample";
import { cataloguePlugin } from "./catalogue-plugin";

const root = mkdtempSync(path.join(tmpdir(), "catalogue-"));
afterAll(() => rmSync(root, { recursive: true }));

async function serve(setting) {
  const server = await createServer({
    root,
    configFile: false,
    plugins: [cataloguePlugin(setting)],
    server: { middlewareMode: true, ws: false, watch: null },
  });
  try {
    return (await server.ssrLoadModule("virtual:catalogue")).default;
  } finally {
    await server.close();
  }
}

test("it serves the folder's files, nothing without a folder, and refuses to start on a bad one", async () => {
  const files = writeCatalogue(generateCatalogue({ seed: 2, weapons: 14 }));
  mkdirSync(path.join(root, "weapons"));
  for (const [file, text] of Object.entries(files)) writeFileSync(path.join(root, file), text);
  expect(await serve(root)).toEqual(files);
  expect(await serve("")).toBeNull();
  writeFileSync(path.join(root, "skills.json"), "[{}]");
  await expect(serve(root)).rejects.toThrow(/CATALOGUE=.* cannot be used:\nskills.json, entry 1, field id: is missing/);
});
