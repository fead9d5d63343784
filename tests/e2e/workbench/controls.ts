import { createHash } from "node:crypto";
import type { CDPSession } from "playwright-core";
import { panelDriver, type Control, type PanelDriver } from "./panel-driver";
import { PATIENCE, type Ui } from "./ui";

export type { Control };

/** Storybook's Controls panel. */
export class Controls {
  #session: Promise<CDPSession>;
  #driver;
  #look: string | undefined;

  constructor(readonly ui: Ui) {
    this.#session = ui.page.context().newCDPSession(ui.page);
    this.#driver = ui.page.evaluateHandle(panelDriver, PATIENCE.timeout);
  }

  /** The rows that are showing, once the panel has caught up with the story. */
  async list(): Promise<Control[]> {
    this.#look = undefined;
    return (await this.#driver).evaluate((driver: PanelDriver) => driver.list());
  }

  /** Sets a control, and waits until the story shows the value. It must not have broken. */
  async set(name: string, value: string): Promise<void> {
    this.#look = undefined;
    await (await this.#driver).evaluate((driver, to) => driver.set(to.name, to.value), { name, value });
    this.ui.expectNoErrors(`with ${name} set to "${value}"`);
  }

  /** Types over a text control with real keys. A canvas that took the focus meanwhile would cut the text short. */
  async type(name: string, text: string): Promise<void> {
    const { page } = this.ui;
    await page.locator(`[id="control-${name}"]`).selectText();
    for (const typed of [text[0], text]) {
      await page.keyboard.type(typed === text ? text.slice(1) : typed);
      await (await this.#driver).evaluate((driver, to) => driver.shown(to.name, to.typed), { name, typed });
    }
    this.ui.expectNoErrors(`with "${text}" typed in ${name}`);
  }

  /** A digest of the canvas's pixels. */
  async look(): Promise<string> {
    if (this.#look) return this.#look;
    const box = await (await this.#driver).evaluate((driver) => driver.canvasBox());
    const shot = { format: "jpeg", quality: 90, optimizeForSpeed: true, clip: { ...box, scale: 1 } } as const;
    const { data } = await (await this.#session).send("Page.captureScreenshot", shot);
    return (this.#look = createHash("sha1").update(data).digest("hex"));
  }
}
