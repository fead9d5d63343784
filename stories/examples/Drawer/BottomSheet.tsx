import { useState, type ReactNode } from "react";
import { Drawer, PopupClose, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const camps = ["Main camp", "River camp", "Summit camp"];

export default function App(): ReactNode {
  const [camp, setCamp] = useState("Main camp");
  return (
    <TtlRoot>
      <p role="status">You are at: {camp}</p>
      <Drawer title="Travel to" side="bottom" trigger={<button className="ttl-button">Travel</button>}>
        <div style={{ display: "grid", gap: 8 }}>
          {camps.map((name) => (
            <PopupClose key={name} reason="pick">
              <button className="ttl-button" onClick={() => setCamp(name)}>
                {name}
              </button>
            </PopupClose>
          ))}
        </div>
      </Drawer>
    </TtlRoot>
  );
}
