import { controlOf } from "../controls";
import { controlBehind } from "../names";
import { holds, lineOf, matches } from "../tree";

const POINTING_AT = ["aria-controls", "aria-owns", "popovertarget", "commandfor", "aria-describedby"];

/** The element outside a popup that the markup ties to one of its `parts`. */
export function declaredTrigger(parts: readonly Element[]): Element | null {
  const isOutside = (element: Element): boolean => !parts.some((part) => holds(part, element));
  for (const part of parts) {
    const root = part.getRootNode() as Document | ShadowRoot;
    const id = part.getAttribute("id") ?? "";
    const selector = POINTING_AT.map((name) => `[${name}~="${CSS.escape(id)}"]`).join();
    const pointing = id ? [...root.querySelectorAll(selector)].filter(isOutside) : [];
    const label = root.getElementById?.(part.getAttribute("aria-labelledby") ?? "");
    const labelling = label && controlOf(label) === label && isOutside(label) ? [label] : [];
    // Several buttons may share one popup.
    const candidates = [...pointing, ...labelling];
    const trigger = candidates.find((each) => matches(each, "[aria-expanded=true], :focus, :hover")) ?? candidates[0];
    if (trigger) return trigger;
  }
  return null;
}

/** What a person would say that they pressed. A pointing hand is all that shows of a handler on a plain element. */
export function triggerAt(target: Element | null, surface: Element): Element | null {
  if (!target?.isConnected || matches(target, "body, html") || holds(surface, target)) return null;
  const line = lineOf(target);
  const end = line.findIndex((element) => getComputedStyle(element).cursor !== "pointer");
  return controlBehind(target) ?? line[end - 1] ?? target;
}
