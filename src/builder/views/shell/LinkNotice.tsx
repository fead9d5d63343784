import type { ReactNode } from "react";
import type { CatalogueStamp, OpenedLink } from "../../model";
import { catalogueText } from "../parts/format";
import { Notice } from "../parts/Notice";

/** A longer list shows its first few lines, and folds the rest away. */
const LINES = { most: 6, few: 3 };

/** What a link holds that the build on show does not. The children are its buttons. */
export function LinkNotice({ link, children }: { link: OpenedLink; children: ReactNode }): ReactNode {
  const { dropped, needs, isCut } = link;
  const shown = dropped.length > LINES.most ? dropped.slice(0, LINES.few) : dropped;
  const folded = dropped.slice(shown.length);
  return (
    <Notice title={titleOf(link)} lines={shown}>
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
      {isCut && <p>What was cut off is lost, so ask for the link again.</p>}
      {needs && <p>{adviceOf(link, needs)} Until you change it, saving or sharing it keeps the link as it came.</p>}
      <div className="mhr-actions">{children}</div>
    </Notice>
  );
}

function titleOf({ dropped, needs, isCut }: OpenedLink): string {
  if (isCut) return "This link was cut short, so the end of the build is missing.";
  if (!needs?.fingerprint) return "Parts of this build were dropped. The rest is kept.";
  const effect = dropped.length > 0 ? "parts of it cannot be shown" : "its gear may differ here";
  return `This build was made with ${catalogueText(needs)}, so ${effect}.`;
}

function adviceOf({ isCut }: OpenedLink, needs: CatalogueStamp): string {
  const gain = isCut ? "to see what came before the cut" : "to see all that the link holds";
  if (!needs.fingerprint) return `If it was made with another catalogue, load that one ${gain}.`;
  return `${isCut ? `It was also made with ${catalogueText(needs)}. ` : ""}Load that catalogue ${gain}.`;
}
