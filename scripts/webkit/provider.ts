import type { BrowserProvider, BrowserProviderInitializationOptions, TestProject } from "vitest/node";
import type { InputPage } from "../../src/testing/commands";
import { Desktop, DESKTOP_PACKAGES } from "../desktop/desktop";
import { ensureCommands } from "../desktop/packages";
import { inputPage } from "./input";
import { evaluate, startSession, type Session } from "./session";

/** The size of the top window. The margin around the 1200 by 900 of a test is where the mouse rests. */
const PAGE = { width: 1204, height: 904 };
const ROOM_FOR_TOOLBAR = 100;

/** What an instance in `test.browser.instances` can set. */
export interface WebKitOptions {
  /** Whether scrollbars lie over the content, as on a Mac, or take room. */
  overlayScrollbars: boolean;
}

// Two clicks are never a double click by accident, as in the other browsers.
const gtkSettings = ({ overlayScrollbars }: WebKitOptions): string =>
  `[Settings]\ngtk-double-click-time=0\ngtk-overlay-scrolling=${overlayScrollbars}\n`;

/** Runs Vitest's pages in WebKitGTK. Each has a screen to itself, so that none takes the focus from another. */
export default class WebKitProvider implements BrowserProvider {
  readonly name = "webkitgtk";
  readonly supportsParallelism = true;
  private readonly options: WebKitOptions = { overlayScrollbars: false };
  private readonly desktops: Desktop[] = [];
  private readonly sessions: Session[] = [];
  private readonly pages = new Map<string, InputPage>();

  getSupportedBrowsers(): string[] {
    return ["webkit"];
  }

  initialize(_project: TestProject, { options }: BrowserProviderInitializationOptions): void {
    Object.assign(this.options, options);
    ensureCommands({ ...DESKTOP_PACKAGES, WebKitWebDriver: "webkit2gtk-driver" });
  }

  getCommandsContext(id: string): { page: InputPage | undefined } {
    return { page: this.pages.get(id) };
  }

  async openPage(id: string, url: string): Promise<void> {
    const desktop = new Desktop();
    this.desktops.push(desktop);
    desktop.write(".config/gtk-3.0/settings.ini", gtkSettings(this.options));
    // There is no graphics card, and painting directly is quicker than imitating one.
    Object.assign(desktop.env, { NO_AT_BRIDGE: "1", WEBKIT_DISABLE_COMPOSITING_MODE: "1" });
    await desktop.switchOn(PAGE.width, PAGE.height + ROOM_FOR_TOOLBAR);

    const session = await startSession(desktop);
    this.sessions.push(session);
    const toolbar = await evaluate<number>(session, "return outerHeight - innerHeight");
    await session("POST", "/window/rect", { width: PAGE.width, height: PAGE.height + toolbar });
    const page = inputPage(desktop, session, toolbar);
    this.pages.set(id, page);
    await page.mouse.move(PAGE.width - 1, PAGE.height - 1, { steps: 1 });
    await session("POST", "/url", { url });
  }

  async close(): Promise<void> {
    // A browser that has crashed has no session left to end.
    await Promise.allSettled(this.sessions.splice(0).map((session) => session("DELETE", "")));
    await Promise.all(this.desktops.splice(0).map((desktop) => desktop.close()));
  }
}
