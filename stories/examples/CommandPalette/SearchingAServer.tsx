import type { ReactNode } from "react";
import { CommandPalette, TtlRoot, type Command } from "ttl-workbench";
import "ttl-workbench/styles.css";

const weapons = ["Ember Sabre", "Riptide Sabre", "Granite Maul", "Thistle Bow"];

// Yours would call fetch(url, { signal }), with the signal from the second argument.
async function search(text: string): Promise<Command[]> {
  await new Promise((resolve) => setTimeout(resolve, 400));
  return weapons
    .filter((name) => name.toLowerCase().includes(text.toLowerCase()))
    .map((label) => ({ label, group: "Weapons" }));
}

export default function App(): ReactNode {
  return (
    <TtlRoot>
      <CommandPalette
        commands={[{ label: "Open settings", group: "Actions" }]}
        search={search}
        placeholder="Try “sabre”…"
        trigger={<button className="ttl-button">Search</button>}
      />
    </TtlRoot>
  );
}
