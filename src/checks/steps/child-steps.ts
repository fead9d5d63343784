import { isModalKind } from "../rules";
import type { Scene } from "../scene";
import { NotRun, type Step } from "../step";
import { ignoresSimulatedInput } from "../ways-out";

const hasChild = ({ setup }: Scene): boolean => setup.child !== undefined;

async function openBoth(scene: Scene): Promise<HTMLElement> {
  await scene.open();
  const child = await scene.child.open();
  if (!scene.isLenient) await scene.popup.expectStays();
  else if (!(await scene.popup.stays())) throw new NotRun("it makes way for the popup that it opens");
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
      await scene.actor.pressAt(await scene.inside(await openBoth(scene), scene.child.kind));
      // The child's own checks say whether it should have stayed.
      if (!scene.isLenient) await scene.child.expectStays();
      await scene.popup.expectStays();
    },
  },
  {
    id: "child-outside",
    rule: 4,
    title: (scene) => `A press outside both closes ${closesWithChild(scene) ? "both" : "only its child"}`,
    applies: ({ setup }) => !!setup.child?.closesOnOutside,
    async run(scene) {
      const child = await openBoth(scene);
      const popup = await scene.popup.expectOpens();
      await scene.actor.pressAt(await scene.outside(child, popup));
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
      const child = await openBoth(scene);
      if (ignoresSimulatedInput(scene, child)) throw new NotRun("needs real input");
      await scene.actor.press("Escape");
      if (!scene.isLenient) await scene.child.expectCloses();
      const hasChildClosed = await scene.child.closes();
      if (await scene.popup.stays()) {
        if (!hasChildClosed) throw new NotRun("Escape closes neither");
        return;
      }
      const isOneMenu = scene.is("menu", "context-menu") && scene.child.kind === "menu";
      if (scene.isLenient && (isOneMenu || scene.child.kind === "tooltip")) {
        throw new NotRun(`both close, which is a common design for a ${isOneMenu ? "submenu" : "tooltip"}`);
      }
      throw new Error("The popup closed");
    },
  },
  {
    id: "child-held-escape",
    rule: 5,
    title: "Escape held down closes only its child",
    needsRealInput: true,
    applies: hasChild,
    async run(scene) {
      if (scene.isLenient && scene.failed.has("child-escape")) throw new NotRun("a plain Escape already closes both");
      await openBoth(scene);
      const down = { type: "keydown", key: "Escape" } as const;
      try {
        await scene.driver.send?.([down]);
        await scene.child.expectCloses();
        await scene.driver.send?.([down, down]);
      } finally {
        await scene.driver.send?.([{ type: "keyup", key: "Escape" }]);
      }
      await scene.popup.expectStays();
    },
  },
];
