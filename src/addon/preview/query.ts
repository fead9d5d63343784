import { controlOf } from "./events";
import type { Query } from "./script";
import { getSuggestedQuery, queryAllByLabelText, queryAllByRole, queryAllByText } from "./storybook";

/**
 * The best query for `target`, or for the control that it is part of. Each candidate is run here, by the library that
 * will run it in the play function.
 */
export function queryFor(target: Element): Query {
  const element = (controlOf(target) ?? target) as HTMLElement;
  return byRole(element) ?? byLabel(element) ?? byText(element) ?? byTestId(element) ?? bySelector(element);
}

function among(found: readonly Element[], element: Element, query: Query): Query | undefined {
  const index = found.indexOf(element);
  if (index < 0) return undefined;
  return found.length > 1 ? { ...query, index } : query;
}

function byRole(element: HTMLElement): Query | undefined {
  const role = element.getAttribute("role") ?? getSuggestedQuery(element, "get", "Role")?.queryArgs[0];
  if (typeof role !== "string" || /^(generic|none|paragraph|presentation)$/.test(role)) return undefined;
  const names = new Map<Element, string>();
  const all = queryAllByRole(document.body, role, { name: (name, found) => !!names.set(found, name) });
  const name = names.get(element) ?? "";
  return among(name ? all.filter((found) => names.get(found) === name) : all, element, { by: "Role", role, name });
}

/** A password or date field has no role. */
function byLabel(element: HTMLElement): Query | undefined {
  const text = collapse(element.getAttribute("aria-label") ?? (element as HTMLInputElement).labels?.[0]?.textContent);
  return text ? among(queryAllByLabelText(document.body, text), element, { by: "LabelText", text }) : undefined;
}

function byText(element: HTMLElement): Query | undefined {
  const text = ownText(element);
  return text ? among(queryAllByText(document.body, text), element, { by: "Text", text }) : undefined;
}

function byTestId(element: HTMLElement): Query | undefined {
  const text = element.dataset.testid;
  const found = text ? [...document.querySelectorAll(`[data-testid="${CSS.escape(text)}"]`)] : [];
  return text ? among(found, element, { by: "TestId", text }) : undefined;
}

/** The last resort. Popups come and go in `<body>`, so the path starts from the nearest place with a name. */
function bySelector(element: Element): Query {
  const path = (from: Element): string => {
    const { parentElement: parent, localName } = from;
    const label = from.getAttribute("aria-label");
    const role = from.getAttribute("role");
    const own = [
      ...(label ? [`[aria-label="${CSS.escape(label)}"]`] : []),
      ...(role ? [`[role="${CSS.escape(role)}"]`] : []),
      ...(from.className && from.classList[0] ? [`.${CSS.escape(from.classList[0])}`] : []),
    ].find((selector) => document.querySelectorAll(selector).length === 1);
    // The story's own container has another name under Vitest.
    if (from.id === "storybook-root") return "body > div";
    if (own || !parent || from === document.body) return own ?? localName;
    return `${path(parent)} > ${localName}:nth-child(${[...parent.children].indexOf(from) + 1})`;
  };
  return { by: "Selector", selector: path(element) };
}

export function ownText(element: Element): string {
  const texts = [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE);
  return collapse(texts.map((node) => node.textContent).join(""));
}

function collapse(text: string | null | undefined): string {
  return (text ?? "").trim().replace(/\s+/g, " ");
}
