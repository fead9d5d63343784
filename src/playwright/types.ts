import type { Skip } from "../audit/results/skips";
import type { InputPage } from "../checks/input/steps";

// Playwright's own types would tie a test to this package's version of it.

export interface TestLocator {
  evaluateAll(callback: (elements: Element[], name: string) => void, name: string): Promise<unknown>;
}

export interface TestRoute {
  request(): { method(): string; isNavigationRequest(): boolean; frame(): unknown };
  fallback(): Promise<void>;
  abort(): Promise<void>;
  fulfill(response: { status: number }): Promise<void>;
}

export interface TestPage extends InputPage {
  url(): string;
  content(): Promise<string>;
  setContent(html: string): Promise<void>;
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  mainFrame(): unknown;
  evaluate(expression: string): Promise<unknown>;
  exposeFunction(name: string, callback: (name: never, args: never) => unknown): Promise<unknown>;
  route(url: string, handler: (route: TestRoute) => Promise<void>): Promise<unknown>;
  unroute(url: string, handler: (route: TestRoute) => Promise<void>): Promise<unknown>;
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
  /**
   * Whether the buttons that are pressed may send requests other than GET and HEAD.
   * @default false
   */
  allowWrites?: boolean | undefined;
}
