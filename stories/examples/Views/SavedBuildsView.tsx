import { useState, type ReactNode } from "react";
import { TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";
import { memoryStore, saveBuild } from "../../../src/builder/model";
import { sampleCatalogue, showcaseBuild } from "../../../src/builder/sample";
import { SavedBuildsView } from "../../../src/builder/views";

const catalogue = sampleCatalogue();
const build = showcaseBuild(catalogue);
const storage = memoryStore();
saveBuild(storage, "No buffs", { ...build, toggles: {} }, catalogue, Date.now());

export default function App(): ReactNode {
  const [said, setSaid] = useState("");
  return (
    <TtlRoot>
      <SavedBuildsView
        catalogue={catalogue}
        build={build}
        storage={storage}
        onLoad={({ name }) => setSaid(`You chose to load ${name}.`)}
        trigger={<button className="ttl-button">Saved builds</button>}
      />
      <p role="status">{said}</p>
    </TtlRoot>
  );
}
