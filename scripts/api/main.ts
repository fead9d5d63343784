// Compares the public API with its snapshot in api.json.
import path from "node:path";
import { ENTRIES } from "../build/entries";
import { compilerOptions } from "../compiler-options";
import { describeCli, describePackage, describeRatchet } from "./describe-commands";
import { describeTypes } from "./describe-types";
import { checkSnapshot } from "./snapshot";

const ROOT = path.resolve(import.meta.dirname, "../..");
const args = process.argv.slice(2);

if (args.some((each) => each !== "--update")) {
  console.error("Usage: npm run check:api [-- --update]");
  process.exitCode = 2;
} else {
  const entries = Object.entries(ENTRIES).map(([name, file]) => [name, path.join(ROOT, "src", file)] as const);
  const types = describeTypes(Object.fromEntries(entries), { ...compilerOptions(), types: [] });
  const api = { ...types, ...describePackage(), ...describeCli(), ...describeRatchet() };
  const { code, message } = checkSnapshot(path.relative(".", path.join(ROOT, "api.json")), api, args.length > 0);
  (code === 0 ? console.log : console.error)(message);
  process.exitCode = code;
}
