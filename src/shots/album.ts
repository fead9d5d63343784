import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { UsageError } from "../audit/errors";

const VERSION = 1;
const MANIFEST = "shots.json";
const PICTURE = /^[0-9a-f]{16}\.png$/;

/** The output folder. A picture is named after its content, so equal pictures are one file. */
export class Album {
  readonly page: string;
  private readonly images: string;
  private readonly kept = new Set<string>();

  /** Refuses a folder that holds anything but an earlier run. Nothing is written until there is a picture. */
  constructor(private readonly folder: string) {
    this.page = path.join(folder, "index.html");
    this.images = path.join(folder, "images");
    const version = this.storedVersion();
    if (version === undefined) throw new UsageError(`${folder} holds other files. Give --out a new or empty folder.`);
    if (version > VERSION) {
      throw new UsageError(`${folder} was written in version ${version} of its format. Give --out another folder.`);
    }
  }

  keep(png: Buffer): string {
    const name = `${createHash("sha256").update(png).digest("hex").slice(0, 16)}.png`;
    if (this.kept.size === 0) this.claim();
    if (!this.kept.has(name)) writeFileSync(path.join(this.images, name), png);
    this.kept.add(name);
    return name;
  }

  read(name: string): Buffer {
    return readFileSync(path.join(this.images, name));
  }

  /** Writes the page and its data, and only then drops the pictures of the run before. */
  finish(html: string, data: object): void {
    this.claim();
    writeFileSync(this.page, html);
    writeFileSync(path.join(this.folder, MANIFEST), `${JSON.stringify({ version: VERSION, ...data }, null, 2)}\n`);
    for (const name of readdirSync(this.images)) {
      if (PICTURE.test(name) && !this.kept.has(name)) rmSync(path.join(this.images, name));
    }
  }

  /** Marks the folder as ours, so that an interrupted run does not lock the next one out. */
  private claim(): void {
    const manifest = path.join(this.folder, MANIFEST);
    mkdirSync(this.images, { recursive: true });
    if (!existsSync(manifest)) writeFileSync(manifest, JSON.stringify({ version: VERSION }));
  }

  private storedVersion(): number | undefined {
    try {
      if (!existsSync(this.folder) || readdirSync(this.folder).length === 0) return VERSION;
      const text = readFileSync(path.join(this.folder, MANIFEST), "utf8");
      const { version } = JSON.parse(text.trim()) as { version?: unknown };
      return typeof version === "number" ? version : undefined;
    } catch {
      return undefined;
    }
  }
}
