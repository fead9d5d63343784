import { pressEscape } from "../gestures";
import { sendInput } from "../real-input";
import { closesOnOutside, isModalKind } from "./options";
import type { Scene, Step } from "./scene";

const hasChild = ({ options }: Scene): boolean => options.child !== undefined;

async function openBoth(scene: Scene): Promise<HTMLElement> {
  await scene.open();
  const child = await scene.child.open();
  await scene.popup.expectStays();
  return child;
}

/** Rule 4: the press stops at a modal, which it closes only if nothing but a tooltip was above it. */
function closesWithChild({ child, isModal, closesOnOutside: closes }: Scene): boolean {
  return closes && !isModalKind(child.kind) && (!isModal || child.kind === "tooltip");
}

/** Rules 1, 4 and 5, for a popup that has another open inside it. */
export const CHILD_STEPS: Step[] = [
  {
    id: "child-inside",
    rule: 1,
    title: "A press inside its child leaves both open",
    applies: (scene) => hasChild(scene) && scene.child.kind !== "tooltip",
    async run(scene) {
      await scene.press(await scene.inside(await openBoth(scene), scene.child.kind));
      await scene.child.expectStays();
      await scene.popup.expectStays();
    },
  },
  {
    id: "child-outside",
    rule: 4,
    title: (scene) => `A press outside both closes ${closesWithChild(scene) ? "both" : "only its child"}`,
    applies: ({ options }) => !!options.child && closesOnOutside(options.child),
    async run(scene) {
      const child = await openBoth(scene);
      const popup = await scene.popup.expectOpens();
      await scene.press(await scene.outside(child, popup));
      await scene.child.expectCloses();
      await (closesWithChild(scene) ? scene.popup.expectCloses() : scene.popup.expectStays());
    },
  },
  {
    id: "child-escape",
    rule: 5,
    title: "Escape closes only its child",
    applies: hasChild,
    async run(scene) {
      await openBoth(scene);
      await pressEscape();
      await scene.child.expectCloses();
      await scene.popup.expectStays();
    },
  },
  {
    id: "child-held-escape",
    rule: 5,
    title: "Escape held down closes only its child",
    needsRealInput: true,
    applies: hasChild,
    async run(scene) {
      await openBoth(scene);
      const down = { type: "keydown", key: "Escape" } as const;
      try {
        await sendInput([down]);
        await scene.child.expectCloses();
        await sendInput([down, down]);
      } finally {
        await sendInput([{ type: "keyup", key: "Escape" }]);
      }
      await scene.popup.expectStays();
    },
  },
];
