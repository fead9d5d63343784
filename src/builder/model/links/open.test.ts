import { expect, test } from "vitest";
import { sampleCatalogue, showcaseBuild } from "../../sample";
import { openLink, queryOf, writeGear, writeLink } from "..";

const catalogue = sampleCatalogue();
const build = showcaseBuild(catalogue);

test("a link that reads whole is kept in its newest spelling", () => {
  expect(openLink(`${writeGear(build)}.`, catalogue)).toMatchObject({
    query: writeLink(build, catalogue),
    needs: undefined,
    weapon: "Ember Sabre III",
  });
});

test("a link names its catalogue, even where this one knows every id in it", () => {
  const needs = { fingerprint: "x1", name: "Zoë & <b>竜</b> #2 + 100%" };
  const query = writeLink(build, { ...catalogue, ...needs });
  expect(openLink(query, catalogue)).toEqual({ build, dropped: [], query, needs, isCut: false, weapon: "Long Sword" });
});

test("unknown ids mean another catalogue only in a link that names none", () => {
  const [old, stamped] = [writeGear(build), writeLink(build, catalogue)].map((link) => link.replace("t2c", "t9z"));
  expect(openLink(old, catalogue)).toMatchObject({ query: old, needs: { fingerprint: "" } });
  expect(openLink(stamped, catalogue)).toMatchObject({ query: stamped, needs: undefined });
});

test("a cut in the catalogue's name does not make it another's", () => {
  const link = writeLink(build, { ...catalogue, fingerprint: "x1" }).split("+catalogue")[0];
  expect(openLink(link, catalogue).needs).toBeUndefined();
});

test("a link that is cut anywhere is known to be, with its catalogue or without", () => {
  const own = writeLink({ ...build, toggles: { keen_air: 1 } }, catalogue);
  const foreign = own.replace(catalogue.fingerprint, "x1").replace("t2c", "t9z");
  for (const link of [own, foreign]) {
    expect(openLink(link, catalogue).isCut).toBe(false);
    for (let length = 2; length < link.length; length++) {
      const { isCut, dropped, needs } = openLink(link.slice(0, length), catalogue);
      expect([isCut, dropped[0]], link.slice(0, length)).toEqual([true, expect.stringContaining("cut short")]);
      if (link === own) expect(needs, link.slice(0, length)).toBeUndefined();
    }
  }
});

test("the keys that only describe a link are no build", () => expect(queryOf("?h=1&i=2")).toBe(""));
