import { emptyBuild, type Build, type TalismanSkill } from "../build/build";
import {
  withArmour,
  withDecoration,
  withMod,
  withRampageSkill,
  withTalisman,
  withToggle,
  withWeapon,
} from "../build/edit";
import { findWeapon, type Catalogue } from "../catalogue/catalogue";
import { HOLDERS, labelOf, MAX_SLOTS, PARTS } from "../vocabulary";
import { DECORATION_FIELDS, endsEarly, mendEnding } from "./ending";
import { GEAR_KEYS, queryOf } from "./query";

export interface LinkReading {
  build: Build;
  /** What could not be used, and why: a sentence each. What a cut has cost comes first. */
  dropped: string[];
}

/** Never throws: whatever is valid is kept, and the rest is listed. */
export function readLink(link: string, catalogue: Catalogue): LinkReading {
  const { build, dropped } = examineLink(link, catalogue);
  return { build, dropped };
}

interface Examination extends LinkReading {
  /** Whether it names something that the catalogue lacks. */
  hasUnknownIds: boolean;
  isCut: boolean;
}

export function examineLink(link: string, catalogue: Catalogue): Examination {
  const query = new URLSearchParams(queryOf(link));
  const lostToCut = mendEnding(query, catalogue);
  const reader = new Reader(query, catalogue);
  reader.gear(reader.fields("a", "Weapon and armour", PARTS.length + 3));
  reader.rampage(reader.fields("b", "Rampage skills", reader.build.rampage.length, 0));
  reader.mod(reader.fields("c", "Bowgun mod", 1));
  reader.talisman(reader.fields("e", "Talisman", 4 + MAX_SLOTS));
  reader.decorations(reader.fields("f", "Decorations", DECORATION_FIELDS));
  reader.buffs(reader.fields("g", "Buffs", Infinity, 0));
  return {
    build: reader.build,
    dropped: [...lostToCut, ...reader.missing, ...reader.dropped],
    hasUnknownIds: reader.hasUnknownIds,
    isCut: lostToCut.length > 0 || endsEarly(query),
  };
}

const wholeNumber = (text: string): number => (/^\d+$/.test(text) ? Number(text) : NaN);
const quoted = (text: string): string => `“${text.length > 30 ? `${text.slice(0, 30)}…` : text}”`;

class Reader {
  build: Build;
  hasUnknownIds = false;
  readonly missing: string[] = [];
  readonly dropped: string[] = [];
  readonly #query: URLSearchParams;
  readonly #catalogue: Catalogue;

  constructor(query: URLSearchParams, catalogue: Catalogue) {
    this.#query = query;
    this.#catalogue = catalogue;
    this.build = emptyBuild(catalogue);
  }

  /** A key's fields, or none if the whole key has to be ignored. */
  fields(key: string, what: string, most: number, least = most): string[] {
    const value = this.#query.get(key);
    // Every gear key is always written, so one that is absent beside others was lost.
    if (value === null && GEAR_KEYS.includes(key) && GEAR_KEYS.some((other) => this.#query.has(other))) {
      this.missing.push(`${what}: missing from the link, which may have been cut short.`);
    }
    if (!value) return [];
    const fields = value.split(" ");
    if (fields.length >= least && fields.length <= most) return fields;
    this.#drop(
      what,
      `the link has ${fields.length} ${fields.length === 1 ? "field" : "fields"} where ${least < most ? "at most " : ""}${most} should be`,
    );
    return [];
  }

