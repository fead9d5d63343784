import { aimAt, type Spot } from "./aim";
import { moveTo, type Driver } from "./driver";
import { aimOutside } from "./outside";
import { frames } from "./waiting";

/** There is one person at a page, however many `Actor`s stand for them. */
let isOnPointer = false;

/** A person at the page, who aims before each gesture. */
export class Actor {
  constructor(readonly driver: Driver) {}

  /** Whether the pointer has hovered since the last key. */
  get isOnPointer(): boolean {
    return isOnPointer && !!document.querySelector(":hover");
  }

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
    isOnPointer = true;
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
    isOnPointer = false;
    await (await this.driver.hands()).press(key);
  }

  async type(text: string): Promise<void> {
    isOnPointer = false;
    await (await this.driver.hands()).type(text);
  }
}
