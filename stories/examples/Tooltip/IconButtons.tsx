import type { ReactNode } from "react";
import { Tooltip, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const tools = [
  { name: "Undo", icon: "↶", keys: "Ctrl+Z" },
  { name: "Redo", icon: "↷", keys: "Ctrl+Y" },
  { name: "Add a build", icon: "+", keys: "N" },
];

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <div style={{ display: "flex", gap: 8 }}>
        {tools.map(({ name, icon, keys }) => (
          <Tooltip
            key={name}
            placement="bottom"
            delay={200}
            trigger={
              <button className="ttl-button" aria-label={name}>
                {icon}
              </button>
            }
          >
            {name} ({keys})
          </Tooltip>
        ))}
      </div>
    </TtlRoot>
  );
}
