// Builds the package into dist/. npm runs this as `prepare`, also when it installs from a git URL.
import path from "node:path";
import { buildCommand, buildPackage } from "./package";

await (process.argv.includes("--command") ? buildCommand : buildPackage)(
  path.resolve(import.meta.dirname, "../../dist"),
);
