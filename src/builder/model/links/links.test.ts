import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { randomBuild, sampleCatalogue } from "../../sample";
import { calculate, emptyBuild, readLink, writeGear, writeLink } from "..";

const catalogue = sampleCatalogue();
const KEYS = {
  a: "longsword t2c 102 0 0 0 104 clover",
  b: "r2",
  c: "",
  e: "100  2  1 2 ",
  f: `${" ".repeat(18)}100  `,
};
const link = (changes = {}) => new URLSearchParams({ ...KEYS, ...changes }).toString();
const withoutLengthsAndStamp = (query) => query.replace(/&h=.*(?=&e=)/, "");
const read = (changes) => readLink(link(changes), catalogue);

test("a link names its gear, and is written back exactly", () => {
  const { build, dropped } = read();
  expect(dropped).toEqual([]);
  expect(build).toMatchObject({
    weapon: { name: "Ember Sabre III" },
    rampage: [{ name: "Tempered Might III" }],
    armour: { head: { name: "Flint Helm S" }, chest: null, legs: { name: "Ember Sabatons S" } },
    talisman: { skills: [{ skill: { name: "Attack Boost" }, level: 2 }, null], slots: [1, 2, 0] },
    decorations: { talisman: [{ name: "Attack Boost Bead" }, null] },
  });
  expect(writeLink(build, catalogue)).toBe(link().replace("&e=", "&h=23+0&i=nclunn+Sample+catalogue&e="));
});

test("buffs go under g, after the keys that the older calculator reads", () => {
  const { build } = read({ g: "fang_charm.0 fortify.2" });
  expect(build.toggles.fortify).toBe(2);
  expect(build.toggles).not.toHaveProperty("fang_charm");
  expect(withoutLengthsAndStamp(writeLink(build, catalogue))).toBe(`${writeGear(build)}&g=fang_charm.0+fortify.2`);
});

test.each([
  ` https://example.test/b/?${link()}#top\n`,
  `?utm=1&${link()}&z=later`,
  link().replaceAll("&", "&amp;"),
  link().replaceAll("+", "%20"),
])("it is found in %j", (text) => expect(readLink(text, catalogue)).toEqual(read()));

test("no link is the empty build", () => {
  expect(readLink("", catalogue)).toEqual({ build: emptyBuild(catalogue), dropped: [] });
});

describe("a damaged link keeps the rest and says what was dropped", () => {
  test.each([
    [
      { a: "longsword t2c zz 0 0 0 104 clover" },
      { a: "longsword t2c 0 0 0 0 104 clover" },
      "Head: this catalogue has no head piece of set “zz”.",
    ],
    [
      { a: "longsword t2c 102 0 0 0 104 weed" },
      { a: "longsword t2c 102 0 0 0 104 0" },
      "Petalace: “weed” is not in this catalogue.",
    ],
    [{ b: "rb" }, { b: "" }, "Rampage skill: Ember Sabre III does not offer Kindle Water in slot 1."],
    [{ b: "r2 r2" }, { b: "" }, "Rampage skills: the link has 2 fields where at most 1 should be."],
    [{ c: "m1" }, {}, "Bowgun mod: Muffler does not fit Ember Sabre III."],
    [
      { e: "100  8  1 2 " },
      { e: "100  1  1 2 " },
      "Talisman level: Attack Boost has no level “8”, so it is at level 1.",
    ],
    [{ e: "100  2  4 2 " }, { e: "100  2   2 " }, "Talisman slot: “4” is not a slot size."],
    [{ f: `${" ".repeat(18)}100 100 ` }, {}, "Decoration: Attack Boost Bead does not fit talisman slot 2."],
    [{ f: "100" }, { f: " ".repeat(20) }, "Decorations: the link has 1 field where 21 should be."],
    [{ g: "fortify.3 keen_air.1" }, { g: "keen_air.1" }, "Buff: Fortify takes a state from 0 to 2."],
  ])("%j", (damage, kept, message) => {
    const { build, dropped } = read(damage);
    expect(dropped).toEqual([message]);
    expect(withoutLengthsAndStamp(writeLink(build, catalogue))).toBe(link(kept));
  });

  test("cut short", () => {
    const { build, dropped } = readLink(link().split("&f=")[0], catalogue);
    expect(build.talisman).toEqual(read().build.talisman);
    expect(dropped).toEqual(["Decorations: missing from the link, which may have been cut short."]);
  });

  test("whatever the damage, the result is an allowed build", () => {
    fc.assert(
      fc.property(fc.nat(), fc.nat(200), fc.nat(8), fc.string(), (seed, at, cut, junk) => {
        const whole = writeLink(randomBuild(catalogue, seed), catalogue);
        const { build } = readLink(whole.slice(0, at) + junk + whole.slice(at + cut), catalogue);
        expect(readLink(writeLink(build, catalogue), catalogue)).toEqual({ build, dropped: [] });
        expect(calculate(build, catalogue).effectiveRaw).toBeGreaterThan(0);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
