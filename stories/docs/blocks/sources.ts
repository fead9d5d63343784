const FOLDER = "../../examples/";

const files = import.meta.glob<string>("../../examples/*/*.tsx", { query: "?raw", import: "default", eager: true });

/** The text of each example, by a name such as "Modal/Plain". */
export const SOURCES: ReadonlyMap<string, string> = new Map(
  Object.entries(files).map(([file, text]) => [file.slice(FOLDER.length, -".tsx".length), text]),
);
