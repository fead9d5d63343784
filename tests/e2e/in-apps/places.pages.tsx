import { useEffect, useRef, useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { Dropdown, Menu, MenuItem, Modal, Popover, PopupClose, Tooltip, TtlRoot } from "ttl-workbench";
import { log, Styles } from "./start";

const WOODS = ["Ash", "Beech", "Cedar", "Elm", "Fir", "Oak", "Yew"].map((label) => ({ value: label, label }));
const wood = <Dropdown id="dropdown" aria-label="Wood" options={WOODS} onValueChange={log} />;

function Everything() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button id="open" onClick={() => setOpen(true)}>
        Open
      </button>
      <Modal title="Order" open={open} onOpenChange={setOpen}>
        <input id="note" aria-label="Note" />
        {wood}
      </Modal>
      <Popover id="popover" trigger={<button id="open-popover">Popover</button>}>
        <input id="inside" aria-label="Inside" />
      </Popover>
      <button id="after">After</button>
    </>
  );
}

function useBody(create: (element: never) => Element | ShadowRoot | undefined) {
  const [body, setBody] = useState<Element | ShadowRoot>();
  const [ref] = useState(() => (element: unknown) => {
    if (element) setBody(create(element as never));
  });
  const portal = (children: ReactNode) => body && createPortal(children, body);
  return [ref, portal] as const;
}

const content = (
  <>
    <Styles />
    <Everything />
  </>
);

export function InShadowRoot() {
  const [ref, portal] = useBody((host: Element) => host.attachShadow({ mode: "open" }));
  return (
    <div ref={ref} style={{ height: 40, overflow: "hidden", transform: "scale(1)" }}>
      {portal(content)}
    </div>
  );
}
InShadowRoot.isUnstyled = true;

export function InUnstyledShadowRoot() {
  const [ref, portal] = useBody((host: Element) => host.attachShadow({ mode: "open" }));
  return <div ref={ref}>{portal(<Everything />)}</div>;
}

export function InFrame() {
  const [ref, portal] = useBody((frame: HTMLIFrameElement) => frame.contentDocument?.body);
  return (
    <>
      <input id="outer" aria-label="Outer" />
      <iframe ref={ref} title="Frame" width={700} height={520} />
      {portal(content)}
    </>
  );
}

export function InOtherWindow() {
  const [detach, portal] = useBody(() => window.open("", "", "popup,width=800,height=600")?.document.body);
  return (
    <>
      <button id="detach" onClick={detach}>
        Detach
      </button>
      {portal(content)}
    </>
  );
}

export function InContainer({ on }: { on: "popup" | "root" }) {
  const box = useRef<HTMLDivElement>(null);
  return (
    <>
      <TtlRoot container={on === "root" ? box : undefined}>
        <Modal title="Order" container={on === "popup" ? box : undefined} trigger={<button id="open">Open</button>}>
          {wood}
        </Modal>
      </TtlRoot>
      <div id="box" ref={box} />
    </>
  );
}

export function OverFullScreen({ tag: Tag }: { tag: "video" | "div" }) {
  const [open, setOpen] = useState(false);
  useEffect(() => document.addEventListener("fullscreenchange", () => document.fullscreenElement && setOpen(true)), []);
  return (
    <>
      <Tag id="screen" style={{ background: "black" }} />
      <button id="open" onClick={() => void document.getElementById("screen")?.requestFullscreen()}>
        Enlarge
      </button>
      <Modal title="Still there?" open={open} onOpenChange={setOpen}>
        <button id="yes" onClick={() => log("yes")}>
          Yes
        </button>
      </Modal>
    </>
  );
}

export const UnderHighHeader = () => (
  <header style={{ position: "fixed", inset: "0 0 auto", height: 400, zIndex: 1100, background: "white" }}>
    {wood}
  </header>
);

export const RowButtonShownOnHover = () => (
  <div id="row" style={{ padding: 4 }}>
    <style>{"#row:not(:hover) > button { display: none }"}</style>
    Invoice
    <Menu trigger={<button id="open">More</button>}>
      <MenuItem>Copy</MenuItem>
      <MenuItem onSelect={() => log("archive")}>Archive</MenuItem>
    </Menu>
  </div>
);

/** A modal with a list that hangs below it, over a page that is one large button. */
export const DoublePresses = () => (
  <>
    <button
      style={{ position: "fixed", inset: "60px 0 0", width: "100%" }}
      onPointerDown={() => log("page down")}
      onClick={() => log("page click")}
    />
    <Modal
      title="Order"
      trigger={<button id="open">Open</button>}
      onOpenChange={(open) => log(open ? "opened" : "closed")}
    >
      {wood}
      <PopupClose>
        <button id="done" onClick={() => log("done")}>
          Done
        </button>
      </PopupClose>
    </Modal>
    <Menu trigger={<button id="menu">Menu</button>}>
      {WOODS.map(({ label }) => (
        <MenuItem key={label} onSelect={() => log(label)}>
          {label}
        </MenuItem>
      ))}
    </Menu>
    <Tooltip
      delay={0}
      trigger={
        <button id="undo" onClick={() => log("undo")}>
          Undo
        </button>
      }
    >
      Takes back a step
    </Tooltip>
  </>
);

export const Nested = () => (
  <Modal title="Order" trigger={<button id="open">Open</button>}>
    {wood}
    <div style={{ height: 300 }} />
    <input id="note" aria-label="Note" />
  </Modal>
);
