import { useState, type ReactNode } from "react";
import { ConfirmDialog, Modal, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  const [open, setOpen] = useState(false);
  const [isAsking, setAsking] = useState(false);
  const [note, setNote] = useState("");

  function close(): void {
    setOpen(false);
    setNote("");
  }

  return (
    <TtlRoot>
      <Modal
        title="Note to the guild"
        description="Type something, then press Escape."
        trigger={<button className="ttl-button">Write a note</button>}
        open={open}
        onOpenChange={(wantsOpen) => (wantsOpen || note === "" ? setOpen(wantsOpen) : setAsking(true))}
        footer={
          <button className="ttl-button" data-variant="primary" onClick={close}>
            Send
          </button>
        }
      >
        <label className="ttl-field" style={{ width: "100%" }}>
          <span className="ttl-label">Note</span>
          <input className="ttl-input" value={note} onChange={(event) => setNote(event.target.value)} />
        </label>
        <ConfirmDialog
          title="Discard this note?"
          description="It has not been sent."
          confirmLabel="Discard"
          cancelLabel="Keep writing"
          danger
          open={isAsking}
          onOpenChange={setAsking}
          onConfirm={close}
        />
      </Modal>
    </TtlRoot>
  );
}
