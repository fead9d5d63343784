import { nameOfControl } from "../../observe/names";

const LONGEST_TEXT = 40;

/** An element as an error message names it: `<button> "Save"`. */
export function describeElement(element: Element | null): string {
  if (!element) return "nothing";
  const text = element.localName === "body" || element.localName === "html" ? "" : nameOfControl(element);
  return `${describeTag(element)}${text && ` "${cut(text)}"`}`;
}

/** Such as `<div class="card">`. */
export function describeTag(element: Element): string {
  // An id that a library made up would differ from one run to the next.
  const isTelling = (name: string): boolean =>
    (name === "id" ? /^[a-z][a-z_-]*$/i : /./).test(element.getAttribute(name) ?? "");
  const attribute = ["role", "id", "class"].find(isTelling);
  return `<${element.localName}${attribute ? ` ${attribute}="${cut(element.getAttribute(attribute) ?? "")}"` : ""}>`;
}

function cut(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}
