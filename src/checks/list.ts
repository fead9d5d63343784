import { anchored } from "./all/anchored";
import { axe } from "./all/axe";
import { childEscape } from "./all/child-escape";
import { childFocus } from "./all/child-focus";
import { childHeldEscape } from "./all/child-held-escape";
import { childInside } from "./all/child-inside";
import { childOutside } from "./all/child-outside";
import { cleanUp } from "./all/clean-up";
import { composition } from "./all/composition";
import { disabledTarget } from "./all/disabled-target";
import { dragIn } from "./all/drag-in";
import { dragOut } from "./all/drag-out";
import { escape } from "./all/escape";
import { exempt } from "./all/exempt";
import { focusBack } from "./all/focus-back";
import { focusElsewhere } from "./all/focus-elsewhere";
import { focusIn } from "./all/focus-in";
import { focusOut } from "./all/focus-out";
import { focusTrap } from "./all/focus-trap";
import { followsScroll } from "./all/follows-scroll";
import { handledEscape } from "./all/handled-escape";
import { hoverIn } from "./all/hover-in";
import { hoverOut } from "./all/hover-out";
import { iframe } from "./all/iframe";
import { inertPage } from "./all/inert-page";
import { inside } from "./all/inside";
import { keyboardFocus } from "./all/keyboard-focus";
import { keyboardOpen } from "./all/keyboard-open";
import { keyboardPick } from "./all/keyboard-pick";
import { lateOverlay } from "./all/late-overlay";
import { name } from "./all/name";
import { noJump } from "./all/no-jump";
import { noShift } from "./all/no-shift";
import { opens } from "./all/opens";
import { orphaned } from "./all/orphaned";
import { outside } from "./all/outside";
import { parentKept } from "./all/parent-kept";
import { picks } from "./all/picks";
import { reachable } from "./all/reachable";
import { removedTarget } from "./all/removed-target";
import { reopens } from "./all/reopens";
import { role } from "./all/role";
import { scrollLock } from "./all/scroll-lock";
import { scrollbar } from "./all/scrollbar";
import { sibling } from "./all/sibling";
import { state } from "./all/state";
import { stoppedPress } from "./all/stopped-press";
import { tabOut } from "./all/tab-out";
import { throws } from "./all/throws";
import { trigger } from "./all/trigger";
import { visible } from "./all/visible";
import type { Check } from "./check";

const ALL = [
  opens,
  visible,
  reachable,
  anchored,
  escape,
  cleanUp,
  outside,
  inside,
  trigger,
  exempt,
  hoverIn,
  hoverOut,
  dragOut,
  dragIn,
  removedTarget,
  scrollbar,
  stoppedPress,
  disabledTarget,
  iframe,
  composition,
  handledEscape,
  focusIn,
  focusBack,
  tabOut,
  focusOut,
  focusElsewhere,
  keyboardFocus,
  focusTrap,
  inertPage,
  scrollLock,
  noShift,
  lateOverlay,
  childInside,
  childOutside,
  childEscape,
  childHeldEscape,
  childFocus,
  sibling,
  followsScroll,
  noJump,
  parentKept,
  keyboardOpen,
  role,
  name,
  state,
  axe,
  reopens,
  picks,
  keyboardPick,
  orphaned,
  throws,
] as const;

/** The name of a check. */
export type CheckId = (typeof ALL)[number]["id"];

/** In the order of the contract's steps and of the reports, where the plainest harm comes first. */
export const CHECKS: readonly Check<CheckId>[] = ALL;
export const CHECK_IDS: readonly CheckId[] = ALL.map(({ id }) => id);

/** What the dismissal contract runs by default. */
export const PROTOCOL: readonly Check<CheckId>[] = CHECKS.filter(({ id, rule }) => id === "opens" || rule);

/** With the fewest openings: what only looks, then Escape, which closes it, then what can share an opening. */
export const IN_TURN: readonly Check<CheckId>[] = CHECKS.toSorted((a, b) => rank(a) - rank(b));

function rank({ id, turn }: Check): number {
  return id === "escape" ? 1 : { looks: 0, shares: 2, alone: 3, last: 4 }[turn ?? "alone"];
}

export function checkOf(id: CheckId): Check<CheckId> {
  return CHECKS[CHECK_IDS.indexOf(id)] as Check<CheckId>;
}
