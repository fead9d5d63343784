import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { Album } from "./album";
import { testFolder } from "../../tests/support/folder";

test("a run replaces the pictures of the last, even an interrupted one, and leaves other files", () => {
  const folder = testFolder();
  new Album(folder).keep(Buffer.from("old"));
  writeFileSync(path.join(folder, "images/notes.png"), "mine");
  const album = new Album(folder);
  const name = album.keep(Buffer.from("new"));
  expect(album.keep(Buffer.from("new"))).toBe(name);
  album.finish("<p>", {});
  expect(readdirSync(path.join(folder, "images")).sort()).toEqual([name, "notes.png"]);
});

test.each([
  ["index.html", "my site", "holds other files"],
  ["shots.json", '{ "version": 2 }', "version 2"],
])("a folder with somebody else's %s is refused and left untouched", (file, text, words) => {
  const folder = testFolder();
  writeFileSync(path.join(folder, file), text);
  expect(() => new Album(folder)).toThrow(words);
  expect([readdirSync(folder), readFileSync(path.join(folder, file), "utf8")]).toEqual([[file], text]);
});
