import type { Stop } from "./events";

/** Sets inline styles, and returns a function that puts back what was there. */
export function overrideStyle(element: HTMLElement, styles: Record<string, string>): Stop {
  const { style } = element;
  const before = Object.keys(styles).map(
    (key) => [key, style.getPropertyValue(key), style.getPropertyPriority(key)] as const,
  );
  for (const [key, value] of Object.entries(styles)) style.setProperty(key, value, "important");
  return () => {
    for (const [key, value, priority] of before) style.setProperty(key, value, priority);
    if (element.getAttribute("style") === "") element.removeAttribute("style");
  };
}
