#!/usr/bin/env node
import { existsSync } from "node:fs";

try {
  // Only a checkout has the build script. Building here spares every install a `prepare` step.
  const script = new URL("../scripts/build.js", import.meta.url);
  if (existsSync(script)) await (await import(script.href)).buildIfStale();
  const { main } = await import("../dist/main.js");
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  // Node's own exit code for a crash is 1, which would read as "something changed".
  console.error("ttl-workbench could not start:", error);
  process.exitCode = 2;
}
