import { useState, type ReactNode } from "react";
import { confirm, ConfirmHost, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

let tries = 0;

// It fails the first time, to show what the dialog does then.
async function remove(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 800));
  if (++tries === 1) throw new Error("The server did not answer. Try again.");
}

export default function App(): ReactNode {
  const [isDeleted, setDeleted] = useState(false);
  async function ask(): Promise<void> {
    setDeleted(await confirm({ title: "Delete this build?", confirmLabel: "Delete", danger: true, onConfirm: remove }));
  }
  return (
    <TtlRoot>
      <button className="ttl-button" onClick={() => void ask()}>
        Delete
      </button>
      <p role="status">{isDeleted && "Deleted."}</p>
      <ConfirmHost />
    </TtlRoot>
  );
}
