import { Ellipsis } from "lucide-react";
import { forwardRef, useEffect, useId, useRef, useState, type ReactNode } from "react";
import { ConfirmDialog, Menu, MenuItem, Modal, PopupClose, type TtlHandle, type WithHandle } from "ttl-workbench";
import {
  calculateRaw,
  NAME_LIMIT,
  readLink,
  renameSaved,
  saveBuild,
  type Catalogue,
  type KeyValueStore,
  type SavedBuild,
} from "../model";
import { useSavedBuilds } from "./browser/storage";
import { classes, figure } from "./parts/format";
import { Notice } from "./parts/Notice";
import type { BuildProps, PopupViewProps } from "./types";

interface SavedProps extends BuildProps {
  /** Where the builds are kept. */
  storage: KeyValueStore;
  /** Called with the build that the user chose to load. */
  onLoad: (saved: SavedBuild) => void;
}

export interface SavedBuildsViewProps extends PopupViewProps, SavedProps {}

/** Saves the build under a name, and loads, renames and deletes saved ones. */
export const SavedBuildsView: WithHandle<SavedBuildsViewProps> = forwardRef<TtlHandle, SavedBuildsViewProps>(
  function SavedBuildsView({ catalogue, build, storage, onLoad, className, ...popup }, ref) {
    return (
      <Modal
        ref={ref}
        ttlName="SavedBuildsView"
        title="Saved builds"
        description="They are kept in this browser."
        className={classes("mhr-popup mhr-medium", className)}
        {...popup}
      >
        <SavedList catalogue={catalogue} build={build} storage={storage} onLoad={onLoad} />
      </Modal>
    );
  },
);

function SavedList({ catalogue, build, storage, onLoad }: SavedProps): ReactNode {
  const id = useId();
  const [{ builds, unreadable }, refresh] = useSavedBuilds(storage);
  const field = useRef<HTMLInputElement>(null);
  const count = useRef(builds.length);
  useEffect(() => {
    // A deleted row takes the focused button with it. The field waits for the row's dialog to let go of the page.
    if (builds.length < count.current && document.hasFocus()) queueMicrotask(() => field.current?.focus());
    count.current = builds.length;
  }, [builds.length]);
  const [name, setName] = useState("");
  const [outcome, setOutcome] = useState<{ done?: string; failed?: string }>({});
  /** Runs a change to the store that returns what to tell the user. */
  function attempt(change: () => string): void {
    try {
      setOutcome({ done: change() });
    } catch (error) {
      setOutcome({ failed: (error as Error).message });
    }
    refresh();
  }
  return (
    <div className="mhr-form">
      <form
        className="mhr-field"
        onSubmit={(event) => {
          event.preventDefault();
          attempt(() => {
            const saved = saveBuild(storage, name, build, catalogue);
            setName("");
            return `Saved as “${saved.name}”.`;
          });
        }}
      >
        <label className="ttl-label" htmlFor={id}>
          Name this build
        </label>
        <div className="mhr-inline">
          <input
            ref={field}
            id={id}
            className="ttl-input"
            autoComplete="off"
            maxLength={NAME_LIMIT}
            placeholder={build.weapon.name}
            value={name}
            onChange={(event) => setName(event.target.value)}
          />
          <button type="submit" className="ttl-button" data-variant="primary">
            Save
          </button>
        </div>
        <small role="status">{outcome.done}</small>
      </form>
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
    </div>
  );
}

interface SavedRowProps {
  saved: SavedBuild;
  catalogue: Catalogue;
  onLoad: () => void;
  onRename: (name: string) => void;
  onDelete: () => void;
}

const DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium" });

function SavedRow({ saved, catalogue, onLoad, onRename, onDelete }: SavedRowProps): ReactNode {
  const renaming = useRef<TtlHandle>(null);
  const deleting = useRef<TtlHandle>(null);
  const belongs = saved.catalogue.fingerprint === catalogue.fingerprint;
  return (
    <li>
      <div>
        <strong>{saved.name}</strong>
        <small>
          {saved.weapon} ·{" "}
          {belongs &&
            `${figure(calculateRaw(readLink(saved.query, catalogue).build, catalogue).effectiveRaw, 2)} raw · `}
          {DATE.format(saved.savedAt)}
        </small>
        {!belongs && <small className="mhr-warning">Saved with another catalogue: {saved.catalogue.name}</small>}
      </div>
      <PopupClose reason="pick">
        <button type="button" className="ttl-button" aria-label={`Load ${saved.name}`} onClick={onLoad}>
          Load
        </button>
      </PopupClose>
      <Menu
        placement="bottom-end"
        trigger={
          <button type="button" className="mhr-icon-button" aria-label={`More for ${saved.name}`}>
            <Ellipsis />
          </button>
        }
      >
        <MenuItem onSelect={() => renaming.current?.makeVisible()}>Rename…</MenuItem>
        <MenuItem danger onSelect={() => deleting.current?.makeVisible()}>
          Delete…
        </MenuItem>
      </Menu>
      <Modal ref={renaming} size="small" title="Rename the build" className="mhr-popup">
        <RenameForm name={saved.name} onRename={onRename} />
      </Modal>
      <ConfirmDialog ref={deleting} danger title="Delete this build?" confirmLabel="Delete" onConfirm={onDelete}>
        “{saved.name}” cannot be brought back.
      </ConfirmDialog>
    </li>
  );
}

function RenameForm(props: { name: string; onRename: (name: string) => void }): ReactNode {
  const [name, setName] = useState(props.name);
  return (
    <form className="mhr-inline" onSubmit={(event) => event.preventDefault()}>
      <input
        className="ttl-input"
        aria-label="New name"
        maxLength={NAME_LIMIT}
        value={name}
        onFocus={(event) => event.target.select()}
        onChange={(event) => setName(event.target.value)}
      />
      <PopupClose reason="pick">
        <button type="submit" className="ttl-button" data-variant="primary" onClick={() => props.onRename(name)}>
          Rename
        </button>
      </PopupClose>
    </form>
  );
}
