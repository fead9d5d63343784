// Plain JavaScript with no dependencies, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

const folder = path.resolve(import.meta.dirname, "..", process.argv[2] ?? ".");
const read = (...parts) => JSON.parse(readFileSync(path.join(folder, ...parts), "utf8"));

function isInstalled([location, { version, optional, link }]) {
  if (optional || !location.includes("node_modules")) return true;
  if (!existsSync(path.join(folder, location, "package.json"))) return false;
  return link || read(location, "package.json").version === version;
}

if (!Object.entries(read("package-lock.json").packages).every(isInstalled)) {
  console.error("Some packages are missing or out of date, so they are being installed: npm install");
  const { status } = spawnSync("npm install --include=dev", { cwd: folder, shell: true, stdio: ["ignore", 2, 2] });
  process.exit(status ?? 1);
}
