import { nameOfControl } from "../../observe/names";

const LONGEST_TEXT = 40;

/** An element as an error message names it: `<button> "Save"`. */
export function describeElement(element: Element | null): string {
  if (!element) return "nothing";
  const { localName } = element;
  const attribute = ["role", "id", "class"].find((name) => element.getAttribute(name));
  const tag = attribute ? `<${localName} ${attribute}="${element.getAttribute(attribute)}">` : `<${localName}>`;
  if (localName === "body" || localName === "html") return tag;
  const text = nameOfControl(element);
  return text ? `${tag} "${text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text}"` : tag;
}
