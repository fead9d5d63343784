import type { ReactNode } from "react";
import { cellsOf, loadCatalogue, startTable } from "./page";

const catalogue = loadCatalogue();

function PlainTable(): ReactNode {
  return (
    <table>
      <tbody>
        {catalogue.weapons.map((weapon) => (
          <tr key={`${weapon.type} ${weapon.id}`}>{cellsOf(weapon, catalogue)}</tr>
        ))}
      </tbody>
    </table>
  );
}

startTable(<PlainTable />);
