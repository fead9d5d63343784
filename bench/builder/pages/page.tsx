import { useState, type ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { parseCatalogue } from "../../../src/builder/model/catalogue/parse";
import type { Catalogue, CatalogueFiles, Weapon } from "../../../src/builder/model";

declare global {
  interface Window {
    /** The catalogue's files as JSON, put there before a page's script is loaded. */
    files?: string;
  }
}

/** Every page reads and checks the catalogue as it loads, as the app does. */
export function loadCatalogue(): Catalogue {
  const files = JSON.parse(window.files ?? "") as CatalogueFiles;
  delete window.files;
  return parseCatalogue(files);
}

export const container: HTMLElement = document.body.appendChild(document.createElement("div"));

/** A page of one button, which shows the table. */
export function startTable(table: ReactNode): void {
  createRoot(container).render(<Opener>{table}</Opener>);
}

function Opener({ children }: { children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  if (open) return children;
  return (
    <button className="mhr-gear" onClick={() => setOpen(true)}>
      Open
    </button>
  );
}

/** A row as plain text, with no icons, styles or arithmetic. */
export function cellsOf(weapon: Weapon, catalogue: Catalogue): ReactNode {
  return (
    <>
      <td>{weapon.name}</td>
      <td>{catalogue.names.weaponTypes[weapon.type]}</td>
      <td>{weapon.tree}</td>
      <td>{weapon.rarity}</td>
      <td>{weapon.attack}</td>
      <td>{weapon.affinity}</td>
      <td>{Object.entries(weapon.elements).flat().join(" ")}</td>
      <td>{weapon.sharpness?.base.join(" ")}</td>
      <td>{weapon.slots.join(" ")}</td>
    </>
  );
}
