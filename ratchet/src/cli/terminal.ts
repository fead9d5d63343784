import { styleText } from "node:util";
import type { Progress } from "../analysis/unit-checker";

export interface Stream {
  write(text: string): unknown;
  isTTY?: boolean | undefined;
}

/** The process as a command sees it. */
export interface Host {
  cwd: string;
  env: Record<string, string | undefined>;
  stdout: Stream;
  stderr: Stream;
  hasColour?: boolean;
  /** Ends watch mode. */
  signal?: AbortSignal;
}

export type Colour = "bold" | "dim" | "red" | "green" | "yellow" | "cyan";
export type Paint = (colour: Colour, text: string) => string;

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const LOG_MS = 10_000;

/** Results go to stdout. Notes and progress go to stderr, so that the results can be piped. */
export class Terminal implements Progress {
  readonly hasColour: boolean;
  private readonly canRedraw: boolean;
  private work: { label: string; done: number; total: number; since: number } | undefined;
  private timer: NodeJS.Timeout | undefined;
  private isDrawn = false;

  constructor(private readonly host: Host) {
    this.hasColour = host.hasColour === true;
    this.canRedraw = host.stderr.isTTY === true && host.env.TERM !== "dumb";
  }

  readonly paint: Paint = (colour, text) =>
    this.hasColour ? styleText(colour, text, { validateStream: false }) : text;

  print(text: string): void {
    this.endProgress();
    this.host.stdout.write(`${text}\n`);
  }

  warn(text: string): void {
    this.endProgress();
    this.host.stderr.write(`${text}\n`);
  }

  expect(label: string, files: number): void {
    this.work ??= { label, done: 0, total: 0, since: Date.now() };
    if (this.work.done === this.work.total) Object.assign(this.work, { label, done: 0, total: 0 });
    this.work.total += files;
    this.timer ??= setInterval(() => this.draw(), this.canRedraw ? REDRAW_MS : LOG_MS).unref();
  }

  advance(files: number): void {
    if (this.work) this.work.done += files;
  }

  endProgress(): void {
    clearInterval(this.timer);
    if (this.isDrawn) this.host.stderr.write("\r\x1b[K");
    [this.timer, this.work, this.isDrawn] = [undefined, undefined, false];
  }

  private draw(): void {
    const elapsed = Date.now() - (this.work?.since ?? 0);
    if (!this.work || elapsed < QUIET_MS) return;
    const { label, done, total } = this.work;
    const line = `${label}${total ? ` ${done}/${total} files` : ""} (${Math.floor(elapsed / 1000)} s)`;
    this.host.stderr.write(this.canRedraw ? `\r${line}\x1b[K` : `${line}\n`);
    this.isDrawn = this.canRedraw;
  }
}
