/** The browser says this of a layout that took two passes, and nothing is wrong. */
const HARMLESS = /ResizeObserver loop/;

/** The page's uncaught errors and rejections. */
export class PageErrors {
  private messages: string[] = [];
  private readonly background = new Set<string>();

  constructor() {
    globalThis.addEventListener?.("error", ({ error, message }) => this.add(error ?? message));
    globalThis.addEventListener?.("unhandledrejection", ({ reason }) => this.add(reason));
  }

  add(thrown: unknown): void {
    const [message = ""] = String(thrown).split("\n");
    if (!HARMLESS.test(message) && this.messages.length < 100) this.messages.push(message.slice(0, 300));
  }

  /** Those since the last call, but for any that the page throws by itself. */
  take(): string[] {
    return this.messages.splice(0).filter((message) => !this.background.has(message));
  }

  /** Those since the last call came with no gesture, so they are no popup's doing when they come again. */
  takeAsBackground(): string[] {
    const messages = this.messages.splice(0);
    for (const message of messages) this.background.add(message);
    return messages;
  }
}
