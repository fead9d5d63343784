import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Browser, type Page } from "playwright-core";
import { ensureBrowser } from "../browser";
import { copyCheckout } from "../copy-checkout";
import { run, type RunOptions } from "./run";
import type { Packages } from "./versions";

export const CHECKOUT: string = path.resolve(import.meta.dirname, "../..");

/** A temporary folder with what the cases share. Each thing is made once, when a case first asks for it. */
export class Workshop {
  private readonly tarballs = new Map<string, Promise<string>>();
  private launched: Promise<Browser> | undefined;

  constructor(readonly folder: string) {}

  project(name: string): Project {
    return new Project(this, name);
  }

  /** The result of `npm pack` in a folder of the checkout. */
  tarball(source: "." | "ratchet"): Promise<string> {
    const pack = async (): Promise<string> => {
      const destination = path.join(this.folder, "packed", source === "." ? "library" : source);
      mkdirSync(destination, { recursive: true });
      await run("npm", ["pack", "--pack-destination", destination], { cwd: path.join(CHECKOUT, source) });
      return path.join(destination, readdirSync(destination).join());
    };
    const tarball = this.tarballs.get(source) ?? pack();
    this.tarballs.set(source, tarball);
    return tarball;
  }

  /** A repository with the checkout's files as they are now, committed or not. */
  async gitUrl(): Promise<string> {
    const cwd = path.join(this.folder, "repository");
    copyCheckout(cwd);
    const settings = ["user.name=Install test", "user.email=install@example.invalid", "commit.gpgsign=false"];
    await run("git", ["init", "--quiet"], { cwd });
    await run("git", ["add", "."], { cwd });
    await run("git", [...settings.flatMap((each) => ["-c", each]), "commit", "--quiet", "-m", "Snapshot"], { cwd });
    return `git+${pathToFileURL(cwd).href}`;
  }

  browser(): Promise<Browser> {
    return (this.launched ??= ensureBrowser("chromium").then((executablePath) =>
      chromium.launch({ executablePath, args: ["--disable-gpu"] }),
    ));
  }

  async close(): Promise<void> {
    await (await this.launched?.catch(() => undefined))?.close();
  }
}

/** Somebody else's project. */
export class Project {
  readonly folder: string;

  constructor(
    readonly workshop: Workshop,
    readonly name: string,
  ) {
    this.folder = path.join(workshop.folder, name);
    mkdirSync(this.folder);
    this.write("package.json", JSON.stringify({ name, private: true, type: "module" }));
  }

  path(file: string): string {
    return path.join(this.folder, file);
  }

  read(file: string): string {
    return readFileSync(this.path(file), "utf8");
  }

  write(file: string, text: string): void {
    writeFileSync(this.path(file), text);
  }

  copy(fixture: string): void {
    cpSync(path.join(import.meta.dirname, "fixtures", fixture), this.folder, { recursive: true });
  }

  async install(packages: Packages, ...others: string[]): Promise<void> {
    const specs = [...Object.entries(packages).map(([name, version]) => `${name}@${version}`), ...others];
    await this.run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", "--save-exact", ...specs]);
  }

  /** The path of a command that the project has installed. */
  bin(command: string): string {
    return this.path(`node_modules/.bin/${command}`);
  }

  run(command: string, args: string[], options?: Omit<RunOptions, "cwd">): Promise<string> {
    return run(command, args, { ...options, cwd: this.folder });
  }

  /** Reports a step, once it has passed. */
  async step(title: string, check: () => Promise<unknown> | void): Promise<void> {
    await check();
    console.log(`  ${this.name}: ${title}`);
  }

  /** Lends a page, which must neither throw nor log an error, apart from the expected ones. */
  async withPage(
    drive: (page: Page) => Promise<void>,
    isExpected = (_message: string): boolean => false,
  ): Promise<void> {
    const page = await (await this.workshop.browser()).newPage({ viewport: { width: 1400, height: 900 } });
    const errors: string[] = [];
    page.setDefaultTimeout(180_000);
    const note = (message: string): void => {
      if (!isExpected(message)) errors.push(message);
    };
    page.on("pageerror", ({ message }) => note(message));
    page.on("console", (message) => message.type() === "error" && note(message.text()));
    try {
      await drive(page);
    } catch (error) {
      await page.screenshot({ path: this.path("failure.png") }).catch(() => {});
      errors.unshift(error instanceof Error ? (error.stack ?? error.message) : String(error));
    } finally {
      await page.close();
    }
    if (errors.length > 0) throw new Error(errors.join("\n"));
  }
}
