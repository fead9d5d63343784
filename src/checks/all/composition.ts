import type { Check } from "../check";
import { expectOutlives } from "../expect";
import { focusedField } from "../focus";
import { settle } from "../input/waiting";
import { MODALS } from "../kinds";

/** The legacy key code by which a browser says that an input method took the key. */
const IME_KEY_CODE = 229;

export const composition: Check<"composition"> = {
  id: "composition",
  rule: 5,
  title: "An Escape that ends an input method's composition leaves it open",
  kinds: [...MODALS, "popover", "combobox"],
  faultOf: [],
  turn: "shares",
  appliesTo: ({ setup }) => setup.closesOnEscape,
  guidance: {
    problem: "An Escape that ends an input method's composition closes it",
    hurts: "People who type Chinese, Japanese or Korean, who lose the whole form when they cancel one word.",
    repeat: "Begin a word with an input method in one of its fields, and press Escape.",
    fix: "Ignore a keydown whose isComposing is true.",
  },
  async run(context) {
    const field = await focusedField(context);
    // No driver can work the system's input method, so these are the events that it would send.
    const init = { bubbles: true, cancelable: true, composed: true };
    const key = { ...init, key: "Escape", code: "Escape" };
    return expectOutlives(context, async () => {
      field.dispatchEvent(new CompositionEvent("compositionstart", init));
      await settle();
      field.dispatchEvent(new KeyboardEvent("keydown", { ...key, isComposing: true, keyCode: IME_KEY_CODE }));
      field.dispatchEvent(new CompositionEvent("compositionend", init));
      field.dispatchEvent(new KeyboardEvent("keyup", key));
      await settle();
    });
  },
};
