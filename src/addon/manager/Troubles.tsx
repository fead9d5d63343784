import React, { type ReactNode } from "react";
import { checkOf } from "../../checks/list";
import type { Trouble } from "../../observe";
import { Icon } from "./Icon";

/** What went wrong in one moment, each with its usual cure. */
export function Troubles({ troubles }: { troubles: readonly Trouble[] }): ReactNode {
  if (troubles.length === 0) return null;
  return (
    <ul className="ttli-troubles" aria-label="Problems">
      {troubles.map(({ id, lane, what }) => (
        <li key={`${id} ${lane}`}>
          <Icon name="trouble" />
          <div>
            <strong>{what}</strong>
            <p>{checkOf(id).guidance.fix}</p>
          </div>
        </li>
      ))}
    </ul>
  );
}
