import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parse } from "jsonc-parser";
import { expect, onTestFinished } from "vitest";
import { run } from "../src/cli/run";
import type { Host } from "../src/cli/terminal";
import type { Report } from "../src/report/types";

export const BIN = path.resolve(import.meta.dirname, "../bin/ts-ratchet.js");
export const BASELINE = ".ts-ratchet.json";
export const MARKER = "// @ts-nocheck\n";

type Files = Record<string, string | Buffer | object | null>;

export interface Result {
  code: number;
  out: string;
  err: string;
}

/** Loose, with a small standard library so that each run is quick. */
export function tsconfig(options: object = {}, rest: object = {}): object {
  const base = { strict: false, allowJs: true, noEmit: true, target: "es2020", lib: ["es2020"], types: [] };
  return { compilerOptions: { ...base, module: "preserve", jsx: "preserve", ...options }, ...rest };
}

/** A project in a temporary folder, which is removed when the test ends. */
export class TestProject {
  readonly folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "ratchet ü-")));

  constructor(files: Files) {
    onTestFinished(() => fs.rmSync(this.folder, { recursive: true, force: true }));
    this.write({ "tsconfig.json": tsconfig(), ...files });
  }

  path(file: string): string {
    return path.join(this.folder, file);
  }

  /** Null removes a file. */
  write(files: Files): this {
    for (const [name, content] of Object.entries(files)) {
      const file = this.path(name);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      if (content === null) fs.rmSync(file, { force: true });
      else
        fs.writeFileSync(
          file,
          typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
        );
    }
    return this;
  }

  /** Installs packages of this repository by linking to them. */
  link(...packages: string[]): this {
    for (const name of packages) {
      fs.mkdirSync(path.dirname(this.path(`node_modules/${name}`)), { recursive: true });
      fs.symlinkSync(
        path.resolve(import.meta.dirname, "../../node_modules", name),
        this.path(`node_modules/${name}`),
        "junction",
      );
    }
    return this;
  }

  read(file: string): string {
    return fs.readFileSync(this.path(file), "utf8");
  }

  edit(file: string, from: string | RegExp, to: string): this {
    expect(this.read(file)).toMatch(from);
    return this.write({ [file]: this.read(file).replace(from, to) });
  }

  move(from: string, to: string): this {
    return this.write({ [to]: this.read(from), [from]: null });
  }

  configure(settings: object): this {
    return this.write({ [BASELINE]: { ...JSON.parse(this.read(BASELINE)), ...settings } });
  }

  /** Every file's bytes, to show that nothing was touched. */
  snapshot(): Record<string, string> {
    const names = fs
      .readdirSync(this.folder, { recursive: true, encoding: "utf8" })
      .filter((name) => !name.startsWith("node_modules"));
    const files = names.filter((name) => fs.statSync(this.path(name)).isFile());
    return Object.fromEntries(files.map((name) => [name, fs.readFileSync(this.path(name), "latin1")]));
  }

  git(...args: string[]): string {
    const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
    return execFileSync("git", [...identity, ...args], { cwd: this.folder, encoding: "utf8", stdio: "pipe" });
  }

  commit(): this {
    this.git("add", "-A");
    this.git("commit", "-m", "Change");
    return this;
  }

  async run(command: string | string[], host: Partial<Host> = {}): Promise<Result> {
    const result = { out: "", err: "" };
    const stdout = { write: (text: string) => (result.out += text) };
    const stderr = { write: (text: string) => (result.err += text) };
    const args = Array.isArray(command) ? command : command.split(" ");
    const code = await run(args, { cwd: this.folder, env: {}, stdout, stderr, ...host });
    return { code, ...result };
  }

  /** Runs a command that must exit with this code, and returns all that it printed. */
  async exits(code: number, command: string | string[]): Promise<string> {
    const result = await this.run(command);
    expect(result.code, result.out + result.err).toBe(code);
    return result.out + result.err;
  }

  async json<T = Report>(command: string): Promise<T> {
    const { code, out, err } = await this.run(command);
    expect(code, err).toBe(0);
    return JSON.parse(out);
  }

  async levels(): Promise<Record<string, string>> {
    const { files } = await this.json("status --json --no-coverage");
    return Object.fromEntries(files.map((file) => [file.path, file.level]));
  }

  /** The baseline's entries, as short strings. */
  debt(): string[] {
    const entries: Record<string, unknown>[] = parse(this.read(BASELINE)).debt;
    return entries
      .filter(({ kind }) => kind)
      .map(({ file, kind, scope, code, to, count }) => [file, kind, scope, code, to, count].filter(Boolean).join(" "));
  }
}

export async function baselined(files: Files): Promise<TestProject> {
  const project = new TestProject(files);
  await project.exits(0, "baseline");
  return project;
}
