import path from "node:path";
import { scaffold, ScaffoldError, USAGE } from "./scaffold";

const args = process.argv.slice(2);
try {
  if (args.includes("--help") || args.includes("-h")) console.log(USAGE);
  else console.log(await scaffold(path.resolve(import.meta.dirname, "../.."), args));
} catch (error) {
  if (!(error instanceof ScaffoldError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
