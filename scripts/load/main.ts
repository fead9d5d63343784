// Repeats npm scripts beside busy threads, to bring out flaky tests. Exits with 1 if any run fails, 2 on bad usage.
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { readOptions, wholeNumber } from "../options";
import manifest from "../../package.json";
import { repeatUnderLoad, type Plan } from "./repeat";

const USAGE = "npm run test:load -- [script…] [--runs 10] [--threads N]";

function readPlan(): Plan {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: "string", default: "10" },
      threads: { type: "string", default: String(availableParallelism()) },
    },
  });
  const scripts = positionals.length > 0 ? positionals : ["test"];
  const unknown = scripts.find((name) => !Object.hasOwn(manifest.scripts, name));
  if (unknown !== undefined) throw new Error(`package.json has no script "${unknown}".`);
  const commands = Object.fromEntries(scripts.map((name) => [name, `npm run ${name}`]));
  return {
    commands,
    runs: wholeNumber("--runs", values.runs),
    threads: wholeNumber("--threads", values.threads),
    logs: "reports/load",
  };
}

const plan = readOptions(USAGE, readPlan);
const { passed, failed } = await repeatUnderLoad(plan, console.log);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
