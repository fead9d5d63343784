import manifest from "../../package.json";
import { UsageError } from "../audit/errors";

/** Each command's own module is loaded only when it is run. It returns the exit code. */
const COMMANDS: Record<string, { about: string; load(): Promise<(args: string[]) => Promise<number>> }> = {
  audit: {
    about: "Check how every popup in a Storybook or a page opens and closes",
    load: async () => (await import("../audit/audit")).audit,
  },
  merge: {
    about: "Join the JSON reports of an audit's shards",
    load: async () => (await import("../audit/merge")).merge,
  },
  shots: {
    about: "Write a filmstrip of each story, or compare two Storybooks",
    load: async () => (await import("../shots/shots")).shots,
  },
};

const USAGE = [
  "Usage: ttl-workbench COMMAND TARGET [filter…] [options]",
  "",
  ...Object.entries(COMMANDS).map(([name, { about }]) => `  ${name.padEnd(8)}${about}`),
  "",
  "`ttl-workbench COMMAND --help` lists a command's options.",
].join("\n");

/** Returns the exit code, which is 2 if the command could not run. */
export async function main([name = "", ...args]: string[]): Promise<number> {
  if (name === "--help" || name === "-h" || name === "--version") {
    console.log(name === "--version" ? manifest.version : USAGE);
    return 0;
  }
  try {
    const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
    if (!command) throw new UsageError(name ? `There is no command "${name}".\n\n${USAGE}` : USAGE);
    return await (
      await command.load()
    )(args);
  } catch (error) {
    console.error(error instanceof UsageError ? error.message : error);
    return 2;
  }
}
