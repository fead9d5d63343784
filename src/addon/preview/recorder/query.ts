import { controlOf } from "../../../observe/controls";
import { ownText, secretsIn } from "../../../observe/names";
import { fromTestLibrary } from "../storybook";
import type { Query } from "./script";

const ROW = "tr, [role=row]";
const CELL = "td, th, [role=cell], [role=gridcell], [role=rowheader]";

/**
 * The best query for `target`, or for the control or row that it is part of. Each candidate is run here, by the library
 * that will run it in the play function.
 */
export function queryFor(target: Element): Query {
  const control = controlOf(target);
  const element = (control ?? target) as HTMLElement;
  const row = element.closest<HTMLElement>(ROW);
  const isHeading = !!element.closest("thead, [role=columnheader]");
  const rowQuery = row && !isHeading ? byRowName(row) : undefined;
  if (rowQuery && (!control || control === row)) return rowQuery;
  const query = exactQueryFor(element);
  // Of many rows' buttons with one name, the row tells which.
  const inRow = row && rowQuery && query.index !== undefined ? byRole(element, row) : undefined;
  return rowQuery && inRow ? { ...inRow, within: rowQuery } : query;
}

/** The best query for this very element. */
export function exactQueryFor(element: HTMLElement): Query {
  if (element.getRootNode() !== document) return { by: "Selector", selectors: selectorsFor(element) };
  const query = byRole(element, document.body) ?? byLabel(element) ?? byText(element) ?? byTestId(element);
  return query ?? { by: "Selector", selectors: selectorsFor(element) };
}

function among(found: readonly Element[], element: Element, query: Query): Query | undefined {
  const index = found.indexOf(element);
  if (index < 0) return undefined;
  return found.length > 1 ? { ...query, index } : query;
}

function namesByRole(role: string, scope: HTMLElement): Map<Element, string> {
  const names = new Map<Element, string>();
  // It asks about the names of hidden elements too, and leaves them out afterwards.
  const found = fromTestLibrary("queryAllByRole")(scope, role, { name: (name, each) => !!names.set(each, name) });
  return new Map(found.map((each) => [each, names.get(each) ?? ""]));
}

function byRole(element: HTMLElement, scope: HTMLElement): Query | undefined {
  const role =
    element.getAttribute("role") ?? fromTestLibrary("getSuggestedQuery")(element, "get", "Role")?.queryArgs[0];
  if (typeof role !== "string" || /^(generic|none|paragraph|presentation)$/.test(role)) return undefined;
  const names = namesByRole(role, scope);
  const name = names.get(element) ?? "";
  if (secretsIn(name, element).length > 0) return undefined;
  const found = [...names.keys()].filter((other) => !name || names.get(other) === name);
  return among(found, element, { by: "Role", role, name });
}

/** A row's whole name is all its cells, which change. The first cell that tells it from the others is enough. */
function byRowName(row: HTMLElement): Query | undefined {
  const names = namesByRole("row", document.body);
  const cells = [...row.querySelectorAll(CELL)].map((cell) => collapse((cell as HTMLElement).innerText.split("\n")[0]));
  const tellsApart = (text: string): boolean => {
    const found = [...names].filter(([, name]) => name.includes(text));
    return found.length === 1 && found[0]?.[0] === row;
  };
  const name = cells.find((text) => /\p{L}/u.test(text) && tellsApart(text));
  return name ? { by: "Role", role: "row", name, isPartOfName: true } : byRole(row, document.body);
}

/** A password or date field has no role. */
function byLabel(element: HTMLElement): Query | undefined {
  const text = collapse(element.getAttribute("aria-label") ?? (element as HTMLInputElement).labels?.[0]?.textContent);
  return text
    ? among(fromTestLibrary("queryAllByLabelText")(document.body, text), element, { by: "LabelText", text })
    : undefined;
}

function byText(element: HTMLElement): Query | undefined {
  const text = ownText(element);
  return text
    ? among(fromTestLibrary("queryAllByText")(document.body, text), element, { by: "Text", text })
    : undefined;
}

function byTestId(element: HTMLElement): Query | undefined {
  const text = element.dataset.testid;
  const found = text ? [...document.querySelectorAll(`[data-testid="${CSS.escape(text)}"]`)] : [];
  return text ? among(found, element, { by: "TestId", text }) : undefined;
}

/** The last resort. Popups come and go in `<body>`, so the path starts from the nearest place with a name. */
function selectorsFor(element: Element): string[] {
  const root = element.getRootNode() as Document | ShadowRoot;
  const path = (from: Element): string => {
    const { parentElement: parent, localName } = from;
    const label = from.getAttribute("aria-label");
    const role = from.getAttribute("role");
    const own = [
      ...(label ? [`[aria-label="${CSS.escape(label)}"]`] : []),
      ...(role ? [`[role="${CSS.escape(role)}"]`] : []),
      ...(localName.includes("-") || root !== document ? [localName] : []),
      ...(from.classList[0] ? [`.${CSS.escape(from.classList[0])}`] : []),
    ].find((selector) => root.querySelectorAll(selector).length === 1);
    // The story's own container has another name under Vitest.
    if (from.id === "storybook-root") return "body > div";
    if (own || from === document.body) return own ?? localName;
    const nth = `${localName}:nth-child(${[...(from.parentNode?.children ?? [])].indexOf(from) + 1})`;
    return `${parent ? path(parent) : ":host"} > ${nth}`;
  };
  return [...("host" in root ? selectorsFor(root.host) : []), path(element)];
}

function collapse(text: string | null | undefined): string {
  return (text ?? "").trim().replace(/\s+/g, " ");
}
