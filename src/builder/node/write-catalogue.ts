// Writes the sample catalogue, or a generated one of any size, into a folder.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { writeCatalogue } from "../model";
import { generateCatalogue, SAMPLE } from "../sample";
import { fromCaller } from "./read-folder";

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { weapons: { type: "string" }, seed: { type: "string" } },
  });
  const [target] = positionals;
  if (!target || positionals.length > 1)
    throw new Error("Usage: npm run catalogue -- <new folder> [--weapons N] [--seed N]");
  const folder = fromCaller(target);
  if (existsSync(folder) && readdirSync(folder).length > 0)
    throw new Error(`${folder} is not empty. Name a new folder.`);
  const weapons = Number(values.weapons ?? SAMPLE.weapons);
  const files = writeCatalogue(generateCatalogue({ weapons, seed: Number(values.seed ?? SAMPLE.seed) }));
  mkdirSync(path.join(folder, "weapons"), { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(path.join(folder, file), text);
  console.log(`Wrote a catalogue of ${weapons} weapons to ${folder}`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
