/** Reads a command's options with `read`. If they are wrong, this prints why and how to use it, and exits. */
export function readOptions<Options>(usage: string, read: () => Options): Options {
  if (process.argv.includes("--help")) {
    console.log(`Usage: ${usage}`);
    process.exit(0);
  }
  try {
    return read();
  } catch (error) {
    console.error(`${(error as Error).message}\nUsage: ${usage}`);
    process.exit(2);
  }
}

/** The names in `asked`, or all that are `known` if it is empty. */
export function chosen<Name extends string>(asked: readonly string[], known: readonly Name[]): readonly Name[] {
  const unknown = asked.find((name) => !known.includes(name as Name));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of: ${known.join(", ")}.`);
  return asked.length > 0 ? known.filter((name) => asked.includes(name)) : known;
}

export function wholeNumber(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`${flag} takes a whole number above 0, not "${text}".`);
  return Number(text);
}
