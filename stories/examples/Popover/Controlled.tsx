import { useState, type ReactNode } from "react";
import { Popover, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  const [open, setOpen] = useState(false);
  const [reason, setReason] = useState("none yet");
  return (
    <TtlRoot>
      <p role="status">Last reason: {reason}</p>
      <Popover
        placement="bottom-start"
        offset={12}
        open={open}
        onOpenChange={(wantsOpen, details) => {
          setOpen(wantsOpen);
          setReason(details.reason);
        }}
        trigger={<button className="ttl-button">Why did it close?</button>}
      >
        Press Escape, click outside, or press the button again.
      </Popover>
    </TtlRoot>
  );
}
