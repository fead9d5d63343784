// The release writes catalogues, links and saved builds, and today's builder reads them.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import * as released from "first-release/src/builder/model";
import { generateCatalogue, randomBuild, SAMPLE } from "first-release/src/builder/sample";
import { describe, expect, onTestFinished, test } from "vitest";
import * as today from "../../src/builder/model";
import { readCatalogueFolder } from "../../src/builder/node/read-folder";
import { sampleCatalogue } from "../../src/builder/sample";
import stored from "./fixtures/builder-0.2.0.json";

const BUILDS = 200;

function writeFolder(files: Record<string, string>) {
  const folder = mkdtempSync(path.join(tmpdir(), "catalogue-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(path.join(folder, "weapons"));
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
  return folder;
}

const sampleFiles = released.writeCatalogue(generateCatalogue(SAMPLE));
const ownFiles = released.writeCatalogue(generateCatalogue({ seed: 3, weapons: 700 }));

test("a player's own catalogue opens whole from its folder, with the fingerprint that saved builds know it by", () => {
  const opened = today.parseCatalogue(readCatalogueFolder(writeFolder(ownFiles)));
  expect(opened).toMatchObject(released.parseCatalogue(ownFiles));
});

describe.each([
  // A player who loaded none has today's built-in catalogue, and not the files of the old one.
  { name: "the built-in catalogue", files: sampleFiles, catalogue: sampleCatalogue() },
  { name: "a player's own catalogue", files: ownFiles, catalogue: today.parseCatalogue(ownFiles) },
])("with $name", ({ files, catalogue }) => {
  const oldCatalogue = released.parseCatalogue(files);
  const builds = Array.from({ length: BUILDS }, (_, seed) => randomBuild(oldCatalogue, seed));
  const links = builds.map((build) => released.writeLink(build, oldCatalogue));

  test("the links under test fill every key that the release wrote", () => {
    const fields = links.flatMap((link) => [...new URLSearchParams(link)]);
    const filled = fields.filter(([, value]) => value.trim() !== "").map(([key]) => key);
    expect(new Set(filled)).toEqual(new Set(["a", "b", "c", "e", "f", "g"]));
  });

  test("each link opens as the same build, with the same figures", () => {
    for (const [at, link] of links.entries()) {
      const { build, dropped, needs } = today.openLink(`https://example.test/?${link}`, catalogue);
      expect({ dropped, needs }, link).toEqual({ dropped: [], needs: undefined });
      expect(build, link).toMatchObject(builds[at]);
      expect(today.calculate(build, catalogue), link).toMatchObject(released.calculate(builds[at], oldCatalogue));
    }
  });

  test("each saved build is listed as it was saved, and opens as the same build", () => {
    const store = released.memoryStore();
    const written = builds.slice(0, 30).map((build, at) => ({
      build,
      saved: released.saveBuild(store, "Ember ß 竜", build, oldCatalogue, at),
    }));
    expect(today.listSaved(store)).toEqual({ builds: written.map(({ saved }) => saved).reverse(), unreadable: [] });
    for (const { build, saved } of written) {
      const opened = today.openLink(today.linkOfSaved(saved), catalogue);
      expect(opened, saved.query).toMatchObject({ build, dropped: [], needs: undefined });
    }
  });
});

test("the links, saved builds and recent builds that version 0.2.0 wrote open whole", () => {
  const catalogue = sampleCatalogue();
  for (const { link, effectiveRaw } of stored.builds) {
    const opened = today.openLink(link, catalogue);
    expect(opened).toMatchObject({ query: link, dropped: [], needs: undefined, isCut: false });
    expect(today.calculate(opened.build, catalogue).effectiveRaw).toBe(effectiveRaw);
  }
  const store = today.memoryStore();
  for (const [key, value] of Object.entries(stored.localStorage)) store.setItem(key, value);
  const [first, second, opened, edited, undone] = stored.builds.map(({ link }) => link);
  expect(today.listSaved(store)).toMatchObject({
    builds: [{ query: second }, { query: first, name: "Ember ß 竜" }],
    unreadable: [],
  });
  expect(today.listRecent(store)).toMatchObject([
    { query: undone, kind: "undone" },
    { query: edited, kind: "edited" },
    { query: opened, kind: "opened" },
  ]);
});
