import { isSecret } from "../../../observe/secrets";
import type { Line } from "./script";

export const SELECT_ALL: Line = { call: "selectText", args: [] };

/** A replayed click or arrow key may leave the caret elsewhere, so the first edit after one says where it was. */
export class Caret {
  /** The field that the last step edited. A replay's caret is right in that one. */
  private edited: Element | undefined;
  /** A number or an email field does not tell where its caret is. This is what it would hold, had that been at the end. */
  private expected: string | undefined;

  forget(): undefined {
    this.edited = undefined;
  }

  /** Call it before an edit. It gives the line that puts the caret where it is, if one is needed. */
  before(field: Element): Line | undefined {
    const isKnown = this.edited === field;
    this.edited = field;
    if (isKnown || !field.matches(":read-write")) return undefined;
    const { value = field.textContent, selectionStart: from, selectionEnd: to } = field as Partial<HTMLInputElement>;
    const isAll = getSelection()?.toString().trim() === value.trim();
    this.expected = from === null && !isSecret(field) ? (isAll ? "" : value) : undefined;
    if (!value) return undefined;
    // An offset would tell how long a secret is.
    if (isSecret(field)) return SELECT_ALL;
    if (typeof from === "number" && typeof to === "number") {
      return to - from === value.length ? SELECT_ALL : { call: "selectText", args: from === to ? [from] : [from, to] };
    }
    if (isAll) return SELECT_ALL;
    return {
      call: "press",
      args: ["End"],
      ...(from === undefined && { comment: "The caret is taken to be at the end." }),
    };
  }

  /** Call it after an edit. It gives the field's value if a replay of the edit would leave another. */
  after(field: Element, { data, inputType }: InputEvent): string | undefined {
    if (this.expected === undefined || field !== this.edited) return undefined;
    const { value, type, validity } = field as HTMLInputElement;
    const expected = inputType === "deleteContentBackward" ? this.expected.slice(0, -1) : this.expected + (data ?? "");
    const isRight =
      validity.badInput || (type === "number" ? Number(expected) === Number(value) : expected.trim() === value);
    this.expected = isRight ? expected : value;
    return isRight ? undefined : value;
  }
}
