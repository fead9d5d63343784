import type { Spot } from "../checks/input/aim";
import { shortOf, type Hands } from "../checks/input/driver";
import { settle } from "../checks/input/waiting";
import { unlisted } from "../host";
import type { TestLibrary } from "../host/test-library";
import { chordToUserEvent, textToUserEvent } from "./keys";
import { loadTestLibrary } from "./storybook-test";

type UserEvent = TestLibrary["userEvent"];
type PointerState = Awaited<ReturnType<UserEvent["pointer"]>>;

/** Options for `userEvent` that remember where the pointer is. The Interactions panel shows a class by name alone. */
class Mouse {
  /** The kit has aimed already. */
  readonly pointerEventsCheck = 0;
  constructor(readonly pointerState: PointerState) {}
}

// A minifier would rename it.
Object.defineProperty(Mouse, "name", { value: "Mouse" });

let mouse: Mouse | undefined;

async function withMouse(act: (userEvent: UserEvent, options: Mouse) => Promise<unknown>): Promise<void> {
  const { userEvent } = await loadTestLibrary();
  mouse ??= new Mouse(await unlisted(() => userEvent.pointer([])));
  await act(userEvent, mouse);
  await settle();
}

type Coords = Record<"x" | "y" | "clientX" | "clientY", number>;

/** The coordinates that `userEvent` was last given. It keeps this very object, and uses it for a call that has none. */
let lastCoords: Coords | undefined;

/** `userEvent` tells whether the pointer has moved by `x` and `y` alone. */
function coordsOf({ x, y }: Spot): Coords {
  return { x, y, clientX: x, clientY: y };
}

function at(spot: Spot): { target: Element; coords: Coords } {
  return { target: spot.target, coords: (lastCoords = coordsOf(spot)) };
}

/** It reads better in the Interactions panel than `pointer` does, but would press wherever the pointer last was. */
function clickMiddle(userEvent: UserEvent, spot: Spot, options: Mouse): Promise<void> {
  if (lastCoords) Object.assign(lastCoords, coordsOf(spot));
  return userEvent.click(spot.target, options);
}

/** The two halves of a press, for a slide on to something that the press shows. */
export async function simulateHalfPress(half: "down" | "up", spot: Spot): Promise<void> {
  const keys = half === "down" ? "[MouseLeft>]" : "[/MouseLeft]";
  const listening = new AbortController();
  // `userEvent` leaves these at 0, and a select tells a slide from a click by them.
  const place = (event: Event): void => {
    const { x, y } = spot;
    Reflect.defineProperty(event, "pageX", { value: x + scrollX });
    Reflect.defineProperty(event, "pageY", { value: y + scrollY });
  };
  for (const type of ["pointermove", "pointerdown", "pointerup"])
    window.addEventListener(type, place, { capture: true, signal: listening.signal });
  try {
    await withMouse((userEvent, options) => userEvent.pointer([at(spot), { keys, ...at(spot) }], options));
  } finally {
    listening.abort();
  }
}

function isMiddle({ x, y, target }: Spot): boolean {
  const { left, top, width, height } = target.getBoundingClientRect();
  return Math.hypot(left + width / 2 - x, top + height / 2 - y) < 24;
}

/** Enter in a field presses its form's first submit button. `userEvent` misses one that is tied to it by `form`. */
function submitFrom(field: EventTarget | null): void {
  const controls = field instanceof HTMLInputElement ? [...(field.form?.elements ?? [])] : [];
  const button = controls.find((control) => "type" in control && control.type === "submit");
  if (button instanceof HTMLElement) button.click();
}

export const simulatedHands: Hands = {
  async move(to, from) {
    for (const spot of from ? [shortOf(to, from), to] : [to]) {
      await withMouse((userEvent, options) => userEvent.pointer(at(spot), options));
    }
  },
  click: (spot, button) =>
    withMouse((userEvent, options) =>
      // `click` gives no coordinates, which tell a native dialog's backdrop from its box and show where a press landed.
      button === "left" && isMiddle(spot) && spot.target.localName !== "dialog"
        ? clickMiddle(userEvent, spot, options)
        : userEvent.pointer(
            [at(spot), { keys: button === "left" ? "[MouseLeft]" : "[MouseRight]", ...at(spot) }],
            options,
          ),
    ),
  drag: (from, to) =>
    withMouse((userEvent, options) =>
      userEvent.pointer(
        [at(from), { keys: "[MouseLeft>]", ...at(from) }, at(to), { keys: "[/MouseLeft]", ...at(to) }],
        options,
      ),
    ),
  async press(key) {
    const { userEvent } = await loadTestLibrary();
    let keydown: Event | undefined;
    let keypress: Event | undefined;
    let hasActed = false;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    window.addEventListener("keydown", (event) => (keydown = event), options);
    window.addEventListener("keypress", (event) => (keypress = event), options);
    for (const type of ["submit", "click"]) window.addEventListener(type, () => (hasActed = true), options);
    try {
      await userEvent.keyboard(chordToUserEvent(key, navigator.userAgent.includes("Mac")));
    } finally {
      listening.abort();
    }
    if (key === "Enter" && keypress && !keypress.defaultPrevented && !hasActed) submitFrom(keypress.target);
    // A browser follows these keys with a contextmenu event, which `userEvent` leaves out.
    if ((key === "ContextMenu" || key === "Shift+F10") && keydown && !keydown.defaultPrevented) {
      keydown.target?.dispatchEvent(new MouseEvent("contextmenu", { bubbles: true, cancelable: true, composed: true }));
    }
    await settle();
  },
  async type(text) {
    const { userEvent } = await loadTestLibrary();
    if (text) await userEvent.keyboard(textToUserEvent(text));
    await settle();
  },
};
