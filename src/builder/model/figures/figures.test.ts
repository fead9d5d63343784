// Every expected value here is worked out by hand.
import { describe, expect, test } from "vitest";
import { named, sampleCatalogue } from "../../sample";
import { calculate, caveatsOf, describeEffect, emptyBuild, PARTS, withWeapon } from "..";

const catalogue = sampleCatalogue();
const BAR = { base: [50, 50, 50, 50, 20, 0, 0], max: [50, 50, 50, 50, 40, 30, 0] };

/** A weapon of attack 200 with no buffs, and whatever is given. */
function rig({ type = "hammer", weapon = {}, skills = {}, rampage = [], ...rest } = {}) {
  const model = catalogue.weapons.find((entry) => entry.type === type);
  const plain = {
    ...model,
    attack: 200,
    affinity: 0,
    defence: 0,
    elements: {},
    ...(model.sharpness && { sharpness: BAR }),
    ...weapon,
  };
  const worn = Object.entries(skills).map(([id, level]) => ({ skill: catalogue.skills.get(id), level }));
  const build = {
    ...withWeapon(emptyBuild(catalogue), plain),
    toggles: {},
    talisman: { skills: worn, slots: [0, 0, 0] },
    rampage: rampage.map((id) => catalogue.rampageSkills.get(id)),
    ...rest,
  };
  const figures = calculate(build, catalogue);
  return { ...figures, ...caveatsOf(build, figures, catalogue) };
}
const wearing = (set) =>
  Object.fromEntries(
    PARTS.map((part) => [part, catalogue.armour[part].find((piece) => piece.set.name === set) ?? null]),
  );

describe("raw", () => {
  test("multiplies, rounds, adds, then applies final multipliers, critical hits and sharpness", () => {
    const figures = rig({
      skills: { attack_boost: 5, minds_eye: 1, critical_eye: 7, critical_boost: 3 },
      toggles: { minds_eye: 1, war_cry: 1 },
    });
    expect(figures.buffedAttack).toBeCloseTo((233 + 8) * 1.1);
    expect(figures.effectiveRaw).toBeCloseTo(265.1 * 1.16 * 1.2);
  });

  test("a skill counts up to its cap, and only while its condition is on", () => {
    expect(rig({ skills: { agitator: 9 } }).buffedAttack).toBe(200);
    expect(rig({ skills: { agitator: 9 }, toggles: { agitator: 1 } })).toMatchObject({
      buffedAttack: 220,
      skills: [{ total: 9, level: 5 }],
    });
  });

  test("affinity may pass 100 but counts no further, and Critical Boost does not touch weak hits", () => {
    expect(rig({ weapon: { affinity: 130 } })).toMatchObject({ affinity: 130, critFactor: 1.25 });
    expect(rig({ weapon: { affinity: -40 }, skills: { critical_boost: 3 } }).critFactor).toBeCloseTo(0.9);
  });

  test("buffs override, imply and depend on others", () => {
    expect(rig({ toggles: { war_cry: 1, grand_finale: 1 } }).buffedAttack).toBe(240);
    expect(rig({ skills: { critical_draw: 1 }, toggles: { punishing_draw: 1 } }).affinity).toBe(10);
    expect(rig({ toggles: { full_petalace: 1 } }).buffedAttack).toBe(200);
    expect(
      rig({ toggles: { full_petalace: 1 }, petalace: named(catalogue.petalaces, "Foxglove Petalace") }).buffedAttack,
    ).toBe(222);
    expect(rig({ skills: { fortify: 1 }, toggles: { fortify: 2 } }).buffedAttack).toBe(240);
    expect(rig({ rampage: ["momentum"], toggles: { momentum: 2 } }).affinity).toBe(25);
  });

  test("a set bonus counts worn pieces, and is not the weapon's affinity", () => {
    expect(rig({ rampage: ["eclipse_bond"], armour: wearing("Eclipse S") })).toMatchObject({
      affinity: 30,
      weapon: { affinity: 0 },
    });
  });
});

describe("sharpness", () => {
  test("Handicraft restores hits, unless the bar is already full", () => {
    expect(rig().sharpness.bar).toEqual(BAR.base);
    expect(rig({ skills: { handicraft: 3 } }).sharpness).toMatchObject({
      bar: [50, 50, 50, 50, 40, 10, 0],
      colour: "white",
      raw: 1.32,
    });
    expect(rig({ weapon: { sharpness: { base: BAR.max, max: BAR.max } } }).sharpness.bar).toEqual(BAR.max);
  });

  test("wear never empties red", () => {
    const short = [30, 20, 0, 0, 0, 0, 0];
    expect(
      rig({ weapon: { sharpness: { base: short, max: short } }, toggles: { sharpness_worn_off: 4 } }).sharpness.bar,
    ).toEqual([30, 0, 0, 0, 0, 0, 0]);
  });

  test("Bludgeoner needs a blunt melee weapon", () => {
    const skills = { bludgeoner: 3 };
    expect(rig({ skills }).buffedAttack).toBe(200);
    expect(rig({ skills, toggles: { sharpness_worn_off: 1 } }).buffedAttack).toBe(220);
    expect(rig({ skills, type: "bow" }).buffedAttack).toBe(200);
  });

  test("hits last longer with dual blades, Razor Sharp and Master's Touch", () => {
    const { sharpness } = rig({
      type: "dualblades",
      weapon: { affinity: 50 },
      skills: { razor_sharp: 3, masters_touch: 3 },
    });
    expect(sharpness.expectedHits).toEqual([500, 500, 500, 500, 200, 0, 0]);
  });
});

