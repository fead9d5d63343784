import { expect, test } from "vitest";
import { randomBuild, sampleCatalogue, showcaseBuild } from "../../sample";
import { calculate, HOLDERS, readLink, withDecoration, writeGear, writeLink } from "..";
import oldLinks from "./fixtures/written-by-0.1.0.json";

const catalogue = sampleCatalogue();
const plain = showcaseBuild(catalogue);
const buffed = { ...plain, toggles: { ...plain.toggles, keen_air: 1, fortify: 2 } };

test.each([plain, buffed, randomBuild(catalogue, 4)])("a link that is cut anywhere says so: %#", (build) => {
  const link = writeLink(build, catalogue);
  for (let length = 1; length < link.length; length++) {
    for (const after of ["", "…"]) {
      const cut = link.slice(0, Math.max(2, length)) + after;
      expect(readLink(cut, catalogue).dropped.join(), cut).toContain("cut short");
    }
  }
});

test("what came before the cut is kept", () => {
  const link = writeLink(buffed, catalogue);
  expect(readLink(link.split("&g=")[0], catalogue)).toEqual({
    build: plain,
    dropped: ["Buffs: the link was cut short, so all are at their defaults."],
  });
  expect(readLink(link.slice(0, -1), catalogue).build.toggles).toEqual({ ...plain.toggles, keen_air: 1 });
  const { decorations } = readLink(link.slice(0, link.indexOf("&f=") + 14), catalogue).build;
  expect(HOLDERS.flatMap((holder) => decorations[holder]).filter(Boolean)).toEqual(plain.decorations.weapon);
});

/** The catalogue with two more decorations, and a build with the first of them in the link's last field. */
function endingIn(...shareIds) {
  const added = shareIds.map((shareId) => ({ ...catalogue.decorations[0], id: shareId, shareId, size: 1 }));
  const build = { ...plain, talisman: { ...plain.talisman, slots: [2, 1, 1] } };
  build.decorations = { ...build.decorations, talisman: [null, null, null] };
  return [
    withDecoration(build, "talisman", 2, added[0]),
    { ...catalogue, decorations: [...catalogue.decorations, ...added] },
  ];
}

test("the start of an id is not taken for another decoration", () => {
  const [build, own] = endingIn("zz", "z");
  expect(readLink(writeLink(build, own).slice(0, -1), own).build.decorations.talisman).toEqual([null, null, null]);
});

test.each(["", ".", "...", ",", ").", "!", ">", "”", "**", "。"])("%j after a link is no part of it", (after) => {
  for (const [build, own] of [[plain, catalogue], [buffed, catalogue], endingIn("z_", "z")]) {
    expect(readLink(`https://example.test/?${writeLink(build, own)}${after}`, own)).toEqual({ build, dropped: [] });
  }
  expect(readLink(writeGear(plain) + after, catalogue)).toEqual({ build: plain, dropped: [] });
});

test("the links of version 0.1.0 read whole", () => {
  for (const { link, ...figures } of oldLinks) {
    const { build, dropped } = readLink(link, catalogue);
    expect(dropped).toEqual([]);
    expect(calculate(build, catalogue)).toMatchObject(figures);
    expect(writeLink(build, catalogue).replace(/&h=.*(?=&e=)/, "")).toBe(link);
  }
});

test("an old link that ends at its decorations says that they are missing", () => {
  expect(readLink(writeGear(plain).replace(/(?<=&f=).*/, ""), catalogue).dropped).toEqual([
    "Decorations: missing from the link, which may have been cut short.",
  ]);
});
