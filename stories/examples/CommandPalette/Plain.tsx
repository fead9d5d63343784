import { useState, type ReactNode } from "react";
import { CommandPalette, TtlRoot } from "ttl-workbench";
import "ttl-workbench/styles.css";

const commands = [
  { label: "New build", group: "Builds", shortcut: "Alt+N" },
  { label: "Share this build", group: "Builds", keywords: ["link", "copy"] },
  { label: "Weapons", group: "Go to", description: "Browse all 14 kinds" },
  { label: "Armour", group: "Go to", shortcut: "Mod+Shift+U" },
];

export default function App(): ReactNode {
  const [done, setDone] = useState("nothing yet");
  return (
    <TtlRoot>
      <CommandPalette
        commands={commands}
        onSelect={({ label }) => setDone(label)}
        trigger={<button className="ttl-button">Commands</button>}
      />
      <p role="status">Last run: {done}</p>
    </TtlRoot>
  );
}