describe("elements", () => {
  test("an element gains from critical hits and sharpness, and a status does not", () => {
    const figures = rig({
      weapon: { affinity: 100, elements: { fire: 30, blast: 20 } },
      skills: { fire_attack: 5, blast_attack: 3, critical_element: 2, ice_attack: 1 },
    });
    expect(figures.effectiveElements).toEqual({ fire: expect.closeTo(40 * 1.1 * 1.0625), blast: 29 });
  });

  test("rampage skills apply by pass, whatever their slots", () => {
    expect(rig({ rampage: ["bare_steel"] }).weapon.attack).toBe(212);
    expect(rig({ rampage: ["bare_steel", "twin_flame", "ice_infuse"] }).weapon).toMatchObject({
      attack: 194,
      elements: { ice: 25, fire: 14 },
    });
    expect(rig({ rampage: ["fire_kindle"] }).weapon.elements).toEqual({});
    expect(rig({ rampage: ["wild_surge"], weapon: { elements: { ice: 10, sleep: 9 } } }).weapon.elements).toEqual({
      ice: 19,
    });
  });
});

describe("ranged weapons", () => {
  const gun = { recoil: 0, reload: 8, deviation: 0, ammo: { pierce_2: 3 }, lockedAmmo: { pierce_3: 2 } };
  const clips = (figures) => figures.bowgun.ammo.map(({ id, clip }) => [id, clip]);

  test("ratings are limited once, at the end", () => {
    const changes = { weapon: gun, skills: { reload_speed: 3, recoil_down: 1 }, toggles: { charged_reload: 1 } };
    expect(rig({ type: "lightbowgun", ...changes }).bowgun).toMatchObject({ reload: 8, recoil: 0 });
    expect(rig({ type: "lightbowgun", ...changes, skills: {} }).bowgun.reload).toBe(6);
    expect(rig({ type: "heavybowgun", ...changes, skills: {} }).bowgun.reload).toBe(8);
  });

  test("clips are increased, but set on the Rampage Tree", () => {
    const drum = { type: "heavybowgun", rampage: ["drum_magazine"] };
    expect(clips(rig({ ...drum, weapon: gun, skills: { ammo_up: 2 } }))).toEqual([
      ["pierce_2", 7],
      ["pierce_3", 4],
    ]);
    expect(clips(rig({ ...drum, weapon: { ...gun, tree: "Rampage Tree" } }))).toEqual([
      ["pierce_2", 6],
      ["pierce_3", 4],
    ]);
  });

  test("a bow's charge stages and coatings", () => {
    expect(rig({ type: "bow" }).usableShots).toBe(3);
    expect(rig({ type: "bow", skills: { bow_charge_plus: 1 } }).usableShots).toBe(4);
    expect(
      rig({ type: "bow", rampage: ["point_blank"], weapon: { coatings: { close_range: 1 } } }).weapon.coatings,
    ).toEqual({ close_range: 2 });
    expect(rig({ type: "bow", rampage: ["point_blank"], weapon: { coatings: {} } }).weapon.coatings).toEqual({});
  });
});

test("defence multiplies armour and weapon together, then adds", () => {
  const set = { id: 0, defence: 60, resist: { fire: 2, water: -3, thunder: 0, ice: 0, dragon: 1 } };
  const piece = { set, skills: {}, slots: [] };
  const figures = rig({
    armour: { ...wearing("nothing"), head: piece, legs: piece },
    weapon: { defence: 15 },
    skills: { defense_boost: 4, water_resistance: 3 },
    toggles: { shell_charm: 1 },
  });
  expect(figures.defence).toBe(141 + 20 + 10 + 16);
  expect(figures.resistances).toEqual({ fire: 7, water: 17, thunder: 3, ice: 3, dragon: 5 });
});

describe("caveats", () => {
  test("a plain build has only the one about defence", () => {
    const { unverified, notModelled } = rig({ skills: { guard: 1, dragonheart: 3 }, toggles: { dragonheart: 1 } });
    expect(Object.keys(unverified).filter((figure) => unverified[figure].length > 0)).toEqual(["defence"]);
    expect(notModelled).toEqual([]);
  });

  test("each is raised by its cause", () => {
    const mod = named(catalogue.effects.mods, "Siege Barrel");
    const gun = rig({ type: "heavybowgun", mod, rampage: ["drum_magazine", "lucky_strike"], skills: { pierce_up: 1 } });
    expect(gun.weapon.attack).toBe(224);
    expect(gun.unverified).toMatchObject({
      raw: [expect.stringContaining("Siege Barrel")],
      ammo: [expect.stringContaining("Drum Magazine")],
    });
    expect(gun.notModelled.map(({ name }) => name)).toEqual(["Pierce Up", "Lucky Strike"]);
    expect(rig({ skills: { dragonheart: 4 }, toggles: { dragonheart: 1 } }).unverified.raw).toHaveLength(1);
    expect(rig({ weapon: { elements: { ice: 1 } } }).unverified.elements).toHaveLength(1);
    expect(rig({ type: "bow", rampage: ["venom_tips", "venom_tips"] }).unverified.coatings).toHaveLength(1);
    expect(
      rig({ type: "insectglaive", weapon: { kinsectLevel: 8 }, rampage: ["hive_bond"] }).unverified.kinsect,
    ).toHaveLength(1);
  });
});

test("an effect reads as a sentence", () => {
  expect(describeEffect({ attackAdd: 7, attackMul: 1.05, affinity: -5 })).toBe("Attack ×1.05, attack +7, affinity −5%");
});
