import { realpathSync } from "node:fs";
import { baseline, tighten } from "../commands/baseline";
import { exportBulk, importBulk } from "../commands/bulk";
import { check } from "../commands/check";
import { errors } from "../commands/errors";
import { flags } from "../commands/flags";
import { init } from "../commands/init";
import type { Command } from "../commands/project";
import { promote } from "../commands/promote";
import { plan, status } from "../commands/status";
import { watch } from "../commands/watch";
import { Compiler } from "../compiler/compiler";
import { Failure } from "../failure";
import { githubFailure } from "../report/print-findings";
import { slash } from "../util";
import { readArguments } from "./arguments";
import { Terminal, type Host } from "./terminal";
import type { CommandName } from "./usage";

const RUNNERS: Record<CommandName, Command> = {
  init,
  status,
  plan,
  flags,
  baseline,
  check: (call) => (call.options.watch ? watch(call) : check(call)),
  tighten,
  errors,
  // Set up only when needed. The bundle still hoists their static imports, so a slow library needs an `import()` too.
  fix: async (call) => (await import("../commands/fix")).fix(call),
  convert: async (call) => (await import("../commands/convert")).convert(call),
  promote,
  import: importBulk,
  export: exportBulk,
};

function explain(error: unknown): string {
  if (error instanceof Failure || (error instanceof Error && "syscall" in error)) return error.message;
  return `Something unexpected went wrong.\n${error instanceof Error ? error.stack : String(error)}`;
}

/** Returns the exit code: 0 fine, 1 went backwards, 2 could not check. */
export async function run(args: string[], host: Host): Promise<number> {
  const terminal = new Terminal(host);
  const compilers: Compiler[] = [];
  const parsed = readArguments(args, host);
  if (typeof parsed === "number") return parsed;
  try {
    const cwd = slash(realpathSync.native(host.cwd));
    function newCompiler(): Compiler {
      const compiler = new Compiler(cwd);
      compilers.push(compiler);
      return compiler;
    }
    return await RUNNERS[parsed.command]({ ...parsed, host, cwd, terminal, newCompiler });
  } catch (error) {
    if (parsed.options.format === "github") terminal.print(githubFailure(explain(error)));
    terminal.warn(`${terminal.paint("red", "ts-ratchet:")} ${explain(error)}`);
    return 2;
  } finally {
    terminal.endProgress();
    await Promise.all(compilers.map((compiler) => compiler.close()));
  }
}
