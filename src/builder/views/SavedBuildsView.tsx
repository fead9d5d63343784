import { forwardRef, useEffect, useRef, useState, type ReactNode } from "react";
import { Modal, type TtlHandle, type WithHandle } from "ttl-workbench";
import { findSaved, listSaved, renameSaved, saveLink, type KeyValueStore, type SavedBuild } from "../model";
import { useStored } from "./browser/storage";
import { catalogueText, classes } from "./parts/format";
import { Notice } from "./parts/Notice";
import { useOpenedLink } from "./parts/useOpenedLink";
import { RecentList } from "./saved/RecentList";
import { SavedRow } from "./saved/SavedRow";
import { SaveForm } from "./saved/SaveForm";
import type { LinkProps, PopupViewProps } from "./types";

interface SavedProps extends LinkProps {
  /** Where the builds are kept. */
  storage: KeyValueStore;
  /** Called with the build that the user chose to load. */
  onLoad: (saved: SavedBuild) => void;
  /** Called with the query of the recent build that the user chose. Without it, recent builds are not listed. */
  onOpenLink?: ((query: string) => void) | undefined;
}

export interface SavedBuildsViewProps extends PopupViewProps, SavedProps {}

/** Saves the build under a name, and loads, renames and deletes saved ones. It lists the recent ones too. */
export const SavedBuildsView: WithHandle<SavedBuildsViewProps> = forwardRef<TtlHandle, SavedBuildsViewProps>(
  function SavedBuildsView({ catalogue, build, link, storage, onLoad, onOpenLink, className, ...popup }, ref) {
    return (
      <Modal
        ref={ref}
        ttlName="SavedBuildsView"
        title="Saved builds"
        description="They are kept in this browser."
        className={classes("mhr-popup mhr-medium", className)}
        {...popup}
      >
        <SavedList
          catalogue={catalogue}
          build={build}
          link={link}
          storage={storage}
          onLoad={onLoad}
          onOpenLink={onOpenLink}
        />
      </Modal>
    );
  },
);

function SavedList(props: SavedProps): ReactNode {
  const { catalogue, storage, onLoad, onOpenLink } = props;
  const link = useOpenedLink(props);
  const [{ builds, unreadable }, refresh] = useStored(storage, listSaved);
  const field = useRef<HTMLInputElement>(null);
  const count = useRef(builds.length);
  useEffect(() => {
    // A deleted row takes the focused button with it. The field waits for the row's dialog to let go of the page.
    if (builds.length < count.current && document.hasFocus()) queueMicrotask(() => field.current?.focus());
    count.current = builds.length;
  }, [builds.length]);
  const [outcome, setOutcome] = useState<{ done?: string; failed?: string }>({});
  /** Runs a change to the store that returns what to tell the user, and returns whether it worked. */
  function attempt(change: () => string): boolean {
    try {
      setOutcome({ done: change() });
      return true;
    } catch (error) {
      setOutcome({ failed: (error as Error).message });
      return false;
    } finally {
      refresh();
    }
  }
  function save(name: string): string {
    const twin = findSaved(storage, name, link, catalogue);
    const done = twin
      ? `Already saved as “${twin.name}”.`
      : `Saved as “${saveLink(storage, name, link, catalogue).name}”.`;
    const kept = link.isCut ? "Its link was cut short." : link.needs && "The whole link is kept.";
    return [done, kept, link.needs && `It needs ${catalogueText(link.needs)}.`].filter(Boolean).join(" ");
  }
  return (
    <div className="mhr-form">
      <SaveForm
        field={field}
        defaultName={link.weapon}
        onSave={(name) => attempt(() => save(name))}
        status={outcome.done}
      />
      {outcome.failed && <Notice title={outcome.failed} />}
      {unreadable.length > 0 && (
        <Notice title="Left as they are, but not shown:" lines={unreadable.map(({ reason }) => reason)} />
      )}
      {builds.length === 0 ? (
        <p className="mhr-empty">Nothing is saved yet.</p>
      ) : (
        <ul className="mhr-saved" aria-label="Saved builds">
          {builds.map((saved) => (
            <SavedRow
              key={saved.key}
              saved={saved}
              catalogue={catalogue}
              onLoad={() => onLoad(saved)}
              onRename={(next) => attempt(() => `Renamed to “${renameSaved(storage, saved.key, next).name}”.`)}
              onDelete={() =>
                attempt(() => {
                  storage.removeItem(saved.key);
                  return `Deleted “${saved.name}”.`;
                })
              }
            />
          ))}
        </ul>
      )}
      {onOpenLink && (
        <RecentList
          catalogue={catalogue}
          storage={storage}
          present={link.query}
          saved={builds}
          onOpenLink={onOpenLink}
        />
      )}
    </div>
  );
}
