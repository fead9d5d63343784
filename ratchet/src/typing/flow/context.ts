import type { References } from "./references";
import type { Sites } from "./sites";
import type { Slots } from "./slots";

/** What the search for slots works with. */
export interface Context {
  references: References;
  sites: Sites;
  slots: Slots;
}
