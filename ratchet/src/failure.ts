import path from "node:path";

/** The command could not do its work. The message names the cause, and the process exits with 2. */
export class Failure extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function unreadable(file: string, error: unknown): Failure {
  const cause = `${error instanceof SyntaxError ? "It is not valid JSON: " : ""}${messageOf(error)}`;
  return new Failure(`${path.basename(file)} cannot be read, and was left as it is. ${cause.replace(/\s+/g, " ")}`);
}
