import { execFile, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as pause } from "node:timers/promises";
import { promisify } from "node:util";

/** The commands that a desktop needs, and Debian's package for each. */
export const DESKTOP_PACKAGES: Record<string, string> = { Xvfb: "xvfb", xdotool: "xdotool", setpriv: "util-linux" };

const PATIENCE_MS = 60_000;
const POLL_MS = 50;

/** A screen that nobody sees, with its own mouse, keyboard and settings. Its programs end with it. */
export class Desktop {
  readonly home: string = mkdtempSync(path.join(tmpdir(), "ttl-desktop-"));
  /** Nothing here reaches the user's own screen, session bus or settings. */
  readonly env: NodeJS.ProcessEnv = {
    PATH: process.env.PATH,
    LANG: "C.UTF-8",
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    GSETTINGS_BACKEND: "memory",
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
  };
  private readonly programs: ChildProcess[] = [];
  private output = "";

  async switchOn(width: number, height: number): Promise<void> {
    // With -r a held key does not repeat, as it would by accident on a busy machine.
    const flags = ["-displayfd", "1", "-screen", "0", `${width}x${height}x24`, "-nolisten", "tcp", "-noreset", "-r"];
    this.env.DISPLAY = `:${await this.startAndRead("Xvfb", flags)}`;
  }

  /** Writes a file under the home folder. */
  write(file: string, text: string): void {
    mkdirSync(path.dirname(path.join(this.home, file)), { recursive: true });
    writeFileSync(path.join(this.home, file), text);
  }

  start(command: string, flags: readonly string[] = []): ChildProcess {
    // Through setpriv, it ends even if this process is killed.
    const program = spawn("setpriv", ["--pdeathsig", "TERM", command, ...flags], {
      env: this.env,
      stdio: ["ignore", "pipe", "pipe"],
    });
    for (const stream of [program.stdout, program.stderr]) stream.on("data", (text) => (this.output += String(text)));
    this.programs.push(program);
    return program;
  }

  /** Starts a server, and returns the line that it prints when it is ready. */
  async startAndRead(command: string, flags: readonly string[]): Promise<string> {
    const { stdout } = this.start(command, flags);
    let first: string | undefined;
    if (stdout) createInterface(stdout).once("line", (line) => (first = line));
    return this.waitFor(`${command} to start`, () => first);
  }

  /** Runs a command to its end, and returns what it printed. */
  async run(command: string, ...flags: (string | number)[]): Promise<string> {
    return (await promisify(execFile)(command, flags.map(String), { env: this.env })).stdout;
  }

  /** Asks until the answer is truthy. It gives up at once if one of the desktop's programs has ended. */
  async waitFor<Answer>(what: string, ask: () => Answer | Promise<Answer>): Promise<NonNullable<Answer>> {
    const deadline = Date.now() + PATIENCE_MS;
    while (Date.now() < deadline && this.programs.every(isRunning)) {
      const answer = await ask();
      if (answer) return answer;
      await pause(POLL_MS);
    }
    throw new Error(`Gave up waiting for ${what}. The programs printed:\n${this.output}`);
  }

  /** A program that ignores the signal, as an idle Orca does, or that another started, ends with the screen. */
  async close(): Promise<void> {
    const running = this.programs.filter(isRunning);
    for (const program of running) program.kill();
    await Promise.all(running.map((program) => once(program, "exit")));
    rmSync(this.home, { recursive: true, force: true, maxRetries: 3 });
  }
}

function isRunning({ exitCode, signalCode }: ChildProcess): boolean {
  return exitCode === null && signalCode === null;
}
