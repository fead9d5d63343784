import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { modulePath } from "./generate";
import { median } from "../support/figures";

export interface WatchTimes {
  /** An edit inside a function. */
  body: number;
  /** An edit to what the file exports, which its importers have to be checked for. */
  exported: number;
}

const EDITS = 5;

/** Seconds from saving a file to the verdict, as a median over files from all parts of the project. */
export async function measureWatch(folder: string, ratchet: string, files: number): Promise<WatchTimes> {
  const child = spawn(process.execPath, [ratchet, "check", "--watch"], {
    cwd: folder,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();

  async function verdict(expected: string): Promise<void> {
    let output = "";
    while (!output.includes("Watching for changes")) {
      const line = await lines.next();
      if (line.done) throw new Error(`Watch mode ended early:\n${output}`);
      output += `${line.value}\n`;
    }
    if (!output.includes(expected)) throw new Error(`Watch mode did not say "${expected}":\n${output}`);
  }

  async function time(edit: (text: string) => string): Promise<number> {
    const seconds: number[] = [];
    for (let round = 0; round < EDITS; round++) {
      const file = path.join(folder, modulePath(Math.floor(((round + 0.5) * files) / EDITS) + 11 * round));
      const original = readFileSync(file, "utf8");
      const started = performance.now();
      writeFileSync(file, edit(original));
      await verdict("New debt: 1 error");
      seconds.push((performance.now() - started) / 1000);
      writeFileSync(file, original);
      await verdict("No new debt");
    }
    return median(seconds);
  }

  try {
    await verdict("No new debt");
    return {
      body: await time((text) => text.replace("this.items.set(item.id", "this.items.set(item.name")),
      exported: await time((text) => `${text}export const added: number = "text";\n`),
    };
  } finally {
    child.kill();
  }
}
