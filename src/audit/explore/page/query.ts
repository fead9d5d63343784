import { getRole } from "dom-accessibility-api";
import { accessibleName, ownText } from "../../../observe/names";
import type { Query } from "../route";

/** The plainest query that finds `element` and nothing else. */
export function queryFor(element: Element): Query {
  if (element.getRootNode() !== document) return { selectors: selectorsFor(element) };
  const isOnly = (test: (other: Element) => boolean): boolean =>
    ![...document.body.querySelectorAll(element.localName)].some((other) => other !== element && test(other));
  const [role, name, text] = [getRole(element), accessibleName(element), ownText(element)];
  if (role && name && isOnly((other) => other.textContent === element.textContent && accessibleName(other) === name))
    return { role, name };
  if (text && text.length < 60 && isOnly((other) => ownText(other) === text)) return { text };
  return { selectors: selectorsFor(element) };
}

function selectorsFor(element: Element): string[] {
  const root = element.getRootNode() as Document | ShadowRoot;
  let selector = "";
  for (let each: Element | null = element; each; each = each.parentElement) {
    selector = [partFor(each, !selector), selector].filter(Boolean).join(" > ");
    if (root.querySelectorAll(selector).length === 1) break;
  }
  return [...(root instanceof ShadowRoot ? selectorsFor(root.host) : []), selector];
}

/** What a person wrote lasts longer than a place does. A made-up id or class has digits. */
function partFor(element: Element, isTarget: boolean): string {
  const testId = element.getAttribute("data-testid");
  if (testId) return `[data-testid="${CSS.escape(testId)}"]`;
  const isWritten = (word: string): boolean => /^[a-z][a-z_-]*$/i.test(word);
  const id = element.getAttribute("id") ?? "";
  if (isWritten(id)) return `#${id}`;
  const className = [...element.classList].find(isWritten);
  const own = `${CSS.escape(element.localName)}${className ? `.${className}` : ""}`;
  const siblings = [...(element.parentNode?.childNodes ?? [])].filter(({ nodeName }) => nodeName === element.nodeName);
  const isUnique = isTarget && (element.getRootNode() as Document).querySelectorAll(own).length === 1;
  return isUnique || siblings.length < 2 ? own : `${own}:nth-of-type(${siblings.indexOf(element) + 1})`;
}
