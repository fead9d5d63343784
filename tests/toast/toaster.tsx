import { Toaster, type ToasterProps } from "ttl-workbench";
import { render, until } from "../support/render";

export const titles = () =>
  [...document.querySelectorAll(".ttl-toast[data-state=open] .ttl-toast-title")].map((each) => each.textContent);
export const expectTitles = (...expected: string[]) => until(titles).toEqual(expected);
export const stay = { duration: Infinity };

export function renderToaster(ui?: React.ReactNode, props: ToasterProps = {}) {
  return render(
    <>
      {ui}
      <Toaster {...props} />
    </>,
  );
}

/** Whether a press in the middle of the element reaches it. */
export function isReachable(element: Element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
}

export function overlaps(one: Element, other: Element) {
  const [a, b] = [one.getBoundingClientRect(), other.getBoundingClientRect()];
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
