import { useState, type ReactNode } from "react";
import { ConfirmDialog, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  const [builds, setBuilds] = useState(["Fire long sword", "Ice bow", "Sleep hammer"]);
  return (
    <TtlRoot>
      {builds.map((name) => (
        <p key={name} style={{ display: "flex", alignItems: "center", justifyContent: "space-between", gap: 32 }}>
          {name}
          <ConfirmDialog
            danger
            title={`Delete “${name}”?`}
            description="This cannot be undone."
            confirmLabel="Delete build"
            onConfirm={() => setBuilds(builds.filter((other) => other !== name))}
            trigger={
              <button className="ttl-button" aria-label={`Delete ${name}`}>
                Delete…
              </button>
            }
          />
        </p>
      ))}
      {builds.length === 0 && <p role="status">No builds are left.</p>}
    </TtlRoot>
  );
}
