// Repeats npm scripts beside busy threads, to bring out flaky tests. Exits with 1 if any run fails, 2 on bad usage.
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import manifest from "../../package.json";
import { repeatUnderLoad, type Plan } from "./repeat";

const USAGE = "Usage: npm run test:load -- [script…] [--runs 10] [--threads N]";

function readPlan(): Plan {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: "string", default: "10" },
      threads: { type: "string", default: String(availableParallelism()) },
    },
  });
  const count = (flag: "runs" | "threads"): number => {
    if (!/^[1-9]\d*$/.test(values[flag]))
      throw new Error(`--${flag} takes a whole number above 0, not "${values[flag]}".`);
    return Number(values[flag]);
  };
  const scripts = positionals.length > 0 ? positionals : ["test"];
  const unknown = scripts.find((name) => !Object.hasOwn(manifest.scripts, name));
  if (unknown !== undefined) throw new Error(`package.json has no script "${unknown}".`);
  const commands = Object.fromEntries(scripts.map((name) => [name, `npm run ${name}`]));
  return { commands, runs: count("runs"), threads: count("threads"), logs: "reports/load" };
}

let plan: Plan;
try {
  plan = readPlan();
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`);
  process.exit(2);
}
const { passed, failed } = await repeatUnderLoad(plan, console.log);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
