import { computeAccessibleName } from "dom-accessibility-api";
import { controlOf, labelsOf } from "./controls";
import { DOTS, filledSecrets } from "./secrets";
import { closest, findWithin, lineOf, matches } from "./tree";

const PAST_LONGEST_NAME = /^(.{60}).+/u;
const TALLEST_FIELD = 80;
const ARROW_WIDTH = 48;

export function shorten(text: string | null | undefined): string {
  return (text ?? "")
    .replace(/[\s\u200b]+/g, " ")
    .trim()
    .replace(PAST_LONGEST_NAME, "$1…");
}

/** The name that a screen reader gives. A modal may have hidden the element from it since. */
export function accessibleName(element: Element): string {
  // dom-accessibility-api throws when it follows a reference from an element that has left the page.
  if (!element.isConnected) return element.getAttribute("aria-label") ?? element.textContent.trim();
  const shown = computeAccessibleName(element);
  const isHidden = !shown && closest(element, "[aria-hidden=true]");
  const name = isHidden ? computeAccessibleName(element, { hidden: true }) : shown;
  // A name takes in the value of a field that lies in its label.
  return secretsIn(name, element).reduce((text, secret) => text.replaceAll(secret, DOTS), name);
}

/** The values of secret fields that have found their way into a name of `element`. */
export function secretsIn(name: string, element: Element): string[] {
  return valuesIn(
    name,
    [element, ...labelsOf(element)].flatMap(filledSecrets).filter((field) => field !== element),
  );
}

/** A list may be labelled by its own field, and what is typed there is no name. */
export function nameWithoutValues(element: Element): string {
  const name = accessibleName(element);
  const fields = labelsOf(element).flatMap((label) =>
    matches(label, "input") ? label : [...label.querySelectorAll("input")],
  );
  return valuesIn(name, fields as HTMLInputElement[]).reduce((text, value) => withoutLast(text, value), name);
}

function withoutLast(text: string, part: string): string {
  const at = ` ${text} `.lastIndexOf(` ${part} `);
  return at < 0 ? text : text.slice(0, at) + text.slice(at + part.length);
}

function valuesIn(name: string, fields: readonly HTMLInputElement[]): string[] {
  return fields.map(({ value }) => value.trim().replace(/\s+/g, " ")).filter((value) => value && name.includes(value));
}

/** What a person would call a control, or whatever stands in for one. */
export function nameOfControl(control: Element): string {
  const text = matches(control, ":read-write") ? "" : control.textContent;
  return shorten(accessibleName(control) || control.getAttribute("placeholder") || text);
}

/** The control that a press on `target` works. A select may be a plain frame round a field of no size. */
export function controlBehind(target: Element): Element | null {
  const control = controlOf(target) ?? closest(target, "label");
  if (control) return control;
  const frame = lineOf(target)
    .slice(0, 5)
    .find((each) => !isFieldHigh(each) || isOutlined(each));
  const [field, second] = frame && isFieldHigh(frame) ? frame.querySelectorAll("input[role=combobox]") : [];
  return field && !second ? field : null;
}

/** The frame round a combobox's field, which also holds its arrow and its clear button. */
export function frameOf(field: Element | null): Element | undefined {
  if (!matches(field, "input")) return undefined;
  const { width = 0 } = field?.getBoundingClientRect() ?? {};
  const isFrame = (each: Element): boolean =>
    isOutlined(each) || getComputedStyle(each).cursor === "text" || each.clientWidth <= width + ARROW_WIDTH;
  return lineOf(field)
    .slice(1, 5)
    .find((each) => isFieldHigh(each) && each.childElementCount > 1 && isFrame(each));
}

function isFieldHigh(element: Element): boolean {
  return element.getBoundingClientRect().height <= TALLEST_FIELD;
}

function isOutlined(element: Element): boolean {
  const { borderBottomWidth, boxShadow } = getComputedStyle(element);
  return parseFloat(borderBottomWidth) > 0 || boxShadow !== "none";
}

/** Such as `the button “Save”`. */
export function describe(element: Element | null): string {
  if (!element || matches(element, "body, html")) return "the body";
  const name = shorten(accessibleName(element));
  const what = element.getAttribute("role") ?? (matches(element, "a[href]") ? "link" : element.localName);
  return name ? `the ${what} “${name}”` : `a <${element.localName}>`;
}

/** The text of the first heading in a box. */
export function headingOf(box: Element): string {
  return shorten(findWithin(box, (element) => matches(element, "h1,h2,h3,h4,h5,h6,[role=heading]"))?.textContent);
}

/** The first words in a box. */
export function firstWordsOf(box: Element): string {
  const first = findWithin(box, (element) => !!ownText(element) && !matches(element, "style, script"));
  return first ? wholeTextAt(first) : "";
}

/** The text of `element` and of the run that it is part of. A list marks a match by cutting a word into pieces. */
export function wholeTextAt(element: Element): string {
  const isPiece = (each: Element): boolean =>
    !controlOf(each)?.isSameNode(each) && getComputedStyle(each).display === "inline";
  return shorten((lineOf(element).find((each) => !isPiece(each)) ?? element).textContent);
}

export function ownText(element: Element): string {
  const nodes = element.localName === "slot" ? (element as HTMLSlotElement).assignedNodes() : [...element.childNodes];
  const texts = nodes.filter((node) => node.nodeType === node.TEXT_NODE);
  return texts
    .map((node) => node.textContent)
    .join("")
    .trim()
    .replace(/\s+/g, " ");
}
