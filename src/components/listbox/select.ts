/** An `<option>` of the hidden select. */
export interface FormOption {
  value: string;
  label?: string;
  selected: boolean;
}

/** The text that a form submits for a value. */
export function formText<Value>(value: Value, toFormValue: ((value: Value) => string) | undefined): string {
  if (value === null || value === undefined) return "";
  // An object with no prototype cannot be turned into text.
  const printable = Object.getPrototypeOf(value) ? value : "[object Object]";
  return String(toFormValue?.(value) ?? printable);
}

/** The options that make a select submit `texts`. With nothing chosen, a single select submits "". */
export function selectedOptions(texts: readonly string[], multiple: boolean): FormOption[] {
  const values = multiple || texts.length > 0 ? texts : [""];
  return values.map((value) => ({ value, selected: true }));
}

/** Gives `select` these options, unless it has them. */
export function writeOptions(select: HTMLSelectElement, options: readonly FormOption[]): void {
  const present = [...select.options];
  const isPresent = ({ value, selected }: FormOption, at: number): boolean =>
    present[at]?.value === value && present[at].selected === selected;
  if (present.length === options.length && options.every(isPresent)) return;
  const page = select.ownerDocument;
  const fragment = page.createDocumentFragment();
  // The label is an attribute, so the page's text does not hold it twice. A reset leaves the default selected.
  for (const option of options)
    fragment.append(Object.assign(page.createElement("option"), option, { defaultSelected: option.selected }));
  select.replaceChildren(fragment);
}

const sent = /* @__PURE__ */ new WeakSet<Event>();

/** Sends the events that a native select does when the user picks. */
export function sendPick(select: HTMLSelectElement): void {
  for (const type of ["input", "change"]) {
    const event = new Event(type, { bubbles: true, composed: type === "input" });
    sent.add(event);
    select.dispatchEvent(event);
  }
}

/** Whether an event came from `sendPick`, and not from autofill. */
export function isPick(event: Event): boolean {
  return sent.has(event);
}
