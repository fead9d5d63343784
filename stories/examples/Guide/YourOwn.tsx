import { useState, type ReactNode } from "react";
import { PopupClose, PopupSurface, TtlRoot, usePopup } from "ttl-workbench";
import "ttl-workbench/styles.css";

const colours = ["tomato", "orange", "seagreen", "royalblue"];

function ColourPicker(): ReactNode {
  const [chosen, choose] = useState("tomato");
  const popup = usePopup({ ttlName: "Colours" });
  return (
    <>
      <button className="ttl-button" aria-haspopup="dialog" {...popup.triggerProps}>
        Colour: {chosen}
      </button>
      <PopupSurface
        popup={popup}
        role="dialog"
        aria-label="Colours"
        className="ttl-surface ttl-popover"
        style={{ display: "flex", gap: 8 }}
      >
        {colours.map((colour) => (
          <PopupClose key={colour} reason="pick">
            <button
              className="ttl-button"
              aria-label={colour}
              style={{ width: 36, background: colour }}
              onClick={() => choose(colour)}
            />
          </PopupClose>
        ))}
      </PopupSurface>
    </>
  );
}

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <ColourPicker />
    </TtlRoot>
  );
}
