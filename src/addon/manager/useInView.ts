import { useEffect, useState, type RefObject } from "react";

/** Whether any of an element is in the window. Storybook hides its panel by moving it out, and leaves it mounted. */
export function useInView(element: RefObject<Element | null>): boolean {
  const [isInView, setInView] = useState(false);
  useEffect(() => {
    // Without the margin, one that only touches the window's edge would count.
    const observer = new IntersectionObserver((entries) => setInView(!!entries.at(-1)?.isIntersecting), {
      rootMargin: "-2px",
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return isInView;
}
