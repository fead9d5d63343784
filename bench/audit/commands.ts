// Runs the audit and its peer as their users do, each with one page in the same Chromium.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import type { StoryResult } from "../../src/audit/results/report";
import { scratchFolder } from "../support/pages";
import { ROOT } from "../support/storybook";

const SAMPLE_EVERY_MS = 1000;

export interface Timed {
  seconds: number;
  /** When each line of progress was printed, in seconds from the start. */
  progress: number[];
  /** The most that the command and its browser held at once. */
  megabytes: number;
  stdout: string;
}

export async function runAudit(
  url: string,
  title: string,
  bin = "bin/ttl-workbench.js",
): Promise<Timed & { stories: StoryResult[] }> {
  const report = path.join(scratchFolder(), "report.json");
  const timed = await time([bin, "audit", url, title, "--jobs", "1", "--json", report]);
  return { ...timed, ...(JSON.parse(readFileSync(report, "utf8")) as { stories: StoryResult[] }) };
}

export async function runAxe(url: string, title: string, chromium: string): Promise<Timed & { passed: number }> {
  const command = "bench/node_modules/@chanzuckerberg/axe-storybook-testing/bin/axe-storybook.js";
  const args = [command, "--storybook-url", url, "--pattern", title];
  const timed = await time(args, { PLAYWRIGHT_BROWSERS_PATH: asPlaywrightsOwn(chromium) });
  return { ...timed, passed: Number(/(\d+) passing/.exec(timed.stdout)?.[1]) };
}

/** The peer has no setting for its browser, so this one is linked to where Playwright would have downloaded it. */
function asPlaywrightsOwn(chromium: string): string {
  const folder = scratchFolder();
  const ask = "require('playwright').chromium.launch().catch((error) => console.log(error.message))";
  const env = { ...process.env, PLAYWRIGHT_BROWSERS_PATH: folder };
  const answer = execFileSync(process.execPath, ["-e", ask], { cwd: path.join(ROOT, "bench"), env, encoding: "utf8" });
  const wanted = /doesn't exist at (.+)/.exec(answer)?.[1];
  if (!wanted) throw new Error(`Playwright did not say where it looks for its browser: ${answer}`);
  mkdirSync(path.dirname(wanted), { recursive: true });
  symlinkSync(chromium, wanted);
  return folder;
}

async function time(args: string[], env: Record<string, string> = {}): Promise<Timed> {
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const child = spawn(process.execPath, args, { cwd: ROOT, env: { ...process.env, ...env } });
  const timed: Timed = { seconds: 0, progress: [], megabytes: 0, stdout: "" };
  let stderr = "";
  child.stdout.on("data", (data: Buffer) => (timed.stdout += String(data)));
  child.stderr.on("data", (data: Buffer) => {
    stderr += String(data);
    timed.progress.push(...(String(data).match(/^\[\d+\//gm) ?? []).map(elapsed));
  });
  const sample = (): void => void (timed.megabytes = Math.max(timed.megabytes, megabytesUnder(child.pid)));
  const sampler = setInterval(sample, SAMPLE_EVERY_MS);
  const [code] = (await once(child, "close")) as [number];
  clearInterval(sampler);
  // 1 means findings, which take their time too.
  if (code !== 0 && code !== 1) throw new Error(`${args.join(" ")} exited with ${code}:\n${timed.stdout}${stderr}`);
  return { ...timed, seconds: elapsed() };
}

function megabytesUnder(root: number | undefined): number {
  const processes = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" })
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  const kilobytesOf = ([pid, , own = 0]: number[]): number =>
    processes.filter(([, parent]) => parent === pid).reduce((sum, child) => sum + kilobytesOf(child), own);
  return kilobytesOf(processes.find(([pid]) => pid === root) ?? []) / 1024;
}
