import fc from "fast-check";
import { expect, test } from "vitest";
import { named, randomBuild, sampleCatalogue } from "../../sample";
import {
  displacedBy,
  emptyBuild,
  HISTORY_LIMIT,
  readLink,
  record,
  redo,
  shownSlotsOf,
  startHistory,
  undo,
  withDecoration,
  withMod,
  withRampageSkill,
  withTalisman,
  withToggle,
  withWeapon,
  writeLink,
} from "..";

const catalogue = sampleCatalogue();
const empty = emptyBuild(catalogue);
const ofSize = (size) => catalogue.decorations.find((jewel) => jewel.size === size) ?? null;

test.each([
  { slots: [3, 2, 1], held: [0, 2, 1], next: [2, 2, 1], kept: [0, 2, 1] },
  { slots: [3, 2, 1], held: [0, 0, 1], next: [1, 0, 0], kept: [1] },
  { slots: [3, 2, 1], held: [1, 2, 0], next: [2, 1, 0], kept: [2, 1] },
  { slots: [3, 2, 1], held: [3, 2, 1], next: [2, 1, 1], kept: [2, 1, 0] },
  { slots: [1, 3, 0], held: [3, 1], next: [0, 0, 0], kept: [] },
])("decorations $held keep $kept in slots $next", ({ slots, held, next, kept }) => {
  const before = held.reduce(
    (build, size, slot) => withDecoration(build, "talisman", slot, ofSize(size)),
    withTalisman(empty, { ...empty.talisman, slots }),
  );
  const after = withTalisman(before, { ...empty.talisman, slots: next });
  expect(after.decorations.talisman).toEqual(kept.map(ofSize));
  expect(displacedBy(before, after)).toEqual(
    held.filter((size) => size && !kept.includes(size)).map((size) => ofSize(size).name),
  );
});

test("a new weapon keeps the rampage skills and the mod that it can take, in any slot", () => {
  const [festival, carbine, bow] = ["Festival Carbine", "Flint Carbine II", "Flint Longbow I"].map((name) =>
    named(catalogue.weapons, name),
  );
  const stock = catalogue.rampageSkills.get("braced_stock");
  const mod = named(catalogue.effects.mods, "Muffler");
  const build = withMod(withRampageSkill(withWeapon(empty, festival), 2, stock), mod);
  expect(withWeapon(build, carbine)).toMatchObject({ rampage: [stock], mod });
  expect(displacedBy(build, withWeapon(build, bow))).toEqual(["Braced Stock", "Muffler"]);
});

test("any change of weapon leaves a build that a link holds whole", () => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(...catalogue.weapons), (seed, weapon) => {
      const build = withWeapon(randomBuild(catalogue, seed), weapon);
      expect(readLink(writeLink(build, catalogue), catalogue)).toEqual({ build, dropped: [] });
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("toggles exclude and need each other", () => {
  const set = (build, id, state) =>
    withToggle(
      build,
      catalogue,
      catalogue.effects.toggles.find((toggle) => toggle.id === id),
      state,
    );
  const off = { ...empty, toggles: {} };
  expect(set(set(off, "strong_red_tonic", 1), "red_tonic", 1).toggles).toEqual({ red_tonic: 1 });
  const drawn = set(off, "punishing_draw", 1);
  expect(drawn.toggles).toEqual({ punishing_draw: 1, critical_draw: 1 });
  expect(set(drawn, "critical_draw", 0).toggles).toEqual({});
});

test("history undoes, redoes, forgets the future on a new change, and is bounded", () => {
  const history = ["b", "b", "c"].reduce(record, startHistory("a"));
  expect(undo(undo(undo(history)))).toEqual({ past: [], present: "a", future: ["b", "c"] });
  expect(redo(redo(undo(history)))).toEqual(history);
  expect(record(undo(history), "d")).toEqual({ past: ["a", "b"], present: "d", future: [] });
  expect(Array.from({ length: 999 }, (_, step) => step).reduce(record, startHistory(-1)).past).toHaveLength(
    HISTORY_LIMIT,
  );
});

test("a talisman's slots are shown as entered, and a new size moves no decoration", () => {
  const shown = (build) =>
    shownSlotsOf(build, "talisman").map(({ slot, number, size }) => [number, size, build.decorations.talisman[slot]]);
  const withSlots = (build, slots) => withTalisman(build, { ...empty.talisman, slots });
  const build = withDecoration(withSlots(empty, [1, 0, 2]), "talisman", 1, ofSize(1));
  expect(shown(build)).toEqual([
    [1, 1, ofSize(1)],
    [3, 2, null],
  ]);
  expect(shown(withSlots(build, [3, 2, 2]))).toEqual([
    [1, 3, ofSize(1)],
    [2, 2, null],
    [3, 2, null],
  ]);
  expect(shown(withSlots(build, [0, 0, 2]))).toEqual([[3, 2, ofSize(1)]]);
});
