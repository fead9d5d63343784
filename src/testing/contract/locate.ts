import { unlisted } from "../../host";
import { isOnScreen } from "../../observe/on-screen";
import { isElement } from "../../observe/tree";
import { describeElement } from "../../checks/input/describe";
import { within, type queries } from "../storybook-test";
import { settle } from "../../checks/input/waiting";

type Queries = ReturnType<typeof within<typeof queries>>;
type Found = Element | null | undefined;

/** What a finding function is given: Testing Library's queries over the whole page, and the story's canvas. */
export type LocatorScope = Queries & {
  /** The same queries, over the story alone. */
  canvas: Queries;
  /** The element that the story is rendered in. */
  canvasElement: HTMLElement;
};

/**
 * A way to find an element: its role and name; a function, which may throw or return nothing while there is none;
 * a string, tried as a selector, then a role, then a name; a pattern for its name; or the element, or a ref to it.
 */
export type Locator =
  | { role: string; name?: string | RegExp | undefined }
  | ((scope: LocatorScope) => Found | Promise<Found>)
  | string
  | RegExp
  | Element
  | { readonly current: Found };

const TRIGGER_ROLES = ["button", "combobox", "menuitem", "link", "textbox"];
const POPUP_ROLES = ["dialog", "alertdialog", "menu", "listbox", "tooltip"];

/** Finds one element, again and again, as the page changes. */
export class Finder {
  /** What the locator last threw, which may be why nothing is found. */
  private thrown: unknown;

  constructor(
    private readonly locator: Locator,
    private readonly part: "trigger" | "popup" | "exempt region",
    private readonly canvasElement: HTMLElement,
  ) {}

  /** The element, if it is on screen. */
  async find(): Promise<HTMLElement | undefined> {
    const shown = (await this.matches()).filter(isOnScreen) as HTMLElement[];
    if (shown.length <= 1) return shown[0];
    throw new Error(
      `${this.describe()} matches ${shown.length} elements on screen: ${shown.map(describeElement).join(", ")}. ` +
        "Add a name, or use a narrower selector",
    );
  }

  describe(): string {
    const { locator } = this;
    let text = "";
    if (typeof locator === "string") text = ` "${locator}"`;
    else if (locator instanceof RegExp) text = ` ${locator}`;
    else if (isElement(locator)) text = ` ${describeElement(locator)}`;
    else if ("role" in locator) text = ` (${locator.role}${locator.name ? ` "${String(locator.name)}"` : ""})`;
    return `The ${this.part}${text}`;
  }

  /** A sentence for when it is not found. */
  whyMissing(): string {
    const cause = this.thrown instanceof Error ? `. Its function threw: ${this.thrown.message.split("\n")[0]}` : "";
    return `${this.describe()} is not on screen${cause}`;
  }

  private async matches(): Promise<Element[]> {
    const { locator } = this;
    if (typeof locator === "function") return this.call(locator);
    if (isElement(locator)) return [locator];
    if (typeof locator === "object" && "current" in locator) return locator.current ? [locator.current] : [];
    return unlisted(() => {
      // A library may hide the page from screen readers, so hidden elements count, and the screen decides.
      const byRole = (role: string, name?: string | RegExp): Element[] =>
        within(document.body).queryAllByRole(role, { hidden: true, ...(name !== undefined && { name }) });
      if (typeof locator === "object" && "role" in locator) return byRole(locator.role, locator.name);
      if (typeof locator !== "string" && !(locator instanceof RegExp)) {
        throw new TypeError(`The ${this.part} must be { role, name }, a selector or a function`);
      }
      const ways = [
        () => (typeof locator === "string" ? select(locator) : []),
        () => (typeof locator === "string" ? byRole(locator) : []),
        () => (this.part === "trigger" ? TRIGGER_ROLES : POPUP_ROLES).flatMap((role) => byRole(role, locator)),
        () => (this.part === "trigger" ? within(this.canvasElement).queryAllByText(locator) : []),
      ];
      return ways.reduce<Element[]>((found, way) => (found.length > 0 ? found : way().filter(isOnScreen)), []);
    });
  }

  private async call(finder: Extract<Locator, (scope: never) => unknown>): Promise<Element[]> {
    const { canvasElement } = this;
    try {
      const result = unlisted(() => finder({ ...within(document.body), canvas: within(canvasElement), canvasElement }));
      // A `findBy` query answers at once if the element is there. If not, the contract does its own waiting.
      const found = result instanceof Promise ? await Promise.race([result, settle()]) : result;
      this.thrown = undefined;
      return isElement(found) ? [found] : [];
    } catch (error) {
      this.thrown = error;
      return [];
    }
  }
}

function select(selector: string): Element[] {
  try {
    return [...document.querySelectorAll(selector)];
  } catch {
    // It is a name, then.
    return [];
  }
}
