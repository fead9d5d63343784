import type { ReactNode } from "react";
import "ttl-workbench/styles.css";
import { memoryStore, writeLink } from "../../../src/builder/model";
import { sampleCatalogue, showcaseBuild } from "../../../src/builder/sample";
import { MHRBuilderApp } from "../../../src/builder/views";

const catalogue = sampleCatalogue();
const link = writeLink(showcaseBuild(catalogue), catalogue);
const storage = memoryStore();

export default function App(): ReactNode {
  return <MHRBuilderApp catalogue={catalogue} defaultLink={link} storage={storage} />;
}
