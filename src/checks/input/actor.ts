import { aimAt, type Spot } from "./aim";
import { moveTo, type Driver } from "./driver";
import { aimOutside } from "./outside";
import { frames } from "./waiting";

/** A person at the page, who aims before each gesture. */
export class Actor {
  constructor(readonly driver: Driver) {}

  async click(element: Element, button: "left" | "right" = "left"): Promise<void> {
    const hands = await this.driver.hands();
    await hands.click(await aimAt(element, button === "left" ? "click" : "rightClick", this.driver), button);
  }

  async pressAt(spot: Spot): Promise<void> {
    await (await this.driver.hands()).click(spot, "left");
  }

  async hover(element: Element): Promise<void> {
    const hands = await this.driver.hands();
    await hands.move(await aimAt(element, "hover", this.driver));
  }

  async unhover(element: Element): Promise<void> {
    const hands = await this.driver.hands();
    await hands.move(await aimOutside(undefined, [element]), element);
  }

  /** Turns the wheel at a point, and waits until the browser has scrolled whatever it is going to. */
  async wheel(at: Spot, deltaY: number): Promise<void> {
    await this.driver.hands();
    // The browser scrolls by the last frame that it drew, and tells the page in a later one.
    await frames(2);
    await this.driver.send?.([moveTo(at), { type: "wheel", deltaY }]);
    await frames(4);
  }

  async press(key: string): Promise<void> {
    await (await this.driver.hands()).press(key);
  }

  async type(text: string): Promise<void> {
    await (await this.driver.hands()).type(text);
  }
}
