import type { ReactNode } from "react";
import { toast, Toaster, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  function archive(): void {
    toast.success("Build archived", {
      description: "Fire long sword",
      action: { label: "Undo", onClick: () => toast("Build restored") },
      // Undo should wait for the user. Without this, a toast leaves by itself.
      duration: Infinity,
    });
  }
  return (
    <TtlRoot>
      <button className="ttl-button" onClick={archive}>
        Archive
      </button>
      <Toaster />
    </TtlRoot>
  );
}
