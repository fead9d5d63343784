import { createRoot } from "react-dom/client";
import { inspectTtl, TtlRoot } from "../../../src";
import { play } from "./play";
import { childrenOf, owedAnswers } from "./popups";
import { simulate } from "./simulate";
import type { Call, Observation, Place, Player, Step } from "./tree";

const container = document.querySelector("main")!;
const root = createRoot(container);
const errors: string[] = [];
let rounds = 0;
let pressed: Element | undefined;
let landing: Observation["landing"] = { place: "outside", isSameElement: false };
addEventListener("error", ({ message }) => errors.push(message));
addEventListener(
  "mousedown",
  ({ target }) => {
    landing = { place: placeOf(target as HTMLElement), isSameElement: target === pressed };
    pressed = target as Element;
  },
  true,
);

function placeOf(element: HTMLElement): Place {
  const marked =
    element.closest<HTMLElement>("[data-place]") ?? element.closest("[role=option]")?.querySelector("span");
  const holder = inspectTtl()
    .popups()
    .find(({ surface }) => surface?.contains(element));
  return (marked?.dataset.place as Place | undefined) ?? (holder ? `inside ${Number(holder.name)}` : "outside");
}

const reachable = () => [...document.querySelectorAll<HTMLElement>("[data-place]:not([inert] *)")];

function pointsOnScreen(): Observation["points"] {
  const points: Observation["points"] = {};
  for (const element of reachable()) {
    const { left, top, width, height } = element.getBoundingClientRect();
    const point: [number, number] = [left + Math.min(width / 2, 20), top + height / 2];
    if (element.contains(document.elementFromPoint(...point))) points[element.dataset.place as Place] = point;
  }
  const corner: [number, number] = [4, innerHeight - 40];
  if (document.elementFromPoint(...corner)?.matches("html, body, .ttl-backdrop")) points.outside = corner;
  return points;
}

/** Simulated events need no aim. */
const anyPoints = () =>
  Object.fromEntries(["outside", ...reachable().map(({ dataset }) => dataset.place)].map((place) => [place, [0, 0]]));

const { port1, port2 } = new MessageChannel();
const nextMessage = () =>
  new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

async function observe(isReal: boolean): Promise<Observation> {
  // A real drag may end in no click, so its tick comes in a timer. React renders what that changed a task later.
  if (isReal) await new Promise((resolve) => setTimeout(resolve));
  for (let task = 0; task < 3; task++) await nextMessage();
  const popups = inspectTtl().popups();
  const page = Reflect.get(document, Symbol.for("ttl-workbench.page.2"));
  const layers: { popup: { name: string; kind: string }; element: HTMLElement }[] = page.layers;
  const modalAt = layers.findLastIndex(({ popup }) => popup.kind === "modal");
  const isUsable = ({ element }: { element: Element }) => !element.closest("[inert]");
  const shown = [...document.querySelectorAll("[data-ttl-layer][data-state=open]")];
  return {
    // In the order in which they lie on the page.
    open: shown.length === layers.length ? layers.map(({ popup }) => Number(popup.name)) : [-1],
    ttls: popups.filter(({ ttl }) => ttl > 0).map(({ ttl }) => ttl),
    isPageInert: container.inert,
    isScrollLocked: getComputedStyle(document.body).overflowY === "hidden",
    isModalInOrder: modalAt < 0 || (layers.slice(modalAt).every(isUsable) && (await hasFocus())),
    errors: errors.splice(0),
    landing,
    points: isReal ? pointsOnScreen() : anyPoints(),
  };
}

/** A press on an exempt region takes the focus, and a modal takes it back in the next frame. */
async function hasFocus() {
  if (document.activeElement === document.body) await new Promise(requestAnimationFrame);
  return document.activeElement !== document.body;
}

async function reset(isReal: boolean) {
  root.render(<TtlRoot key={++rounds}>{childrenOf(null)}</TtlRoot>);
  await observe(isReal);
  return observe(isReal);
}

/** The steps that are code, not input. */
function run(step: Step) {
  if (step[0] === "answer") return owedAnswers.forEach((wish, setOpen) => setOpen(wish));
  const popups = inspectTtl().popups();
  for (const [method, at] of step.slice(1) as Call[]) {
    const popup = popups.find(({ name }) => name === `${at}`)!;
    if (method === "close") popup.ttlDecr(2);
    else popup.makeVisible();
  }
}

const simulated: Player = {
  reset: () => reset(false),
  async perform(step) {
    if (step[0] === "answer" || step[0] === "calls") run(step);
    else await simulate(step, nextMessage);
    return observe(false);
  },
};

const arena = {
  observe: () => observe(true),
  reset: () => reset(true),
  run: (step: Step) => (run(step), observe(true)),
  playSimulated: (script: Step[]) => play(simulated, script),
};
Object.assign(globalThis, { arena });
