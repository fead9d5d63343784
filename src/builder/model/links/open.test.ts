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
  expect(openLink(query, catalogue)).toEqual({ build, dropped: [], query, needs, weapon: "Long Sword" });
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

test("the keys that only describe a link are no build", () => expect(queryOf("?h=1&i=2")).toBe(""));
