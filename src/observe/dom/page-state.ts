import { describe } from "../names";
import { isOnScreen } from "../on-screen";
import { elementAt, isElement, lineOf, matches } from "../tree";
import { floats } from "./boxes";
import { coversViewport, hasContent, viewportOf } from "./shapes";

const HIDDEN = "[inert], [aria-hidden=true]";

/** Each way in which a popup takes hold of the page, with the words for still finding it so. */
const HOLDS: [words: string, isHeld: (page: Document) => boolean][] = [
  [
    "the page still cannot scroll",
    ({ documentElement, body }) =>
      getComputedStyle(body).position === "fixed" ||
      [documentElement, body].some((element) => /hidden|clip/.test(getComputedStyle(element).overflowY)),
  ],
  ["the page still ignores the pointer", ({ body }) => getComputedStyle(body).pointerEvents === "none"],
];

/** The page as it was with no popup open, so that what a popup leaves behind can be told from what was always so. */
export class PageState {
  private wasHeld: boolean[] = [];
  private readonly hidden = new Set<Element>();

  constructor(private readonly page: Document) {}

  /** Takes the page as it is now for the normal one. */
  note(): void {
    this.wasHeld = HOLDS.map(([, isHeld]) => isHeld(this.page));
    this.hidden.clear();
  }

  hear({ target, attributeName }: MutationRecord): void {
    const hides = attributeName === "inert" || attributeName === "aria-hidden";
    if (hides && isElement(target) && matches(target, HIDDEN)) this.hidden.add(target);
  }

  /** `came` are the boxes that appeared with the popup. */
  leftBehind(came: readonly Element[]): string | undefined {
    const [held] = HOLDS.find(([, isHeld], at) => this.wasHeld[at] === false && isHeld(this.page)) ?? [];
    if (held) return held;
    const hidden = [...this.hidden].find((each) => matches(each, HIDDEN) && isOnScreen(each) && hasContent(each));
    if (hidden) return `the page is still ${matches(hidden, "[inert]") ? "inert" : "hidden from screen readers"}`;
    // Finding what is at a point goes through the whole page, and there is seldom anything to look for.
    const covers = came.filter((each) => each.isConnected && floats(each) && coversViewport(each));
    if (covers.length === 0) return undefined;
    const { width, height } = viewportOf(this.page.documentElement);
    const line = lineOf(elementAt(width / 2, height / 2, this.page));
    const cover = line.find((each) => covers.includes(each));
    return cover && `${describe(cover)} still covers the page`;
  }
}
