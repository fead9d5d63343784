import { toast, Toaster } from "ttl-workbench";
import { log } from "./start";

// Nothing here is closed by a gesture, so the bundle has no listeners for those.

export const OnlyToasts = () => (
  <>
    <button
      style={{ position: "fixed", inset: "auto 0 0 auto", width: 500, height: 200 }}
      onClick={() => log("beneath")}
    >
      Beneath
    </button>
    <button onClick={() => toast("Archived", { action: { label: "Undo", onClick: () => log("undo") } })}>
      Archive
    </button>
    <Toaster />
  </>
);
