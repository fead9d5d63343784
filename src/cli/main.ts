import { CommanderError } from "commander";
import { UsageError } from "../audit/errors";
import { createProgram } from "./program";

/** Returns the exit code, which is 2 if the command could not run. */
export async function main(args: string[]): Promise<number> {
  let code = 2;
  try {
    await createProgram((own) => (code = own)).parseAsync(args, { from: "user" });
    return code;
  } catch (error) {
    // It has printed the help, or what is wrong.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (error instanceof UsageError) console.error(error.message);
    else console.error("An error in ttl-workbench itself:", error);
    return 2;
  }
}
