export { assertStep, assertTtl, decremented, type Ttl, type TtlStep } from "./counter";
export { isDeliberate, isModal, rulesOf, type PopupKind } from "./kinds";
export { isWithin, nearestPopup, parentPopup, type TtlNode } from "./node";
export type { Cause, OpenChangeReason, SurvivalReason, TtlReason } from "./reasons";
export { TtlStore, type TtlListener } from "./store";
export { leftByFocus, survivorsOfEscape, survivorsOfPress, type Press, type Survivors } from "./survival";
export { TRACE_LIMIT, type Gesture, type TtlEvent, type TtlTransition } from "./trace";
