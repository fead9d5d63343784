import { isModalKind, type Kind, type StepId } from "./rules";

/** A fault is what a team would file as a bug, whatever its library. The rest is advice. */
export type Severity = "fault" | "advice";

/** What a reader of a finding needs to know about its check. */
export interface Guidance {
  /** The finding, in a few words. */
  problem: string;
  /** Who it hurts, and how. */
  hurts: string;
  /** What to do once the popup is open, to see it. */
  repeat: string;
  fix: string;
  /** The point of WCAG 2.2 or of the ARIA Authoring Practices Guide. */
  standard?: { name: string; url: string };
}

const FAULTS: StepId[] = [
  ...(["opens", "escape", "inside", "trigger", "drag-out", "removed-target", "clean-up", "focus-back"] as const),
  ...(["child-inside", "child-escape", "hover-out", "keyboard-open", "keyboard-pick", "role"] as const),
];
const FAULTS_OF_MODALS: StepId[] = ["focus-in", "focus-trap", "inert-page"];

export function severityOf(id: StepId, kind: Kind): Severity {
  const ofKind = isModalKind(kind) ? FAULTS_OF_MODALS.includes(id) : id === "outside";
  return ofKind || FAULTS.includes(id) ? "fault" : "advice";
}

const wcag = (point: string, page: string): NonNullable<Guidance["standard"]> => ({
  name: `WCAG ${point}`,
  url: `https://www.w3.org/WAI/WCAG22/Understanding/${page}`,
});
const apg = (pattern: string, page: string): NonNullable<Guidance["standard"]> => ({
  name: `APG ${pattern}`,
  url: `https://www.w3.org/WAI/ARIA/apg/patterns/${page}/`,
});
const KEYBOARD = wcag("2.1.1 Keyboard", "keyboard");
const FOCUS_ORDER = wcag("2.4.3 Focus Order", "focus-order");
const ON_HOVER = wcag("1.4.13 Content on Hover or Focus", "content-on-hover-or-focus");
const DIALOG = apg("Dialog (Modal) pattern", "dialog-modal");
const COUNT_AS_INSIDE =
  "Decide what is inside from event.composedPath() at pointerdown, and close only if the press was outside.";
const HEAR_EVERY_PRESS = "Listen for pointerdown on the window, in the capture phase.";

