import { useRef, type ReactNode } from "react";
import { Modal, TtlRoot, type TtlHandle } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  const modal = useRef<TtlHandle>(null);
  return (
    <TtlRoot>
      <button className="ttl-button" onClick={() => modal.current?.makeVisible()}>
        Check the forge
      </button>
      <Modal ref={modal} title="Your blade is ready" size="small">
        Collect it before the next hunt.
      </Modal>
    </TtlRoot>
  );
}
