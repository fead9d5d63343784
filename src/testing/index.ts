export type { InputStep } from "./commands";
export type { PopupQuery } from "./find-popup";
export { click, clickOutside, drag, hover, press, pressEscape, rightClick, type, unhover } from "./gestures";
export { clearTrace, expectTrace, expectTtl, getTrace, type MatcherOptions } from "./matchers";
export { disableRealInput, enableRealInput, hasRealInput, sendInput } from "./real-input";
export { formatTrace } from "./trace-format";
export { checkDismissal, dismissalContract, type ContractContext, type StepResult } from "./contract/contract";
export type { Locator, LocatorScope } from "./contract/locate";
export type { ContractKind, ContractOptions, StepId } from "./contract/options";
