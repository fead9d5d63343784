import type { ReactNode } from "react";
import { TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";
import { memoryStore, saveBuild } from "../../../src/builder/model";
import { sampleCatalogue, showcaseBuild } from "../../../src/builder/sample";
import { CompareView } from "../../../src/builder/views";

const catalogue = sampleCatalogue();
const build = showcaseBuild(catalogue);
const storage = memoryStore();
saveBuild(storage, "No buffs", { ...build, toggles: {} }, catalogue, Date.now());

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <CompareView
        catalogue={catalogue}
        build={build}
        storage={storage}
        trigger={<button className="ttl-button">Compare</button>}
      />
    </TtlRoot>
  );
}
