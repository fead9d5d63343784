import type { ReactNode } from "react";
import type { OpenedLink } from "../../model";
import { catalogueText } from "../parts/format";
import { Notice } from "../parts/Notice";

/** A longer list shows its first few lines, and folds the rest away. */
const LINES = { most: 6, few: 3 };

/** What a link holds that the build on show does not. The children are its buttons. */
export function LinkNotice({ link, children }: { link: OpenedLink; children: ReactNode }): ReactNode {
  const { dropped, needs } = link;
  const shown = dropped.length > LINES.most ? dropped.slice(0, LINES.few) : dropped;
  const folded = dropped.slice(shown.length);
  return (
    <Notice
      title={
        needs?.fingerprint
          ? `This build was made with ${catalogueText(needs)}, so ${dropped.length > 0 ? "parts of it cannot be shown" : "its gear may differ here"}.`
          : "Parts of this build were dropped. The rest is kept."
      }
      lines={shown}
    >
      {folded.length > 0 && (
        <details>
          <summary>{folded.length} more</summary>
          <ul>
            {folded.map((line, at) => (
              <li key={at}>{line}</li>
            ))}
          </ul>
        </details>
      )}
      {needs && (
        <p>
          {needs.fingerprint ? "Load that catalogue" : "If it was made with another catalogue, load that one"} and it
          comes back whole. Until you change it, saving or sharing it keeps the whole link.
        </p>
      )}
      <div className="mhr-actions">{children}</div>
    </Notice>
  );
}
