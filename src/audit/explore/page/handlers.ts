// Which events an element answers. A trigger that is only a div shows no other sign of being one.

export type Interest = "press" | "hover" | "context";

const INTERESTS: [Interest, RegExp][] = [
  ["press", /^(click|(mouse|pointer)(down|up))$/],
  ["hover", /^(mouse|pointer)(enter|over|move)$/],
  ["context", /^contextmenu$/],
];
const INLINE = ["click", "mousedown", "mouseenter", "mouseover", "contextmenu"];
/** A framework's root listens for everything, on behalf of what it holds. */
const MOST_TYPES = 20;

const listened = new WeakMap<EventTarget, Set<string>>();

/** Notes the listeners that the page adds from now on. Call it before the page's own scripts run. */
export function noteListeners(): void {
  const add = Reflect.get(EventTarget.prototype, "addEventListener");
  EventTarget.prototype.addEventListener = function (this: EventTarget | undefined, ...args) {
    if (this instanceof Element) listened.set(this, (listened.get(this) ?? new Set<string>()).add(args[0]));
    add.apply(this ?? window, args);
  };
}

export function interestsOf(element: Element): Interest[] {
  const heard = listened.get(element) ?? new Set();
  const types = [
    ...(heard.size > MOST_TYPES ? [] : heard),
    ...INLINE.filter((type) => Reflect.get(element, `on${type}`) && heard.size <= MOST_TYPES),
    ...delegatedBy(element),
  ];
  return INTERESTS.flatMap(([interest, pattern]) => (types.some((type) => pattern.test(type)) ? [interest] : []));
}

/** React, Svelte and Solid keep handlers on the element, and listen at their root. */
function delegatedBy(element: Element): string[] {
  return Object.keys(element).flatMap((key) => {
    if (!/^__react(Props|EventHandlers)\$/.test(key)) return /^(__|\$\$)([a-z]+)$/.exec(key)?.[2] ?? [];
    const props = Object.entries((Reflect.get(element, key) ?? {}) as Record<string, unknown>);
    return props.flatMap(([name, value]) => (typeof value === "function" ? name.slice(2).toLowerCase() : []));
  });
}
