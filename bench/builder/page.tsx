import { useState, type ReactNode } from "react";
import { createRoot } from "react-dom/client";
import "ttl-workbench/styles.css";
import "../../src/builder/app/page.css";
import { memoryStore, parseCatalogue, type Catalogue, type CatalogueFiles } from "../../src/builder/model";
import { MHRBuilderApp } from "../../src/builder/views";

export type Subject = "picker" | "table";

declare global {
  interface Window {
    start: (subject: Subject, files: string, link: string) => void;
  }
}

/** What the picker is measured against: every row as plain text, with no icons, styles or arithmetic. */
function PlainTable({ catalogue: { weapons, names } }: { catalogue: Catalogue }): ReactNode {
  const [open, setOpen] = useState(false);
  if (!open)
    return (
      <button className="mhr-gear" onClick={() => setOpen(true)}>
        Open
      </button>
    );
  return (
    <table>
      <tbody>
        {weapons.map((weapon) => (
          <tr key={`${weapon.type} ${weapon.id}`}>
            <td>{weapon.name}</td>
            <td>{names.weaponTypes[weapon.type]}</td>
            <td>{weapon.tree}</td>
            <td>{weapon.rarity}</td>
            <td>{weapon.attack}</td>
            <td>{weapon.affinity}</td>
            <td>{Object.entries(weapon.elements).flat().join(" ")}</td>
            <td>{weapon.sharpness?.base.join(" ")}</td>
            <td>{weapon.slots.join(" ")}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const nothingRemembered = {
  load: () => Promise.resolve(undefined),
  save: () => Promise.resolve(),
  forget: () => Promise.resolve(),
};

window.start = (subject, files, link) => {
  const catalogue = parseCatalogue(JSON.parse(files) as CatalogueFiles);
  createRoot(document.body.appendChild(document.createElement("div"))).render(
    subject === "table" ? (
      <PlainTable catalogue={catalogue} />
    ) : (
      <MHRBuilderApp
        catalogue={catalogue}
        defaultLink={link}
        storage={memoryStore()}
        catalogueStore={nothingRemembered}
      />
    ),
  );
};
