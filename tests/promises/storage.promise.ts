import { writeCatalogue } from "first-release/src/builder/model";
import { generateCatalogue } from "first-release/src/builder/sample";
import { browserCatalogueStore as releasedStore } from "first-release/src/builder/views/browser/catalogue-store";
import { expect, test } from "vitest";
import { browserCatalogueStore } from "../../src/builder/views/browser/catalogue-store";

test("the catalogue that the release kept in IndexedDB is found whole", async () => {
  const files = writeCatalogue(generateCatalogue({ seed: 3, weapons: 700 }));
  await releasedStore().save(files);
  expect(await browserCatalogueStore().load()).toEqual(files);
});
