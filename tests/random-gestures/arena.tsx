import { useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import * as ttl from "../../src";
import "../../src/styles/index.css";
import { TREE, type Arena, type Observation, type Place } from "./tree";

const {
  Combobox,
  ConfirmDialog,
  ContextMenu,
  Drawer,
  Dropdown,
  inspectTtl,
  Menu,
  MenuItem,
  Modal,
  Popover,
  PopupClose,
  TtlRoot,
} = ttl;
const place = (name: Place) => ({ "data-place": name });
const childrenOf = (parent: number | null) =>
  TREE.map((popup, at) => popup.parent === parent && <Popup key={at} at={at} />);

function Popup({ at }: { at: number }): ReactNode {
  const { component, controlled, parent } = TREE[at]!;
  const [open, setOpen] = useState(false);
  const common = { ttlName: `${at}`, "aria-label": `${at}`, ...(controlled && { open, onOpenChange: setOpen }) };
  const Trigger = parent !== null && TREE[parent]?.component === "Menu" ? MenuItem : "button";
  const trigger = <Trigger {...place(`trigger ${at}`)}>{`${component} ${at}`}</Trigger>;
  const inside = <div {...place(`inside ${at}`)}>Inside</div>;

  if (component === "Dropdown" || component === "Combobox") {
    const Field = component === "Dropdown" ? Dropdown : Combobox;
    const options = [
      { value: `inside ${at}` as Place, label: "Inside", disabled: true },
      { value: `close ${at}` as Place, label: "Pick" },
    ];
    const renderOption = ({ value, label }: (typeof options)[number]) => <span {...place(value)}>{label}</span>;
    return <Field {...common} {...place(`trigger ${at}`)} options={options} renderOption={renderOption} />;
  }
  if (component === "Menu" || component === "ContextMenu") {
    const List = component === "Menu" ? Menu : ContextMenu;
    return (
      <List {...common} trigger={trigger}>
        {inside}
        {childrenOf(at)}
        <MenuItem {...place(`close ${at}`)}>Pick</MenuItem>
      </List>
    );
  }
  const Box = { Modal, Drawer, ConfirmDialog, Popover }[component];
  return (
    <Box {...common} trigger={trigger}>
      {inside}
      <PopupClose>
        <button {...place(`close ${at}`)}>Close</button>
      </PopupClose>
      {childrenOf(at)}
    </Box>
  );
}

const container = document.querySelector("main")!;
const root = createRoot(container);
const errors: string[] = [];
let rounds = 0;
addEventListener("error", ({ message }) => errors.push(message));

function pointsOnScreen(): Observation["points"] {
  const points: Observation["points"] = {};
  for (const element of document.querySelectorAll<HTMLElement>("[data-place]:not([inert] *)")) {
    const { left, top, width, height } = element.getBoundingClientRect();
    const point: [number, number] = [left + Math.min(width / 2, 20), top + height / 2];
    if (element.contains(document.elementFromPoint(...point))) points[element.dataset.place as Place] = point;
  }
  const corner: [number, number] = [4, innerHeight - 40];
  if (document.elementFromPoint(...corner)?.matches("html, body, .ttl-backdrop")) points.outside = corner;
  return points;
}

async function observe(): Promise<Observation> {
  // A drag ends in no click, so its tick comes in a timer. React renders what a timer changed a task later.
  await new Promise((resolve) => setTimeout(resolve));
  await new Promise((resolve) => setTimeout(resolve));
  const popups = inspectTtl().popups();
  const shown = popups.filter(({ surface }) => surface?.dataset.state === "open");
  return {
    open: shown.map(({ name }) => Number(name)).sort((a, b) => a - b),
    ttls: popups.filter(({ ttl }) => ttl > 0).map(({ ttl }) => ttl),
    isPageInert: container.inert,
    isScrollLocked: getComputedStyle(document.body).overflowY === "hidden",
    errors: errors.splice(0),
    points: pointsOnScreen(),
  };
}

export const arena: Arena = {
  observe,
  reset() {
    flushSync(() => root.render(<TtlRoot key={++rounds}>{childrenOf(null)}</TtlRoot>));
    return observe();
  },
  call(at, method) {
    const popup = inspectTtl()
      .popups()
      .find(({ name }) => name === `${at}`)!;
    flushSync(() => (method === "close" ? popup.ttlDecr(2) : popup.makeVisible()));
    return observe();
  },
};
Object.assign(globalThis, { arena });
