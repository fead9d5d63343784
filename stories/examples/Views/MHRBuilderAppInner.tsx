import { useState, type ReactNode } from "react";
import { TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";
import { memoryStore, parseCatalogue, startHistory, writeLink, type CatalogueFiles } from "../../../src/builder/model";
import { sampleCatalogue, showcaseBuild } from "../../../src/builder/sample";
import { MHRBuilderAppInner } from "../../../src/builder/views";

const storage = memoryStore();

export default function App(): ReactNode {
  const [catalogue, setCatalogue] = useState(sampleCatalogue);
  const [history, setHistory] = useState(() => startHistory(writeLink(showcaseBuild(catalogue), catalogue)));

  async function load(files: CatalogueFiles): Promise<boolean> {
    setCatalogue(parseCatalogue(files));
    return true;
  }

  return (
    <TtlRoot>
      <MHRBuilderAppInner
        catalogue={catalogue}
        onLoadCatalogue={load}
        history={history}
        onHistoryChange={setHistory}
        storage={storage}
      />
    </TtlRoot>
  );
}
