import { styleText } from "node:util";
import { run } from "./run";

export async function start(): Promise<void> {
  const { argv, env, stdout, stderr } = process;
  // Whatever cuts the run short, it must neither pass nor seem to have found new debt.
  process.exitCode = 2;
  process.on("uncaughtException", (error) => {
    console.error("ts-ratchet:", error);
    process.exit(2);
  });
  // A reader such as `head` may leave early. The exit code still has to be the check's.
  stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  // Exiting, unlike dying of the signal, takes the compiler along and cannot come between two writes of one edit.
  process.once("SIGHUP", () => process.exit(129));
  process.once("SIGINT", () => process.exit(130));
  process.once("SIGTERM", () => process.exit(143));
  const hasColour = styleText("red", "", { stream: stdout }) !== "";
  process.exitCode = await run(argv.slice(2), { cwd: process.cwd(), env, stdout, stderr, hasColour });
}