  gear([type, id = "", ...rest]: string[]): void {
    if (type === undefined) return;
    const weapon = findWeapon(this.#catalogue, type, id);
    if (weapon) this.build = withWeapon(this.build, weapon);
    else this.#dropUnknown("Weapon", `${quoted(`${type} ${id}`)} is not in this catalogue`);

    PARTS.forEach((part, at) => {
      const token = rest[at];
      if (!token || token === "0") return;
      const piece = this.#catalogue.armour[part].find(({ set }) => set.shareId === token);
      if (piece) this.build = withArmour(this.build, part, piece);
      else this.#dropUnknown(labelOf(part), `this catalogue has no ${part} piece of set ${quoted(token)}`);
    });
    const token = rest[PARTS.length];
    this.#apply("Petalace", token === "0" ? "" : token, this.#catalogue.petalaces, (petalace) => ({
      ...this.build,
      petalace,
    }));
  }

  rampage(fields: string[]): void {
    const skills = [...this.#catalogue.rampageSkills.values()];
    fields.forEach((token, slot) =>
      this.#apply("Rampage skill", token, skills, (skill) => withRampageSkill(this.build, slot, skill)),
    );
  }

  mod([token]: string[]): void {
    this.#apply("Bowgun mod", token, this.#catalogue.effects.mods, (mod) => withMod(this.build, mod));
  }

  talisman(fields: string[]): void {
    if (fields.length === 0) return;
    const limits = this.#catalogue.talisman;
    const first = this.#talismanSkill(fields[0], fields[2]);
    let second = this.#talismanSkill(fields[1], fields[3]);
    if (second && second.skill === first?.skill && !limits.sameSkillTwiceAllowed) {
      this.#drop("Talisman skill", `a talisman cannot have ${second.skill.name} twice`);
      second = null;
    }
    const slots = fields.slice(4).map((field) => {
      const size = wholeNumber(field || "0");
      if (limits.slotSizes.includes(size)) return size;
      this.#drop("Talisman slot", `${quoted(field)} is not a slot size`);
      return 0;
    });
    this.build = withTalisman(this.build, { skills: [first, second], slots });
  }

  decorations(fields: string[]): void {
    HOLDERS.forEach((holder, at) => {
      fields.slice(at * MAX_SLOTS, (at + 1) * MAX_SLOTS).forEach((token, slot) => {
        this.#apply("Decoration", token, this.#catalogue.decorations, (jewel) =>
          withDecoration(this.build, holder, slot, jewel),
        );
      });
    });
  }

  buffs(fields: string[]): void {
    for (const field of fields) {
      const [, id = field, state = ""] = /^(.+)\.([^.]*)$/.exec(field) ?? [];
      this.#apply("Buff", id, this.#catalogue.effects.toggles, (toggle) =>
        withToggle(this.build, this.#catalogue, toggle, wholeNumber(state)),
      );
    }
  }

  #talismanSkill(token: string | undefined, levelText = ""): TalismanSkill | null {
    const skill = this.#find("Talisman skill", token, [...this.#catalogue.skills.values()]);
    if (!skill) return null;
    const level = wholeNumber(levelText);
    if (level >= 1 && level <= skill.maxLevel) return { skill, level };
    this.#drop("Talisman level", `${skill.name} has no level ${quoted(levelText)}, so it is at level 1`);
    return { skill, level: 1 };
  }

  #find<Entry extends Linked>(what: string, token: string | undefined, entries: readonly Entry[]): Entry | undefined {
    if (!token) return undefined;
    const entry = entries.find(({ shareId, id }) => (shareId ?? id) === token);
    if (!entry) this.#dropUnknown(what, `${quoted(token)} is not in this catalogue`);
    return entry;
  }

  #apply<Entry extends Linked>(
    what: string,
    token: string | undefined,
    entries: readonly Entry[],
    edit: (entry: Entry) => Build,
  ): void {
    const entry = this.#find(what, token, entries);
    try {
      if (entry) this.build = edit(entry);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.#drop(what, error.message);
    }
  }

  #dropUnknown(what: string, why: string): void {
    this.hasUnknownIds = true;
    this.#drop(what, why);
  }

  #drop(what: string, why: string): void {
    this.dropped.push(`${what}: ${why}.`);
  }
}

interface Linked {
  id: string | number;
  shareId?: string;
}
