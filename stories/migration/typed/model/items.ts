export type { Item } from "../../../../examples/legacy-app/src/model/items";
