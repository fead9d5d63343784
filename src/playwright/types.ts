import type { Skip } from "../audit/results/skips";
import type { CheckId } from "../checks/list";

// Playwright's own types would tie a test to this package's version of it.

export interface TestLocator {
  evaluateAll(callback: (elements: Element[], name: string) => void, name: string): Promise<unknown>;
}

export interface TestPage {
  url(): string;
  context(): unknown;
  evaluate(expression: string): Promise<unknown>;
}

export interface CheckOptions {
  /** The one element to try. Without it, everything that might open a popup is tried. */
  trigger?: TestLocator | undefined;
  /** The box that `trigger` opens, for one that is not found by its role or its looks. */
  popup?: TestLocator | undefined;
  /** Look only there for triggers. */
  within?: TestLocator | undefined;
  /** Brings the page back to the state that it was in. The default loads its address again. */
  reset?: (() => unknown) | undefined;
  skip?: Skip[] | undefined;
  /** The checks to run, if not all. */
  only?: readonly CheckId[] | undefined;
  /**
   * Whether the buttons that are pressed may send requests other than GET and HEAD, and use sockets.
   * @default false
   */
  allowWrites?: boolean | undefined;
}
