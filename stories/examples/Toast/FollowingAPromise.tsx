import type { ReactNode } from "react";
import { toast, Toaster, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const upload = (): Promise<number> => new Promise((resolve) => setTimeout(resolve, 1500, 3));

export default function App(): ReactNode {
  function send(): void {
    void toast.promise(upload(), {
      loading: "Uploading…",
      success: (count) => `Uploaded ${count} builds`,
      error: "The upload failed",
    });
  }
  return (
    <TtlRoot>
      <button className="ttl-button" onClick={send}>
        Upload
      </button>
      <Toaster position="top" />
    </TtlRoot>
  );
}
