export { describeInput, explain, showTtl, verbOf, type Explanation, type Outcome } from "./history/explain";
export { History } from "./history/history";
export { troublesOf, type Trouble } from "./history/trouble";
export type { Change, Lane, Moment, Timeline } from "./history/types";
export { observe, Observer } from "./observer";
export type { Aftermath, Culprit, Input, PageEvent, PopupRole, SeenPopup, Sighting } from "./types";
