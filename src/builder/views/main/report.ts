import type { Caveats, Figures } from "../../model";
import type { BuildProps } from "../types";

/** A build with all that has been worked out from it. */
export interface Report extends BuildProps {
  figures: Figures;
  caveats: Caveats;
}
