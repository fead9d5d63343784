import { Popover } from "ttl-workbench";
import { sendInput } from "ttl-workbench/testing";
import { type Point } from "../support/devices";

// This folder has the protocol's cases that simulated events cannot show. The others are stories, under "Edge cases".

export const options = ["Fire", "Water", "Ice"].map((label) => ({ value: label, label }));
export const popover = (children = <p id="inside">Inside</p>) => (
  <Popover defaultOpen aria-label="popover" trigger={<button id="trigger">Open</button>}>
    {children}
  </Popover>
);
export const far = { position: "fixed", left: 600, top: 300, width: 200, height: 200 } as const;
export const pressAt = (point: Point, button?: "right") =>
  sendInput([
    { type: "move", ...point },
    { type: "down", button },
    { type: "up", button },
  ]);
