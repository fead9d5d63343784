import { Ellipsis } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { ConfirmDialog, Menu, MenuItem, Modal, PopupClose, type TtlHandle } from "ttl-workbench";
import { linkOfSaved, NAME_LIMIT, openLink, type Catalogue, type SavedBuild } from "../../model";
import { catalogueText } from "../parts/format";
import { BuildLine } from "./BuildLine";

interface SavedRowProps {
  saved: SavedBuild;
  catalogue: Catalogue;
  onLoad: () => void;
  onRename: (name: string) => void;
  onDelete: () => void;
}

const DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium" });

export function SavedRow({ saved, catalogue, onLoad, onRename, onDelete }: SavedRowProps): ReactNode {
  const renaming = useRef<TtlHandle>(null);
  const deleting = useRef<TtlHandle>(null);
  const link = openLink(linkOfSaved(saved), catalogue);
  return (
    <li>
      <div>
        <strong>{saved.name}</strong>
        <BuildLine
          link={link}
          catalogue={catalogue}
          what={link.needs ? saved.weapon : link.weapon}
          when={DATE.format(saved.savedAt)}
        />
        {link.needs && (
          <small className="mhr-warning">
            {link.needs.fingerprint
              ? `Saved with another catalogue: ${link.needs.name}`
              : `Needs ${catalogueText(link.needs)}`}
          </small>
        )}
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
