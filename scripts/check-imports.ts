import { readdirSync, readFileSync } from "node:fs";
import { violationsIn } from "./import-rules";

// Cycles are the linter's job (`import/no-cycle`).
const files = ["src", "cli/src", "ratchet/src"]
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => `${folder}/${file.replaceAll("\\", "/")}`),
  )
  .filter((file) => /\.tsx?$/.test(file) && !/\.(test|config)\.|\/(e2e|fixtures)\/|test-folder/.test(file));
const violations = files.flatMap((file) => violationsIn(file, readFileSync(file, "utf8")));

for (const violation of violations) console.error(violation);
console.log(`Import rules: ${violations.length} violations in ${files.length} files.`);
process.exitCode = violations.length > 0 ? 1 : 0;
