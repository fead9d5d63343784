import files from "virtual:catalogue";
import { parseCatalogue, type Catalogue } from "../model";
import { sampleCatalogue } from "../sample";

/** The catalogue that `CATALOGUE` names, or else the sample. */
export function defaultCatalogue(): Catalogue {
  return files ? parseCatalogue(files) : sampleCatalogue();
}
