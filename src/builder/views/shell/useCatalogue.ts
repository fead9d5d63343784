import { useEffect, useState } from "react";
import { parseCatalogue, type Catalogue } from "../../model";
import type { CatalogueStore } from "../browser/catalogue-store";
import { problemsOf } from "../browser/read-files";
import type { CatalogueSource } from "../CatalogueView";

interface Loaded {
  own?: Catalogue | undefined;
  /** Why the remembered catalogue could not be used. It stays in the store. */
  problems?: readonly string[];
}

/** The user's own catalogue, or else the built-in one. Undefined until the store has answered. */
export function useCatalogue(
  builtIn: Catalogue,
  store: CatalogueStore,
): (CatalogueSource & Pick<Loaded, "problems">) | undefined {
  const [loaded, setLoaded] = useState<Loaded>();
  useEffect(() => {
    let current = true;
    void store
      .load()
      .then((files): Loaded => ({ own: current && files ? parseCatalogue(files) : undefined }))
      .catch((error: unknown): Loaded => ({ problems: problemsOf(error) }))
      .then((result) => current && setLoaded(result));
    return () => void (current = false);
  }, [store]);

  async function forget(): Promise<void> {
    // Where storage is forbidden there is nothing to forget.
    await store.forget().catch(() => undefined);
    setLoaded({});
  }
  return (
    loaded && {
      catalogue: loaded.own ?? builtIn,
      problems: loaded.problems,
      async onLoadCatalogue(files) {
        setLoaded({ own: parseCatalogue(files) });
        return store.save(files).then(
          () => true,
          () => false,
        );
      },
      onForgetCatalogue: loaded.own || loaded.problems ? forget : undefined,
    }
  );
}
