import { useState, type ReactNode } from "react";
import { ConfirmDialog, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  const [answer, setAnswer] = useState("Nothing has been asked yet.");
  return (
    <TtlRoot>
      <ConfirmDialog
        title="Abandon this quest?"
        description="You keep your items, but earn no reward."
        confirmLabel="Abandon quest"
        cancelLabel="Keep hunting"
        onConfirm={() => setAnswer("You abandoned the quest.")}
        onCancel={() => setAnswer("The hunt goes on.")}
        trigger={<button className="ttl-button">Abandon…</button>}
      />
      <p role="status">{answer}</p>
    </TtlRoot>
  );
}
