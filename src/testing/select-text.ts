import { describeElement } from "../checks/input/describe";
import { focused, matches } from "../observe/tree";
import { readyHands } from "./hands";

/** Selects text in the field that has the focus: all of it, or from one offset to another. One offset places the caret. */
export async function selectText(from?: number, to: number | undefined = from): Promise<void> {
  await readyHands();
  const field = focused();
  if (!field || !matches(field, ":read-write"))
    throw new Error(
      `selectText needs a text field with the focus, but that is on ${field ? describeElement(field) : "nothing"}.`,
    );
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) {
    if (from !== undefined) throw new TypeError("selectText takes offsets only in an <input> or a <textarea>.");
    return getSelection()?.selectAllChildren(field);
  }
  if (from === undefined || to === undefined) return field.select();
  if (field.selectionStart === null)
    throw new TypeError(`selectText can select all of a ${field.type} field, but no part.`);
  field.setSelectionRange(from, to);
}
