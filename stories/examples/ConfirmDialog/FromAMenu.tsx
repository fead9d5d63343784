import { useState, type ReactNode } from "react";
import { ConfirmDialog, Menu, MenuItem, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const [jewels, setJewels] = useState(7);
  return (
    <TtlRoot>
      <Menu trigger={<button className="ttl-button">Decorations ({jewels})</button>}>
        <MenuItem onSelect={() => setJewels(jewels + 1)}>Add one</MenuItem>
        <MenuItem danger onSelect={() => setAsking(true)}>
          Remove all…
        </MenuItem>
      </Menu>
      <ConfirmDialog
        danger
        title="Remove every decoration?"
        description="They go back to your box."
        confirmLabel="Remove all"
        open={isAsking}
        onOpenChange={setAsking}
        onConfirm={() => setJewels(0)}
      />
    </TtlRoot>
  );
}
