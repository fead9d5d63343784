import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdirSync, openSync } from "node:fs";
import path from "node:path";
import { Worker } from "node:worker_threads";

export interface Plan {
  /** Shell commands by name. */
  commands: Record<string, string>;
  runs: number;
  /** How many threads spin meanwhile. */
  threads: number;
  /** The folder for each run's output. */
  logs: string;
}

async function passes(command: string, log: string): Promise<boolean> {
  const output = openSync(log, "w");
  const child = spawn(command, { shell: true, stdio: ["ignore", output, output] });
  const [status] = (await once(child, "exit")) as [number | null];
  closeSync(output);
  return status === 0;
}

/** Goes on after a failure, so that one long run shows every flake. */
export async function repeatUnderLoad(
  { commands, runs, threads, logs }: Plan,
  say: (line: string) => void,
): Promise<Record<"passed" | "failed", number>> {
  mkdirSync(logs, { recursive: true });
  const tally = { passed: 0, failed: 0 };
  // Threads, so that the load cannot outlive this process.
  const load = Array.from({ length: threads }, () => new Worker("for (;;);", { eval: true }));
  try {
    for (let run = 1; run <= runs; run++) {
      for (const [name, command] of Object.entries(commands)) {
        const log = path.join(logs, `${name.replace(/\W/g, "-")}-${run}.log`);
        const started = performance.now();
        const result = (await passes(command, log)) ? "passed" : "failed";
        tally[result]++;
        const seconds = Math.round((performance.now() - started) / 1000);
        say(`Run ${run} of ${runs}: ${name} ${result} in ${seconds} s${result === "failed" ? `. See ${log}` : ""}`);
      }
    }
  } finally {
    await Promise.all(load.map((thread) => thread.terminate()));
  }
  return tally;
}
