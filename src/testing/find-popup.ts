import { isElement } from "../observe/tree";
import { inspectTtl, type InspectedPopup } from "../dom/inspect";
import { describeElement } from "../checks/input/describe";
import { traceLog } from "./trace-log";

/** A popup's name (its title, label or `ttlName`), or its trigger or surface. */
export type PopupQuery = string | Element;

export interface FoundPopup {
  name: string;
  /** More than one if it has been unmounted and mounted anew. */
  ids: readonly string[];
  mounted: InspectedPopup | undefined;
}

/** The popup that `query` means or, failing that, a sentence that says why there is none. */
export function findPopup(query: PopupQuery): FoundPopup | string {
  if (typeof query === "string") return byName(query);
  if (isElement(query)) return byElement(query);
  throw new TypeError(`Expected a popup's name, trigger or surface, but got ${String(query)}.`);
}

function byName(name: string): FoundPopup | string {
  const all = inspectTtl().popups();
  const trace = traceLog.read();
  const named = all.filter((popup) => popup.name === name);
  const traced = new Set(trace.filter((transition) => transition.name === name).map(({ popup }) => popup));
  // Of many rows' menus with one name, the one that the story has used is meant.
  const used = named.filter(({ id, ttl }) => ttl > 0 || traced.has(id));
  const candidates = used.length > 0 ? used : named;
  if (candidates.length > 1) {
    return `${candidates.length} popups are named "${name}". Pass the trigger of one, or give it a \`ttlName\`.`;
  }
  // One whose title has changed since is still the same popup.
  const mounted = candidates[0] ?? all.find(({ id }) => traced.has(id));
  if (mounted || traced.size > 0) return { name, ids: [...traced, ...(mounted ? [mounted.id] : [])], mounted };
  const names = [...new Set([...all, ...trace].map((known) => `"${known.name}"`))];
  const known = names.length > 0 ? `There are: ${names.slice(0, 20).join(", ")}.` : "None is mounted in a TtlRoot.";
  return `No popup is named "${name}". ${known}`;
}

function byElement(element: Element): FoundPopup | string {
  const all = inspectTtl().popups();
  // A button can be the trigger of a menu and of its tooltip, and then the menu is meant.
  const owners = all.filter(({ trigger, surface }) => trigger === element || surface === element);
  const id =
    (owners.find(({ kind }) => kind !== "tooltip") ?? owners[0])?.id ??
    traceLog.ownerOf(element) ??
    all.find((popup) => isPartOf(popup, element))?.id;
  if (id === undefined) return `${describeElement(element)} is neither the trigger nor the surface of a popup.`;
  const mounted = all.find((popup) => popup.id === id);
  const name = mounted?.name ?? traceLog.read().findLast(({ popup }) => popup === id)?.name;
  return { name: name ?? describeElement(element), ids: [id], mounted };
}

/** A field may sit inside its trigger's frame, and a list inside its surface. */
function isPartOf({ trigger, surface }: InspectedPopup, element: Element): boolean {
  if (element.matches("[role=listbox],[role=menu]")) return !!surface && element.closest("[data-ttl]") === surface;
  return element.matches("[role=combobox]") && !!trigger?.contains(element);
}
