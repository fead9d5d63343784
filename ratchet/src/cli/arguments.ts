import { parseArgs } from "node:util";
import { requireKnown } from "../debt/settings";
import { Failure, messageOf } from "../failure";
import { COMMANDS, COMMON, OPTIONS, specOf, type CommandName, type OptionName } from "./usage";

export interface Arguments {
  command: CommandName | undefined;
  operands: string[];
  options: ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];
}

function split(args: string[]): { values: Arguments["options"]; positionals: string[] } {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new Failure(`${messageOf(error).replace(/\. To specify[^]*/, "")}. See "ts-ratchet --help".`);
  }
}

export function readArguments(args: string[]): Arguments {
  const { values: options, positionals } = split(args);
  if (positionals[0] === "help") options.help = positionals.shift() !== undefined;
  const [name, ...operands] = positionals;
  if (name === undefined) return { command: undefined, operands, options };
  requireKnown(name, Object.keys(COMMANDS), "a command");
  const command = name as CommandName;
  if (options.help) return { command, operands, options };

  const spec = specOf(command);
  const see = `See "ts-ratchet ${command} --help".`;
  const foreign = (Object.keys(options) as OptionName[]).find((key) => ![...COMMON, ...spec.options].includes(key));
  if (foreign) throw new Failure(`${command} has no option --${foreign}. ${see}`);
  const most = spec.operands?.includes("…") ? Infinity : spec.operands ? 1 : 0;
  if (operands.length > most) throw new Failure(`${command} does not take "${operands[most]}". ${see}`);
  if (operands.length === 0 && spec.operands === "FILE…")
    throw new Failure(`${command} needs a file or folder. ${see}`);
  if (options.json && options.markdown) throw new Failure("Choose one of --json and --markdown.");
  if (options.format !== undefined) requireKnown(options.format, ["text", "github"], "a format");
  if (options["min-level"] !== undefined)
    requireKnown(options["min-level"], ["A", "B", "C"], "a level for --min-level");
  if (!/^[1-9]\d?$/.test(options.threads ?? "1")) throw new Failure("--threads takes a number from 1 to 99.");
  return { command, operands, options };
}
