import type { ReactNode } from "react";
import { Modal, PopupClose, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <Modal
        title="Quest complete"
        description="You finished in 12 minutes."
        trigger={<button className="ttl-button">Show rewards</button>}
        footer={
          <PopupClose>
            <button className="ttl-button" data-variant="primary">
              Take all
            </button>
          </PopupClose>
        }
      >
        Three scales, a tail and 4,200 coins are waiting in your box.
      </Modal>
    </TtlRoot>
  );
}
