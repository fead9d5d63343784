export { ANCHOR, BOX, GRID } from "../../../../examples/legacy-app/src/ui/styles";
