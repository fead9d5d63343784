import { useId, type ReactNode } from "react";
import { PopupClose } from "ttl-workbench";
import {
  labelOf,
  linkOfSaved,
  listRecent,
  openLink,
  type Catalogue,
  type KeyValueStore,
  type SavedBuild,
} from "../../model";
import { useStored } from "../browser/storage";
import { catalogueText } from "../parts/format";
import { BuildLine } from "./BuildLine";
import { describeRecent } from "./describe-recent";

interface RecentListProps {
  catalogue: Catalogue;
  storage: KeyValueStore;
  /** The query of the build on show. It is left out, and so are the saved ones. */
  present: string;
  saved: readonly SavedBuild[];
  onOpenLink: (query: string) => void;
}

const TIME = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

export function RecentList({ catalogue, storage, present, saved, onOpenLink }: RecentListProps): ReactNode {
  const id = useId();
  const [recent] = useStored(storage, listRecent);
  const listed = new Set([present, ...saved.map((build) => openLink(linkOfSaved(build), catalogue).query)]);
  const rows = [];
  for (const { query, shownAt, kind } of recent) {
    // One build can be spelt in several ways.
    const link = openLink(query, catalogue);
    if (!listed.has(link.query)) rows.push({ query, link, when: `${labelOf(kind)} ${TIME.format(shownAt)}` });
    listed.add(link.query);
  }
  const lines = describeRecent(
    rows.map(({ link }) => link),
    catalogue,
  );
  return (
    <section className="mhr-field" aria-labelledby={id}>
      <h3 id={id} className="mhr-heading">
        Recent builds
      </h3>
      {rows.length === 0 ? (
        <p className="mhr-muted">A build that you leave without saving is kept here.</p>
      ) : (
        <ul className="mhr-saved" aria-labelledby={id}>
          {rows.map(({ query, link, when }, at) => (
            <li key={query}>
              <div id={`${id}-${at}`}>
                <strong>{link.weapon}</strong>
                <BuildLine link={link} catalogue={catalogue} what={lines[at] ?? ""} when={when} />
                {link.needs && <small className="mhr-warning">Needs {catalogueText(link.needs)}</small>}
              </div>
              <PopupClose reason="pick">
                <button
                  type="button"
                  className="ttl-button"
                  aria-label={`Open ${link.weapon}: ${when}`}
                  aria-describedby={`${id}-${at}`}
                  onClick={() => onOpenLink(query)}
                >
                  Open
                </button>
              </PopupClose>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
