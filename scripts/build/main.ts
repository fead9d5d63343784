// Builds the package into dist/. npm runs this as `prepare`, also when it installs from a git URL.
import path from "node:path";
import { buildPackage } from "./package";

await buildPackage(path.resolve(import.meta.dirname, "../../dist"));
