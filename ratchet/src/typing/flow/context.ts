import type { Node } from "typescript/ast";
import type { References } from "./references";
import type { Sites } from "./sites";
import type { Slots } from "./slots";

/** What the search for slots works with. */
export interface Context {
  references: References;
  sites: Sites;
  slots: Slots;
  /** The functions and classes that code outside the project may call. */
  publics: ReadonlySet<Node>;
  isLibrary: boolean;
  isFixture: (node: Node, from: Node) => boolean;
}
