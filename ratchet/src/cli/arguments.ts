import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json";
import type { Level } from "../analysis/types";
import type { Host } from "./terminal";
import {
  COMMANDS,
  COMMON,
  OPTIONS,
  OVERVIEW,
  specOf,
  type CommandName,
  type OptionName,
  type OptionSpec,
} from "./usage";

export interface Options {
  project?: string;
  baseline?: string;
  threads?: number;
  flag?: string[];
  json?: boolean;
  markdown?: boolean;
  html?: string;
  all?: boolean;
  coverage?: boolean;
  watch?: boolean;
  format?: "text" | "github";
  exact?: boolean;
  minLevel?: Level;
  upgrade?: boolean;
  dryRun?: boolean;
  force?: boolean;
  strictScope?: boolean;
}

export interface Arguments {
  command: CommandName;
  operands: string[];
  options: Options;
}

function threadCount(text: string): number {
  if (!/^[1-9]\d?$/.test(text)) throw new InvalidArgumentError("It must be a number from 1 to 99.");
  return Number(text);
}

function optionOf(name: OptionName): Option {
  const { short, value, multiple, does }: OptionSpec = OPTIONS[name];
  const option = new Option(`${short ? `-${short}, ` : ""}--${name}${value ? ` <${value}>` : ""}`, does);
  if (value?.includes("|")) return option.choices(value.split("|"));
  if (multiple) return option.argParser((next, earlier?: string[]) => [...(earlier ?? []), next]);
  if (name === "threads") return option.argParser(threadCount);
  return name === "markdown" ? option.conflicts("json") : option;
}

/** Returns an exit code instead if it has printed help, the version or a mistake. */
export function readArguments(args: string[], { stdout, stderr }: Host): Arguments | number {
  let parsed: Arguments | undefined;
  const program = new Command("ts-ratchet")
    .description(manifest.description)
    .version(manifest.version, "-v, --version", OPTIONS.version.does)
    .helpOption("-h, --help", OPTIONS.help.does)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: (text) => stderr.write(text) })
    .showHelpAfterError("Add --help to see what it takes.")
    .addHelpText("after", OVERVIEW)
    .addHelpText("afterAll", "\nExit codes: 0 fine, 1 went backwards, 2 could not check.")
    .exitOverride();
  for (const name of COMMON) if (name !== "help" && name !== "version") program.addOption(optionOf(name));
  for (const command of Object.keys(COMMANDS) as CommandName[]) {
    const { does, operands, options, examples } = specOf(command);
    const own = program
      .command(command)
      .description(does)
      .addHelpText("after", ["\nExamples:", ...examples.map((example) => `  ts-ratchet ${example}`)].join("\n"))
      .action(() => void (parsed = { command, operands: own.args, options: own.optsWithGlobals() }));
    if (operands) own.argument(operands.replace("…", "...").replace(/^\w.*/, "<$&>"));
    for (const name of options) own.addOption(optionOf(name));
  }
  try {
    program.parse(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return 0;
  }
  return parsed ?? 2;
}