const GUIDE: Record<StepId, Guidance> = {
  opens: {
    problem: "It closes as soon as it has opened",
    hurts: "Everyone: it cannot be used.",
    repeat: "Wait a moment.",
    fix: "Keep the press that opens it from the handler for outside presses, by counting the trigger as inside.",
  },
  escape: {
    problem: "Escape does not close it",
    hurts:
      "Keyboard and screen reader users, who have no quick way out, and people who zoom, for whom it covers the page.",
    repeat: "Press Escape.",
    fix: "Close it on a keydown of Escape. Listen on the document while it is open, since the focus may be outside it.",
  },
  "clean-up": {
    problem: "Closing it leaves the page locked or covered",
    hurts: "Everyone: the page no longer scrolls or answers until it is reloaded.",
    repeat: "Close it in the way named, then try to scroll and to use the page.",
    fix: "Undo the lock in the clean-up of the effect that made it, so that every way of closing frees the page.",
  },
  "focus-in": {
    problem: "The focus does not move into it",
    hurts: "Keyboard and screen reader users, who are left in the page behind and may not know that it opened.",
    repeat: "See where the focus is.",
    fix: 'Focus its first control when it opens, or the box itself with tabindex="-1".',
    standard: FOCUS_ORDER,
  },
  "focus-back": {
    problem: "The focus is lost when it closes",
    hurts: "Keyboard and screen reader users, who must find their place again from the top of the page.",
    repeat: "Move the focus into it, close it in the way named, and see where the focus is.",
    fix: "Remember what had the focus when it opened, and focus that again when it closes.",
    standard: FOCUS_ORDER,
  },
  outside: {
    problem: "A press outside does not close it",
    hurts: "Mouse and touch users: it stays over the page when they have moved on.",
    repeat: "Click a blank place outside it.",
    fix: "While it is open, listen for pointerdown on the document, and close it if the press is outside it and its trigger.",
  },
  inside: {
    problem: "A press inside closes it",
    hurts: "Anyone who misses a control by a little, or clicks its text, and so loses what they had entered.",
    repeat: "Click a blank place inside it.",
    fix: COUNT_AS_INSIDE,
  },
  trigger: {
    problem: "Its trigger cannot close it",
    hurts: "Mouse and touch users, for whom a second press is the natural way to put it away.",
    repeat: "Click its trigger again.",
    fix: "Make the trigger toggle, and have the handler for outside presses, or for blur, leave a press on the trigger alone.",
  },
  exempt: {
    problem: "A press on an exempt region closes it",
    hurts: "Anyone who answers a toast while it is open.",
    repeat: "Click the exempt region.",
    fix: "Count elements with data-ttl-exempt as inside.",
  },
  "drag-out": {
    problem: "A drag that ends outside closes it",
    hurts: "Anyone who selects text or moves a slider and lets go past its edge, and most of all people with a tremor.",
    repeat: "Press on a blank place inside it, drag outside, and let go.",
    fix: "Close only if the press both began and ended outside: note where pointerdown was, and check that on click.",
  },
  "drag-in": {
    problem: "It closes as soon as a press begins outside",
    hurts: "People with a tremor, who cannot take a stray press back by sliding on to it.",
    repeat: "Press outside it, drag inside, and let go.",
    fix: "Close when the press ends, and only if it ends outside too.",
    standard: wcag("2.5.2 Pointer Cancellation", "pointer-cancellation"),
  },
  "removed-target": {
    problem: "A press on something that removes itself closes it",
    hurts:
      "Anyone who removes a tag or a row in it: the element has left the page by the time that the press is judged.",
    repeat: "Click something inside it that removes itself.",
    fix: COUNT_AS_INSIDE,
  },
  scrollbar: {
    problem: "A press on the page's scrollbar closes it",
    hurts: "Mouse users who scroll to see the rest of it.",
    repeat: "Press the page's scrollbar.",
    fix: "Ignore a press whose position is beyond its target's clientWidth or clientHeight.",
  },
  "stopped-press": {
    problem: "It misses a press whose events are stopped",
    hurts: "Anyone who presses a widget that calls stopPropagation(): it stays open.",
    repeat: "Click something outside that stops its events.",
    fix: HEAR_EVERY_PRESS,
  },
  "disabled-target": {
    problem: "It misses a press on a disabled button",
    hurts: "Anyone who happens to press one: it stays open.",
    repeat: "Click a disabled button outside it.",
    fix: HEAR_EVERY_PRESS,
  },
  iframe: {
    problem: "It misses a press in an iframe",
    hurts: "Anyone who goes on to an embedded video or map: it stays open.",
    repeat: "Click in an iframe outside it.",
    fix: "On the window's blur, close it if an iframe now has the focus.",
  },
  composition: {
    problem: "An Escape that ends an input method's composition closes it",
    hurts: "People who type Chinese, Japanese or Korean, who lose the whole form when they cancel one word.",
    repeat: "Begin a word with an input method in one of its fields, and press Escape.",
    fix: "Ignore a keydown whose isComposing is true.",
  },
  "handled-escape": {
    problem: "It closes on an Escape that a field has used",
    hurts: "Keyboard users of a field inside it that has its own use for Escape.",
    repeat: "Press Escape in a field that calls preventDefault() on it.",
    fix: "Ignore a keydown whose defaultPrevented is true.",
  },
  "tab-out": {
    problem: "It stays open when Tab leaves it",
    hurts: "Keyboard users: it may hide the control that now has the focus.",
    repeat: "Press Tab until the focus has left it.",
    fix: "Close it when the focus arrives outside it and its trigger.",
    standard: wcag("2.4.11 Focus Not Obscured", "focus-not-obscured-minimum"),
  },
  "focus-out": {
    problem: "It stays open when code moves the focus away",
    hurts: "Keyboard users: it may hide the control that now has the focus.",
    repeat: "Call focus() on a control outside it.",
    fix: "Close it when the focus arrives outside it and its trigger.",
  },
  "focus-elsewhere": {
    problem: "A press on a field outside does not leave the focus there",
    hurts: "Anyone who clicks the next field and starts to type.",
    repeat: "Click a text field outside it.",
    fix: "Hand the focus back to the trigger only if it would otherwise fall to the body.",
  },
  "hover-in": {
    problem: "It closes when the pointer moves on to it",
    hurts: "People who zoom, and must move the pointer over it to read it.",
    repeat: "Move the pointer from its trigger on to it.",
    fix: "Keep it open while the pointer is on it, and close it after a short delay.",
    standard: ON_HOVER,
  },
  "hover-out": {
    problem: "It stays when the pointer has left",
    hurts: "Mouse users: it goes on covering the page.",
    repeat: "Move the pointer away from it and its trigger.",
    fix: "Close it on pointerleave of both the trigger and the box.",
  },
  "keyboard-focus": {
    problem: "It does not come and go with the keyboard's focus",
    hurts: "Keyboard users, who never see it or cannot be rid of it.",
    repeat: "Tab on to its trigger, and off again.",
    fix: "Open it on the trigger's focus, and close it on blur.",
    standard: ON_HOVER,
  },
  "focus-trap": {
    problem: "Tab reaches the page behind it",
    hurts: "Keyboard users, who end up working controls that they cannot see.",
    repeat: "Press Tab, and then Shift+Tab, until the focus has gone all the way round.",
    fix: "Use <dialog> with showModal(), or make the rest of the page inert while it is open.",
    standard: DIALOG,
  },
  "inert-page": {
    problem: "The page behind it is still within reach",
    hurts: "Screen reader users, who read on into the page behind as if there were no dialog.",
    repeat: "Read past its end with a screen reader.",
    fix: 'Use <dialog> with showModal(), or give it aria-modal="true" and make the rest of the page inert.',
    standard: DIALOG,
  },
  "scroll-lock": {
    problem: "The page scrolls behind it",
    hurts: "Anyone who scrolls while it is open, and has lost their place when it closes.",
    repeat: "Turn the wheel over the backdrop of a long page.",
    fix: "Set overflow: hidden on the root element while it is open.",
  },
  "no-shift": {
    problem: "Opening it shifts the page",
    hurts: "Anyone whose scrollbars take room: the page jumps sideways.",
    repeat: "Watch a long page as it opens.",
    fix: "Make up for the hidden scrollbar with padding, or with scrollbar-gutter: stable.",
  },
  "late-overlay": {
    problem: "An overlay that is added later cannot be used",
    hurts: "Users of password managers and other extensions, whose menus open over its fields.",
    repeat: "Open a password manager's menu over it, and click that.",
    fix: "Leave usable, and count as inside, whatever is added to the body while it is open.",
  },
  "child-inside": {
    problem: "A press in a popup that opened from it closes it",
    hurts: "Anyone who uses a list or a picker inside it, and so loses what they had entered.",
    repeat: "Open the popup inside it, and click a blank place in that.",
    fix: "Count a child's portal as inside, or render the child within the parent's box.",
  },
  "child-outside": {
    problem: "A press outside it and its child closes the wrong ones",
    hurts: "Mouse and touch users, who need a second press or lose more than they meant to.",
    repeat: "Open the popup inside it, and click outside both.",
    fix: "Keep a stack of open popups, and close from the top down as far as the first modal.",
  },
  "child-escape": {
    problem: "One Escape closes it together with its child",
    hurts: "Keyboard users, who meant to close a list and lose the whole form.",
    repeat: "Open the popup inside it, and press Escape.",
    fix: "Let only the top layer answer: the inner one calls preventDefault(), and the outer one ignores such an Escape.",
  },
  "child-held-escape": {
    problem: "Escape held down closes it after its child",
    hurts: "People who cannot let go of a key quickly.",
    repeat: "Open the popup inside it, and hold Escape down.",
    fix: "Ignore a keydown whose repeat is true.",
  },
  "keyboard-open": {
    problem: "The keyboard cannot open it",
    hurts: "Keyboard, switch and screen reader users, who never get to what it holds.",
    repeat: "Close it. Tab to its trigger, and press Enter, Space or the down arrow.",
    fix: "Make the trigger a <button>. For a tooltip, open it on focus as well as on hover.",
    standard: KEYBOARD,
  },
  "keyboard-pick": {
    problem: "The keyboard cannot choose an item",
    hurts: "Keyboard, switch and screen reader users, who can see the choices at best.",
    repeat: "Press the down arrow or Tab, and then Enter.",
    fix: "Move a highlight with the arrow keys and choose with Enter, or make each item a <button> or a link.",
    standard: KEYBOARD,
  },
  role: {
    problem: "Nothing tells assistive technology what it is",
    hurts: "Screen reader users, who hear nothing when it opens.",
    repeat: "Look at it and its trigger in the browser's accessibility tree.",
    fix: "Give it a role (dialog, menu, listbox or tooltip), and its trigger aria-expanded, or aria-describedby for a tooltip.",
    standard: wcag("4.1.2 Name, Role, Value", "name-role-value"),
  },
};

/** Each pattern names Escape as a way out. */
const ESCAPE_BY_KIND: Partial<Record<Kind, Guidance["standard"]>> = {
  modal: DIALOG,
  drawer: DIALOG,
  confirm: DIALOG,
  menu: apg("Menu and Menubar pattern", "menubar"),
  dropdown: apg("Combobox pattern", "combobox"),
  combobox: apg("Combobox pattern", "combobox"),
  tooltip: ON_HOVER,
};

export function guidanceFor(id: StepId, kind: Kind): Guidance {
  const standard = id === "escape" ? ESCAPE_BY_KIND[kind] : undefined;
  return { ...GUIDE[id], ...(standard && { standard }) };
}
