import { useState, type ReactNode } from "react";
import { TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";
import { sampleCatalogue, showcaseBuild } from "../../../src/builder/sample";
import { MainView } from "../../../src/builder/views";

const catalogue = sampleCatalogue();
const build = showcaseBuild(catalogue);

export default function App(): ReactNode {
  const [said, setSaid] = useState("");
  return (
    <TtlRoot>
      <MainView catalogue={catalogue} build={build} onEdit={({ view }) => setSaid(`You asked to edit: ${view}.`)} />
      <p role="status">{said}</p>
    </TtlRoot>
  );
}
