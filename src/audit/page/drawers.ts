import { floats } from "../../observe/dom/boxes";
import { lineOf } from "../../observe/tree";
import { DRAWERS, type Drawer } from "./api";

// What the page tells of the code behind a popup. Each framework leaves its own traces on an element.

const MOST = 24;
/** A class that tells of a state or a variant, and not of the component. */
const STATE = /^(is-|ng-)|--|(open|show|active|visible|enter(ed|-done)?)$/;

interface Docgen {
  displayName?: string;
  definedInFile?: string;
}

interface ReactType {
  render?: ReactType;
  type?: ReactType;
  displayName?: string;
  name?: string;
  __docgenInfo?: Docgen;
}

interface Fiber {
  type: ReactType | string | null;
  return: Fiber | null;
  memoizedState: unknown;
}

interface VueInstance {
  type: { __file?: string; __name?: string; name?: string };
  parent: VueInstance | null;
}

export function drawersOf(box: Element): Drawer[] {
  const functions: unknown[] = [];
  Reflect.set(globalThis, DRAWERS, functions);
  const own = (name: string, file?: string): Drawer => ({
    name,
    file,
    isOwn: true,
    hasState: true,
    hash: file ?? name,
  });
  const fiberKey = Object.keys(box).find((key) => key.startsWith("__reactFiber$"));
  if (fiberKey) return reactDrawers(Reflect.get(box, fiberKey) as Fiber, functions);
  const drawers: Drawer[] = [];
  for (
    let each = Reflect.get(box, "__vueParentComponent") as VueInstance | null | undefined;
    each;
    each = each.parent
  ) {
    const { __file: file, __name, name } = each.type;
    if (file && !file.includes("node_modules"))
      drawers.push(own(name ?? __name ?? file.replace(/.*\/|\.vue$/g, ""), file));
  }
  const elements = lineOf(box).filter(({ localName }) => localName.includes("-") && localName !== "storybook-root");
  return [...drawers, ...elements.slice(0, 3).map(({ localName }) => own(`<${localName}>`))];
}

function reactDrawers(start: Fiber, functions: unknown[]): Drawer[] {
  const drawers: Drawer[] = [];
  for (let fiber: Fiber | null = start; fiber && drawers.length < MOST; fiber = fiber.return) {
    const { type } = fiber;
    if (!type || (typeof type !== "object" && typeof type !== "function")) continue;
    const code = [type, type.render, type.type].find((each): boolean => typeof each === "function");
    if (!code) continue;
    // Storybook's docgen marks the project's own components, and keeps their names in a build.
    const docgen = type.__docgenInfo ?? code.__docgenInfo;
    const name = docgen?.displayName ?? type.displayName ?? code.displayName ?? code.name ?? "";
    const hash = hashOf(Function.prototype.toString.call(code));
    drawers.push({ name, file: docgen?.definedInFile, isOwn: !!docgen, hasState: !!fiber.memoizedState, hash });
    functions.push(code);
  }
  return drawers;
}

function hashOf(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) >>> 0;
  return hash.toString(36);
}

/** Such as `div.backdrop > div.dialog`. */
export function markupOf(box: Element): string {
  const line = lineOf(box).slice(0, 4);
  const parts = line.slice(0, Math.max(line.findIndex(floats), 0) + 1).reverse();
  return parts
    .map(({ localName, classList }) => [localName, ...[...classList].filter((name) => !STATE.test(name))].join("."))
    .join(" > ");
}
