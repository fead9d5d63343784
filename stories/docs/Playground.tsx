import { useState, type ReactNode } from "react";
import { Dropdown, Menu, MenuItem, Modal, Popover, TtlRoot, type TtlTransition } from "ttl-workbench";
import { elements } from "../support/data";
import { button, Row } from "../support/layout";
import "./docs.css";

/** Real popups, with what the last gesture did to each of them written beneath. */
export function Playground(): ReactNode {
  const [last, setLast] = useState<TtlTransition[]>([]);
  const record = (next: TtlTransition): void =>
    setLast((earlier) => {
      const goesOn = next.reason === "settle" || (next.gesture && earlier[0]?.gesture?.id === next.gesture.id);
      return goesOn ? [...earlier, next] : [next];
    });
  const firsts = last.filter(({ popup }, index) => last.findIndex((other) => other.popup === popup) === index);
  return (
    <TtlRoot onTransition={record}>
      <Row>
        <Modal title="Edit weapon" size="small" trigger={button("Open a modal")}>
          <Dropdown label="Element" options={elements.slice(0, 3)} />
        </Modal>
        <Popover aria-label="Help" trigger={button("Open a popover")}>
          <Menu trigger={button("Topics")}>
            <MenuItem>Sharpness</MenuItem>
            <MenuItem>Affinity</MenuItem>
          </Menu>
        </Popover>
      </Row>
      <div data-ttl-exempt="" role="log" className="guide-log ttl-surface">
        {firsts.length === 0 && "Open something. Then click inside it, click outside it, or press Escape."}
        {firsts.map(({ popup, name, from, reason }) => (
          <div key={popup}>
            <strong>{name}</strong>{" "}
            {[from, ...last.filter((other) => other.popup === popup).map(({ to }) => to)].join(" → ")} ({reason})
          </div>
        ))}
      </div>
    </TtlRoot>
  );
}
