#!/usr/bin/env node
try {
  const { main } = await import("../dist/command/main.js");
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  // Node's own exit code for a crash is 1, which would read as "a fault was found".
  console.error("ttl-workbench could not start:", error);
  process.exitCode = 2;
}
