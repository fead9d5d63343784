import { expect, test } from "vitest";
import { sampleCatalogue, showcaseBuild } from "../../sample";
import { findSaved, listSaved, memoryStore, openLink, readLink, renameSaved, saveBuild, saveLink, writeLink } from "..";

const catalogue = sampleCatalogue();
const build = { ...showcaseBuild(catalogue), toggles: { fortify: 2 } };
const names = (store) => listSaved(store).builds.map(({ name }) => name);

test("a saved build comes back whole, with the catalogue that it belongs to", () => {
  const store = memoryStore();
  store.setItem("another app", "{");
  saveBuild(store, " Mine ", build, catalogue);
  const { builds, unreadable } = listSaved(store);
  expect(unreadable).toEqual([]);
  expect(builds).toMatchObject([{ name: "Mine", catalogue: { fingerprint: catalogue.fingerprint } }]);
  expect(readLink(builds[0].query, catalogue).build).toEqual(build);
});

test("nothing is ever replaced, even by the same name at the same moment", () => {
  const store = memoryStore();
  for (const name of ["A", "A", "A", ""]) saveBuild(store, name, build, catalogue, 5);
  expect(names(store)).toEqual(["A", "A (2)", "A (3)", "Ember Sabre III"]);
});

test("full storage gives a clear error and loses nothing", () => {
  const store = memoryStore(700);
  saveBuild(store, "First", build, catalogue);
  expect(() => saveBuild(store, "Second", build, catalogue)).toThrow("storage is full");
  expect(names(store)).toEqual(["First"]);
});

test.each([
  ['{"version":2,"name":"Future"}', "Future was saved in format 2 by a newer builder"],
  ['{"version":1,"name":"Half"}', "damaged"],
  ["{", "damaged"],
])("%s is reported and left as it is", (text, reason) => {
  const store = memoryStore();
  const { key } = saveBuild(store, "Old", build, catalogue);
  store.setItem(key, text);
  saveBuild(store, "New", build, catalogue);
  expect(() => renameSaved(store, key, "Other")).toThrow(reason);
  expect(listSaved(store)).toMatchObject({
    builds: [{ name: "New" }],
    unreadable: [{ key, reason: expect.stringContaining(reason) }],
  });
  expect(store.getItem(key)).toBe(text);
});

test("renaming does not bring back what another tab deleted", () => {
  const store = memoryStore();
  const { key } = saveBuild(store, "Old", build, catalogue);
  renameSaved(store, key, "New");
  expect(names(store)).toEqual(["New"]);
  store.removeItem(key);
  expect(() => renameSaved(store, key, "Newer")).toThrow("deleted in another tab");
});

test("saving again is a repeat, unless the build or the name is another", () => {
  const store = memoryStore();
  const link = openLink(writeLink(build, catalogue), catalogue);
  saveBuild(store, "Mine", { ...build, toggles: {} }, catalogue);
  expect(findSaved(store, "Mine", link, catalogue)).toBeUndefined();
  saveLink(store, "Mine", link, catalogue);
  for (const name of ["", " Mine ", "Mine (2)"]) expect(findSaved(store, name, link, catalogue).name).toBe("Mine (2)");
  expect(findSaved(store, "A copy", link, catalogue)).toBeUndefined();
});
