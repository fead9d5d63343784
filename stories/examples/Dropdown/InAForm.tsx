import { useState, type FormEvent, type ReactNode } from "react";
import { Dropdown, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const elements = [
  { value: "fire", label: "Fire" },
  { value: "water", label: "Water" },
  { value: "thunder", label: "Thunder" },
  { value: "ice", label: "Ice" },
];

export default function App(): ReactNode {
  const [sent, setSent] = useState("");

  function send(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    setSent(JSON.stringify(Object.fromEntries(new FormData(event.currentTarget))));
  }

  return (
    <TtlRoot>
      <form onSubmit={send} style={{ display: "flex", flexWrap: "wrap", alignItems: "end", gap: 8 }}>
        <Dropdown label="Element" name="element" required options={elements} />
        <button className="ttl-button" data-variant="primary">
          Forge
        </button>
        <button className="ttl-button" type="reset">
          Reset
        </button>
      </form>
      <p role="status">{sent}</p>
    </TtlRoot>
  );
}
