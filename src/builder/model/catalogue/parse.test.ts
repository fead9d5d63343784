import { describe, expect, test } from "vitest";
import { generateCatalogue } from "../../sample";
import { selectFiles, writeCatalogue } from "./files";
import { decodeText } from "./text";
import { parseCatalogue } from "./parse";

const data = generateCatalogue({ seed: 1, weapons: 56 });
const files = writeCatalogue(data);

function edited(edit) {
  const copy = JSON.parse(JSON.stringify(data));
  edit(copy);
  return writeCatalogue(copy);
}

describe("an error names the file, the entry and the field", () => {
  test.each([
    [
      (d) => (d.weapons.bow[1].attack = "high"),
      'weapons/bow.json, entry 2 ("Flint Longbow II"), field attack: expected number, received string (found "high")',
    ],
    [
      (d) => delete d.weapons.gunlance[0].shelling,
      'weapons/gunlance.json, entry 1 ("Flint Culverin I"), field shelling: is missing',
    ],
    [
      (d) => (d.armour[0].pieces.head.slots = [1, 0]),
      'armour.json, entry 1 ("Flint"), field pieces.head.slots[1]: Too small',
    ],
    [
      (d) => (d.armour[0].pieces.legs.skills = { luck: 1 }),
      'armour.json, entry 1 ("Flint"), field pieces.legs.skills: "luck" is not in skills.json',
    ],
    [
      (d) => (d.weapons.lance[2].id = "t1a"),
      'weapons/lance.json, entry 3 ("Flint Pike III"), field id: "t1a" is already used by entry 1',
    ],
    [(d) => d.weapons.lance[0].rampage[0].own.push("x"), 'field rampage[0].own: "x" is not in rampage-skills.json'],
    [
      (d) => (d.effects.skills.agitator.levels[1].atackAdd = 1),
      'effects.json, skills entry "agitator", field levels[1]: Unrecognized key: "atackAdd"',
    ],
    [
      (d) => d.effects.skills.agitator.levels.pop(),
      'skills entry "agitator", field levels: has 4 of the 5 entries that it needs',
    ],
    [
      (d) => (d.effects.toggles[0].needs = "x"),
      'toggles entry 1 ("Fang Charm"), field needs: "x" is not in the toggles',
    ],
    [(d) => (d.skills[0].shareId = "a b"), "field shareId: must be one word"],
    [(d) => (d.rampageSkills[0].id = "constructor"), "field id: is a reserved word"],
    [(d) => (d.skills = {}), "skills.json: expected array, received object"],
    [(d) => Object.values(d.weapons).forEach((list) => list.splice(0)), "a build needs a weapon"],
  ])("%#", (edit, message) => expect(() => parseCatalogue(edited(edit))).toThrow(message));

  test("a file that is missing, empty or cut short", () => {
    const { "names.json": names, ...others } = files;
    expect(() => parseCatalogue(others)).toThrow("names.json: the file is missing");
    expect(() => parseCatalogue({ ...files, "names.json": "\n" })).toThrow("names.json: the file is empty");
    expect(() => parseCatalogue({ ...files, "names.json": names.slice(0, 50) })).toThrow(/names\.json.*not valid JSON/);
  });

  test("a flood of problems is cut short", () => {
    expect(() => parseCatalogue(edited((d) => d.armour.forEach((set) => delete set.name)))).toThrow(/and \d+ more\.$/);
  });
});

test("a later version is refused before anything else is read", () => {
  expect(() => parseCatalogue({ "about.json": '{"formatVersion":2}' })).toThrow(
    /^about\.json.*version 2.*reads up to 1/,
  );
});

test("a BOM and CRLF change nothing, and about.json is optional", () => {
  const saved = Object.fromEntries(
    Object.entries(files).map(([file, text]) => [file, `\uFEFF${text.replaceAll("\n", "\r\n")}`]),
  );
  expect(parseCatalogue(saved)).toEqual(parseCatalogue(files));
  delete saved["about.json"];
  expect(parseCatalogue(saved).name).toBe("Unnamed catalogue");
});

test.each([
  ["UTF-8", Buffer.from('["Épée"]')],
  ["UTF-8 with a BOM", Buffer.from('\uFEFF["Épée"]')],
  ["UTF-16 with a BOM", Buffer.from('\uFEFF["Épée"]', "utf16le")],
  ["big-endian UTF-16 with a BOM", Buffer.from('\uFEFF["Épée"]', "utf16le").swap16()],
])("%s is decoded", (_, bytes) => expect(decodeText("names.json", bytes)).toBe('["Épée"]'));

test.each([
  ["Windows-1252", Buffer.from('["Épée"]', "latin1")],
  ["unmarked UTF-16", Buffer.from('["Épée"]', "utf16le")],
  ["unmarked UTF-16 of ASCII alone", Buffer.from('["Sword"]', "utf16le")],
])("%s is refused, with how to save it", (_, bytes) => {
  expect(() => decodeText("names.json", bytes)).toThrow(/^names\.json: the file is not UTF-8.*Save As/);
});

describe("choosing files", () => {
  const offers = (...paths) => paths.map((path) => ({ path, size: 11e6 / paths.length }));

  test("goes by name in any case, prefers the shallowest, and leaves other files out", () => {
    const selected = selectFiles(offers("d/old/armour.json", "d/Armour.JSON", "bow.json", "d/notes.txt"));
    expect([...selected].map(([file, { path }]) => [file, path])).toEqual([
      ["armour.json", "d/Armour.JSON"],
      ["weapons/bow.json", "bow.json"],
    ]);
  });

  test("does not guess between two catalogues", () => {
    expect(() => selectFiles(offers("a/skills.json", "b/skills.json"))).toThrow("both a/skills.json and b/skills.json");
  });

  test("has a size limit", () => {
    expect(() => selectFiles([...offers("bow.json"), ...offers("lance.json")])).toThrow(
      "22.0 MB, and the limit is 20 MB",
    );
  });
});
