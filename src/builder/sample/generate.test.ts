import { expect, test } from "vitest";
import { parseCatalogue, WEAPON_TYPES, writeCatalogue } from "../model";
import { generateCatalogue, SAMPLE, sampleCatalogue } from "./generate";

test("the sample passes the checks that a user's catalogue has to, and has every type of weapon", () => {
  const read = parseCatalogue(writeCatalogue(generateCatalogue(SAMPLE)));
  expect(read).toEqual(sampleCatalogue());
  expect([...new Set(read.weapons.map((weapon) => weapon.type))]).toEqual(WEAPON_TYPES);
});

test.each([14, 15, 100, 1860])("it makes a valid catalogue of exactly %i weapons", (weapons) => {
  expect(parseCatalogue(writeCatalogue(generateCatalogue({ seed: 7, weapons }))).weapons).toHaveLength(weapons);
});

test("the seed decides the result", () => {
  const files = (seed) => writeCatalogue(generateCatalogue({ seed, weapons: 700 }));
  expect(files(3)).toEqual(files(3));
  expect(files(3)).not.toEqual(files(4));
});

test.each([13, 20.5, NaN])("it refuses %d weapons", (weapons) => {
  expect(() => generateCatalogue({ seed: 1, weapons })).toThrow("a whole number of at least 14");
});
