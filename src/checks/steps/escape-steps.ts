import { focused } from "../../observe/tree";
import { settle } from "../input/waiting";
import type { Scene } from "../scene";
import { NotRun, type Step } from "../step";
import { ignoresSimulatedInput, waysOut } from "../ways-out";

/** The legacy key code by which a browser says that an input method took the key. */
const IME_KEY_CODE = 229;

const holdsFields = (scene: Scene): boolean => scene.closesOnEscape && (scene.isModal || scene.is("popover"));

async function focusedField(scene: Scene): Promise<Element> {
  const popup = await scene.open();
  if (ignoresSimulatedInput(scene, popup)) throw new NotRun("needs real input");
  if (scene.is("combobox")) return focused() ?? popup;
  const field = scene.stage.addToPopup("input", popup);
  // Some libraries move the focus a frame or two after opening.
  await settle();
  field.focus();
  await settle();
  return field;
}

/** Rules 5 and 6. They come first, because every later step needs the popup to close cleanly. */
export const CLOSING_STEPS: Step[] = [
  {
    id: "escape",
    rule: 5,
    title: ({ closesOnEscape }) => `Escape ${closesOnEscape ? "closes it" : "leaves it open"}`,
    async run(scene) {
      const popup = await scene.open();
      await scene.escape(popup);
      if (!scene.closesOnEscape) return scene.popup.expectStays();
      const isDeaf = ignoresSimulatedInput(scene, popup);
      const hasClosed = await scene.popup.closes(isDeaf ? scene.setup.watch : undefined);
      if (!hasClosed && isDeaf && (await scene.popup.afterAnimation())) throw new NotRun("needs real input");
      scene.closesBy.set("escape", hasClosed || isDeaf);
      if (!hasClosed && !isDeaf) throw new Error("The popup is still on screen");
    },
  },
  {
    id: "clean-up",
    rule: 6,
    title: "Closing leaves nothing behind: no scroll lock, inert page or backdrop",
    async run(scene) {
      const expectClean = async (after = ""): Promise<void> => {
        if (scene.setup.ancestors && !(await scene.setup.ancestors.close()))
          throw new NotRun("the popup that holds it does not close");
        if (!(await scene.until(() => !scene.leftBehind()))) throw new Error(`${scene.leftBehind()}${after}`);
      };
      // The steps before this one have closed it already, and what they left may stop it opening.
      await expectClean();
      // Choosing an item may rightly change the page in any way.
      const ways = waysOut(scene).filter(
        ({ id }) => id !== "pick" && (id !== "trigger" || scene.closesBy.get("outside") === false),
      );
      if ((await scene.afterEachWayOut(ways, ({ words }) => expectClean(`, after ${words}`))) > 0) return;
      await scene.close();
      await expectClean();
    },
  },
];

/** The rest of rule 5: an Escape that was meant for something inside. */
export const ESCAPE_STEPS: Step[] = [
  {
    id: "composition",
    rule: 5,
    title: "An Escape that ends an input method's composition leaves it open",
    applies: (scene) => holdsFields(scene) || (scene.is("combobox") && scene.closesOnEscape),
    takesItOpen: true,
    async run(scene) {
      const field = await focusedField(scene);
      // No driver can work the system's input method, so these are the events that it would send.
      const init = { bubbles: true, cancelable: true, composed: true };
      const key = { ...init, key: "Escape", code: "Escape" };
      field.dispatchEvent(new CompositionEvent("compositionstart", init));
      await settle();
      field.dispatchEvent(new KeyboardEvent("keydown", { ...key, isComposing: true, keyCode: IME_KEY_CODE }));
      field.dispatchEvent(new CompositionEvent("compositionend", init));
      field.dispatchEvent(new KeyboardEvent("keyup", key));
      await settle();
      await scene.popup.expectStays();
    },
  },
  {
    id: "handled-escape",
    rule: 5,
    title: "An Escape that a field inside has used, with preventDefault(), leaves it open",
    applies: holdsFields,
    takesItOpen: true,
    async run(scene) {
      const field = await focusedField(scene);
      field.addEventListener("keydown", (event) => event.preventDefault(), { once: true });
      await scene.actor.press("Escape");
      await scene.popup.expectStays();
    },
  },
];
