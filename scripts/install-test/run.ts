import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import path from "node:path";

export interface RunOptions {
  cwd: string;
  env?: Record<string, string>;
  /** @default 0 */
  exitCode?: number;
}

export interface Running {
  child: ChildProcess;
  /** Both streams so far. */
  output: () => string;
}

/** A hung program fails its case, rather than the whole of CI. */
const TIME_LIMIT = 15 * 60_000;

/** Taken before any case runs. A Vite build in this process sets NODE_ENV, under which npm removes devDependencies. */
const SHELL_ENV = { ...process.env };

/** Starts a program as a user's shell would: without the checkout's tools, which `npm run` puts on the PATH. */
export function start(command: string, args: string[], { cwd, env }: RunOptions): Running {
  const folders = (SHELL_ENV.PATH ?? "").split(path.delimiter).filter((each) => !each.includes("node_modules"));
  const child = spawn(command, args, {
    cwd,
    stdio: ["ignore", "pipe", "pipe"],
    timeout: TIME_LIMIT,
    env: {
      ...SHELL_ENV,
      PATH: folders.join(path.delimiter),
      NO_COLOR: "1",
      STORYBOOK_DISABLE_TELEMETRY: "1",
      ...env,
    },
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk: Buffer) => (output += String(chunk)));
  return { child, output: () => output };
}

/** Runs a program to its end and returns its output, or throws with it. */
export async function run(command: string, args: string[], options: RunOptions): Promise<string> {
  const { child, output } = start(command, args, options);
  const [code, signal] = (await once(child, "close")) as [number | null, string | null];
  if (code === (options.exitCode ?? 0)) return output();
  throw new Error(`${path.basename(command)} ${args.join(" ")} ended with ${code ?? signal}:\n${output()}`);
}
