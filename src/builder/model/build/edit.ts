// Each edit returns a new, allowed build. One that cannot be made throws a RangeError.
import type { ArmourPiece, Catalogue, Weapon } from "../catalogue/catalogue";
import type { BowgunMod, Toggle } from "../catalogue/effects";
import type { Decoration, RampageSkill } from "../catalogue/gear";
import { HOLDERS, type Holder, type Part } from "../vocabulary";
import { offers, placesOf, slotsOf, type Build, type Talisman } from "./build";

/** Keeps the decorations, the rampage skills and the mod that the new weapon can take. */
export function withWeapon(build: Build, weapon: Weapon): Build {
  const rampage = weapon.rampage.map((slot, at) => {
    const skill = build.rampage[at];
    return skill && offers(slot, skill.id) ? skill : null;
  });
  build.rampage.forEach((skill, from) => {
    if (!skill || rampage[from] === skill) return;
    const free = weapon.rampage.findIndex((slot, at) => !rampage[at] && offers(slot, skill.id));
    if (free >= 0) rampage[free] = skill;
  });
  return refit({ ...build, weapon, rampage, mod: build.mod?.type === weapon.type ? build.mod : null }, "weapon");
}

export function withArmour(build: Build, part: Part, piece: ArmourPiece | null): Build {
  if (piece && piece.part !== part) throw new RangeError(`${piece.name} is not worn on the ${part}`);
  return refit({ ...build, armour: { ...build.armour, [part]: piece } }, part);
}

/** A decoration stays in the slot that it was entered in, though a new size may put that elsewhere in the build. */
export function withTalisman(build: Build, talisman: Talisman): Build {
  const [before, after] = [placesOf(build.talisman), placesOf(talisman)];
  const removed = before.filter((place) => !after.includes(place));
  const held = [...after, ...removed].map((place) => build.decorations.talisman[before.indexOf(place)] ?? null);
  return refit({ ...build, talisman, decorations: { ...build.decorations, talisman: held } }, "talisman");
}

export function withRampageSkill(build: Build, slot: number, skill: RampageSkill | null): Build {
  if (skill && !offers(build.weapon.rampage[slot], skill.id)) {
    throw new RangeError(`${build.weapon.name} does not offer ${skill.name} in slot ${slot + 1}`);
  }
  return { ...build, rampage: replaced(build.rampage, slot, skill) };
}

export function withMod(build: Build, mod: BowgunMod | null): Build {
  if (mod && mod.type !== build.weapon.type) throw new RangeError(`${mod.name} does not fit ${build.weapon.name}`);
  return { ...build, mod };
}

export function withDecoration(build: Build, holder: Holder, slot: number, decoration: Decoration | null): Build {
  if (decoration && decoration.size > (slotsOf(build, holder)[slot] ?? 0)) {
    throw new RangeError(`${decoration.name} does not fit ${holder} slot ${slot + 1}`);
  }
  return {
    ...build,
    decorations: { ...build.decorations, [holder]: replaced(build.decorations[holder], slot, decoration) },
  };
}

/** Also switches off what the toggle excludes, switches on what it needs, and switches off what needed it. */
export function withToggle(build: Build, catalogue: Catalogue, toggle: Toggle, state: number): Build {
  if (!Number.isInteger(state) || state < 0 || state > toggle.max) {
    throw new RangeError(`${toggle.name} takes a state from 0 to ${toggle.max}`);
  }
  const toggles = { ...build.toggles };
  if (state > 0) {
    toggles[toggle.id] = state;
    for (const id of toggle.turnsOff ?? []) delete toggles[id];
    if (toggle.needs) toggles[toggle.needs] ??= 1;
  } else {
    delete toggles[toggle.id];
    for (const other of catalogue.effects.toggles) if (other.needs === toggle.id) delete toggles[other.id];
  }
  return { ...build, toggles };
}

/** The names of the decorations, rampage skills and mod that a change of gear had no room for. */
export function displacedBy(before: Build, after: Build): string[] {
  const sameGear =
    before.weapon === after.weapon &&
    HOLDERS.every((holder) => slotsOf(before, holder).join() === slotsOf(after, holder).join());
  if (sameGear) return [];
  const fittings = (build: Build) =>
    [...build.rampage, build.mod, ...Object.values(build.decorations).flat()].filter((item) => item !== null);
  const lost = fittings(before);
  for (const item of fittings(after)) if (lost.includes(item)) lost.splice(lost.indexOf(item), 1);
  return lost.map((item) => item.name);
}

export function replaced<Item>(list: readonly Item[], index: number, item: Item): Item[] {
  return list.map((present, at) => (at === index ? item : present));
}

/** Leaves decorations where they are if all still fit there. Otherwise the largest choose first, which keeps the most. */
function refit(build: Build, holder: Holder): Build {
  const sizes = slotsOf(build, holder);
  const held = build.decorations[holder];
  let fitted = sizes.map((_, at) => held[at] ?? null);
  if (held.some((decoration, at) => decoration && decoration.size > (sizes[at] ?? 0))) {
    fitted = sizes.map(() => null);
    for (const decoration of held.filter((item) => item !== null).sort((a, b) => b.size - a.size)) {
      const free = sizes.findIndex((size, at) => !fitted[at] && size >= decoration.size);
      if (free >= 0) fitted[free] = decoration;
    }
  }
  return { ...build, decorations: { ...build.decorations, [holder]: fitted } };
}
