// All that a popup's docs page is made of.
export { DoAndDont, Keyboard } from "../Guidance";
export { Example } from "./Example";
export { Gallery } from "./Gallery";
export { Themed } from "./Themed";
export { Props } from "./Props";
