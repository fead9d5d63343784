export type { InputStep } from "./commands";
export type { PopupQuery } from "./find-popup";
export { click, clickOutside, drag, hover, press, pressEscape, rightClick, type, unhover } from "./gestures";
export { clearTrace, expectTrace, expectTtl, getTrace, type MatcherOptions } from "./matchers";
export { disableRealInput, enableRealInput, hasRealInput, sendInput } from "./real-input";
export { formatTrace } from "./trace-format";
