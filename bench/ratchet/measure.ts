import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";

export interface Measurement {
  seconds: number;
  /** Only on Linux. */
  cpuSeconds: number;
  /** The peaks of the process and its children, added up. */
  megabytes: number;
  exitCode: number | null;
  output: string;
}

interface Usage {
  pid: number;
  kilobytes: number;
  ticks: number;
}

const TICKS_PER_SECOND = 100;
const SAMPLE_MS = process.platform === "linux" ? 20 : 200;

function linuxUsage(pid: number): Usage[] {
  try {
    const read = (name: string): string => readFileSync(`/proc/${pid}/${name}`, "utf8");
    const [user, system] = read("stat").replace(/.*\) /, "").split(" ").slice(11, 13);
    const own = {
      pid,
      kilobytes: Number(/VmHWM:\s+(\d+)/.exec(read("status"))?.[1] ?? 0),
      ticks: Number(user) + Number(system),
    };
    return [own, ...(read(`task/${pid}/children`).match(/\d+/g) ?? []).map(Number).flatMap(linuxUsage)];
  } catch {
    return []; // It ended between two samples.
  }
}

function psUsage(root: number): Usage[] {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" }).trim().split("\n");
  return rows
    .map((row) => row.trim().split(/\s+/).map(Number))
    .filter(([pid, parent]) => pid === root || parent === root)
    .map(([pid = 0, , kilobytes = 0]) => ({ pid, kilobytes, ticks: NaN }));
}

export async function measure(cwd: string, command: string, args: string[]): Promise<Measurement> {
  const started = performance.now();
  const child = spawn(command, args, { cwd, env: { ...process.env, NO_COLOR: "1" } });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk: Buffer) => (output += chunk.toString()));
  const seen = new Map<number, Usage>();
  const sampler = setInterval(() => {
    for (const usage of (process.platform === "linux" ? linuxUsage : psUsage)(child.pid ?? 0)) {
      seen.set(usage.pid, { ...usage, kilobytes: Math.max(usage.kilobytes, seen.get(usage.pid)?.kilobytes ?? 0) });
    }
  }, SAMPLE_MS);
  await once(child, "close");
  clearInterval(sampler);
  const total = (key: "kilobytes" | "ticks"): number => [...seen.values()].reduce((sum, usage) => sum + usage[key], 0);
  return {
    seconds: (performance.now() - started) / 1000,
    cpuSeconds: total("ticks") / TICKS_PER_SECOND,
    megabytes: total("kilobytes") / 1024,
    exitCode: child.exitCode,
    output,
  };
}
