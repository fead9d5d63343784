import { expect, test } from "vitest";
import { openLink, withArmour, withDecoration, withRampageSkill, withTalisman, writeLink } from "../../model";
import { sampleCatalogue, showcaseBuild } from "../../sample";
import { compareBuilds } from "../parts/comparison";
import { describeRecent } from "./describe-recent";

const catalogue = sampleCatalogue();
const build = showcaseBuild(catalogue);
const { talisman } = build;
const variants = {
  "talisman skill": withTalisman(build, { ...talisman, skills: [{ ...talisman.skills[0], level: 1 }, null] }),
  "talisman slots": withTalisman(build, { ...talisman, slots: [2, 1, 1] }),
  petalace: { ...build, petalace: null },
  decoration: withDecoration(build, "weapon", 0, null),
  "rampage skill": withRampageSkill(build, 0, null),
  "piece of a set that is still worn": withArmour(build, "head", null),
  buff: { ...build, toggles: { ...build.toggles, keen_air: 1 } },
};
const linesOf = (...builds) =>
  describeRecent(
    builds.map((each) => openLink(writeLink(each, catalogue), catalogue)),
    catalogue,
  );

test.each(Object.entries(variants))("builds that differ only in a %s neither read nor compare alike", (_, other) => {
  expect(new Set(linesOf(build, other)).size).toBe(2);
  const rows = compareBuilds(build, other, catalogue).flatMap((section) => section.rows);
  expect(rows.some(({ values: [first, second] }) => first !== second)).toBe(true);
});

test("a line adds only what differs", () => {
  const [alone] = linesOf(build);
  expect(linesOf(build, variants.petalace)[1]).toBe(`${alone} · Petalace: None`);
});
