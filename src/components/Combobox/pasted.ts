import type { ClipboardEvent } from "react";
import { labelled } from "../listbox/match";
import type { Option } from "../listbox/types";

/**
 * The entries of a list that is being pasted, with the text around the caret, or nothing if it is no list. Lines and
 * a spreadsheet's cells part them. Failing those, commas and semicolons do, unless the whole is an option's label.
 */
export function pastedList(event: ClipboardEvent, options: readonly Option<unknown>[]): string[] | undefined {
  const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement;
  const pasted = event.clipboardData.getData("text/plain");
  const separator = /[\r\n\t]/.test(pasted.trim()) ? /[\r\n\t]/ : /[,;，、]/;
  const text = value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0);
  if (!separator.test(pasted) || labelled(options, text.trim()).length > 0) return undefined;
  return text.split(separator).flatMap((entry) => entry.trim() || []);
}
