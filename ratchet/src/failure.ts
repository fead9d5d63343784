/** The command could not do its work. The message names the cause, and the process exits with 2. */
export class Failure extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
