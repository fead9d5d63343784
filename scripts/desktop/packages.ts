import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";

const isOnPath = (command: string): boolean =>
  (process.env.PATH ?? "").split(path.delimiter).some((folder) => existsSync(path.join(folder, command)));

/** Installs Debian's package for each command that is missing, saying so, or fails with the command to run. */
export function ensureCommands(packageOf: Record<string, string>): void {
  const missing = (): string[] => Object.entries(packageOf).flatMap(([name, from]) => (isOnPath(name) ? [] : [from]));
  if (missing().length === 0) return;
  if (process.platform !== "linux") throw new Error(`This runs on Linux only. It needs ${missing().join(", ")}.`);

  const apt = `apt-get update && apt-get install -y --no-install-recommends ${missing().join(" ")}`;
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    console.error(`Some programs were not found, so they are being installed: ${apt}`);
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    spawnSync(apt, { shell: true, stdio: ["ignore", 2, 2], env });
  }
  if (missing().length > 0) throw new Error(`Some programs were not found. Run \`sudo sh -c '${apt}'\`.`);
}
