import { nameOfControl } from "../../../observe/names";
import { isOnScreen } from "../../../observe/on-screen";
import { childrenOf, lineOf, parentOf } from "../../../observe/tree";
import type { Address } from "../route";

export function addressOf(element: Element, scope: Element): Address {
  return {
    tag: element.localName,
    path: pathOf(element, scope),
    name: nameOfControl(element),
    classes: classesOf(element),
  };
}

export function classesOf(element: Element): string {
  return [...element.classList].join(" ");
}

/** The element on screen that fits best. Its place, its name or its classes may each have changed with its state. */
export function elementFor(address: Address, scope: Element): Element | undefined {
  const inPlace = elementAtPath(address.path, scope);
  if (inPlace && isOnScreen(inPlace) && nameOfControl(inPlace) === address.name) return inPlace;
  const fit = (element: Element): number =>
    2 * Number(element === inPlace) +
    2 * Number(nameOfControl(element) === address.name) +
    Number(classesOf(element) === address.classes);
  const ranked = everythingIn(scope)
    .filter((element) => element.localName === address.tag && isOnScreen(element))
    .map((element) => ({ element, score: fit(element) }))
    .sort((a, b) => b.score - a.score);
  const [best] = ranked;
  // Any unnamed element has the same name as any other.
  return best && best.score >= (address.name ? 2 : 3) ? best.element : undefined;
}

function elementAtPath(path: string, scope: Element): Element | undefined {
  return path.split("<").reduceRight<Element | undefined>((parent, place) => {
    const [tag, index] = place.split(" ");
    return parent && childrenOf(parent).filter(({ localName }) => localName === tag)[Number(index)];
  }, scope);
}

function everythingIn(root: Element): Element[] {
  return childrenOf(root).flatMap((child) => [child, ...everythingIn(child)]);
}

function pathOf(element: Element, scope: Element): string {
  const line = lineOf(element);
  const placeOf = (each: Element): string => {
    const parent = parentOf(each);
    const siblings = parent ? childrenOf(parent).filter(({ localName }) => localName === each.localName) : [];
    return `${each.localName} ${siblings.indexOf(each)}`;
  };
  return line.slice(0, line.indexOf(scope)).map(placeOf).join("<");
}
