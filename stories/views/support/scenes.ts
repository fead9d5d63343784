import { defaultCatalogue } from "../../../src/builder/app/default-catalogue";
import {
  emptyBuild,
  indexCatalogue,
  keepEdit,
  memoryStore,
  saveBuild,
  writeLink,
  type CatalogueData,
  type CatalogueFiles,
  type KeyValueStore,
} from "../../../src/builder/model";
import { generateCatalogue, randomBuild, SAMPLE, sampleCatalogue, showcaseBuild } from "../../../src/builder/sample";
import type { BuildProps, CatalogueStore } from "../../../src/builder/views";

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

const sample = once(sampleCatalogue);
const chosen = once(defaultCatalogue);
const showcase = (weapon?: string): BuildProps => ({ catalogue: sample(), build: showcaseBuild(sample(), weapon) });

const longNames = once(() => {
  const lengthen = (key: string, value: unknown): unknown =>
    key === "name"
      ? `${String(value)} of the Everlasting <b>Thunderstorm</b> Donaudampfschifffahrtsgesellschaftskapitän`
      : value;
  return indexCatalogue(JSON.parse(JSON.stringify(generateCatalogue(SAMPLE)), lengthen) as CatalogueData);
});

/** What a story shows. `filled` and `empty` follow `CATALOGUE`; the plays that name gear use the sample. */
export const SCENES = {
  filled: (): BuildProps =>
    chosen().fingerprint === sample().fingerprint
      ? showcase()
      : { catalogue: chosen(), build: randomBuild(chosen(), 1) },
  empty: (): BuildProps => ({ catalogue: chosen(), build: emptyBuild(chosen()) }),
  longNames: (): BuildProps => ({ catalogue: longNames(), build: randomBuild(longNames(), 1) }),
  sample: (): BuildProps => showcase(),
  bowgun: (): BuildProps => showcase("Riptide Arbalest III"),
  bow: (): BuildProps => showcase("Tempest Longbow III"),
} satisfies Record<string, () => BuildProps>;

export type Scene = keyof typeof SCENES;

/** Stories never touch the browser's own storage. */
export function savedBuilds({ catalogue, build }: BuildProps, scene: Scene): KeyValueStore {
  const storage = memoryStore();
  const day = (date: number): number => Date.UTC(2025, 2, date, 12);
  if (scene === "empty") return storage;
  saveBuild(
    storage,
    scene === "longNames" ? build.weapon.name : "No buffs",
    { ...build, toggles: {} },
    catalogue,
    day(9),
  );
  saveBuild(storage, "Lucky dip", randomBuild(catalogue, 2), catalogue, day(5));
  saveBuild(
    storage,
    "From elsewhere",
    build,
    { ...catalogue, fingerprint: "other", name: "A friend's catalogue" },
    day(1),
  );
  keepEdit(storage, "", writeLink(randomBuild(catalogue, 3), catalogue), day(10));
  return storage;
}

export function memoryCatalogueStore(files?: CatalogueFiles): CatalogueStore {
  let held = files;
  return {
    load: () => Promise.resolve(held),
    save: (next) => Promise.resolve(void (held = next)),
    forget: () => Promise.resolve((held = undefined)),
  };
}
