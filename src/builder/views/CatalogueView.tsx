import { Files, FolderOpen } from "lucide-react";
import { forwardRef, useRef, useState, type ChangeEvent, type ReactNode } from "react";
import { Modal, type TtlHandle, type WithHandle } from "ttl-workbench";
import { missingFiles, PARTS, SIZE_LIMIT_MB, type Catalogue, type CatalogueFiles } from "../model";
import { problemsOf, readChosenFiles } from "./browser/read-files";
import { classes } from "./parts/format";
import { Notice } from "./parts/Notice";
import type { PopupViewProps } from "./types";

export interface CatalogueSource {
  catalogue: Catalogue;
  /** Checks and adopts a catalogue. It rejects if that is invalid, and resolves to whether it will be remembered. */
  onLoadCatalogue: (files: CatalogueFiles) => Promise<boolean>;
  /** Goes back to the built-in catalogue. Absent while that is in use. */
  onForgetCatalogue?: (() => Promise<void>) | undefined;
}

export interface CatalogueViewProps extends PopupViewProps, CatalogueSource {}

/** Loads a catalogue from a folder or from files. */
export const CatalogueView: WithHandle<CatalogueViewProps> = forwardRef<TtlHandle, CatalogueViewProps>(
  function CatalogueView({ catalogue, onLoadCatalogue, onForgetCatalogue, className, ...popup }, ref) {
    return (
      <Modal
        ref={ref}
        ttlName="CatalogueView"
        title="Catalogue"
        description="The gear and numbers that builds are made from."
        className={classes("mhr-popup mhr-medium", className)}
        {...popup}
      >
        <Loader catalogue={catalogue} onLoadCatalogue={onLoadCatalogue} onForgetCatalogue={onForgetCatalogue} />
      </Modal>
    );
  },
);

function Loader({ catalogue, onLoadCatalogue, onForgetCatalogue }: CatalogueSource): ReactNode {
  const folderButton = useRef<HTMLButtonElement>(null);
  const folderInput = useRef<HTMLInputElement>(null);
  const filesInput = useRef<HTMLInputElement>(null);
  // A file dialog shows one folder at a time, and the weapons have their own, so files add up over several choices.
  const [gathered, setGathered] = useState<CatalogueFiles>({});
  const [outcome, setOutcome] = useState<{ status?: string; problems?: readonly string[] }>({});

  async function attempt(change: () => Promise<string>): Promise<void> {
    setOutcome({ status: "Reading…" });
    try {
      setOutcome({ status: await change() });
    } catch (error) {
      setOutcome({ problems: problemsOf(error) });
    }
  }

  function onChosen({ target }: ChangeEvent<HTMLInputElement>, before: CatalogueFiles): void {
    const chosen = [...(target.files ?? [])];
    // Lets the same file be chosen again once it is mended.
    target.value = "";
    void attempt(async () => {
      const files = await readChosenFiles(chosen, before);
      setGathered(files);
      const missing = missingFiles(files);
      if (missing.length > 0) return `Still needed: ${missing.join(", ")}. Choose those files too.`;
      const remembered = await onLoadCatalogue(files);
      setGathered({});
      return remembered
        ? "Loaded, and remembered in this browser."
        : "Loaded for this visit only: the browser's storage is full or switched off.";
    });
  }

  const counts = [
    [catalogue.weapons.length, "weapons"],
    [PARTS.reduce((total, part) => total + catalogue.armour[part].length, 0), "armour pieces"],
    [catalogue.skills.size, "skills"],
    [catalogue.decorations.length, "decorations"],
  ] as const;
  return (
    <div className="mhr-form">
      <p className="mhr-catalogue">
        <strong>{catalogue.name}</strong>
        <small>{counts.map(([count, what]) => `${count.toLocaleString("en-GB")} ${what}`).join(" · ")}</small>
      </p>
      <p className="mhr-muted">
        A catalogue is a folder of JSON files, such as armour.json and weapons/bow.json, of up to {SIZE_LIMIT_MB} MB in
        all. It is read in this browser and sent nowhere.
      </p>
      <div className="mhr-actions">
        <button
          ref={folderButton}
          type="button"
          className="ttl-button"
          data-variant="primary"
          onClick={() => folderInput.current?.click()}
        >
          <FolderOpen />
          Choose a folder
        </button>
        <button type="button" className="ttl-button" onClick={() => filesInput.current?.click()}>
          <Files />
          Choose files
        </button>
        {onForgetCatalogue && (
          <button
            type="button"
            className="ttl-button"
            onClick={() => {
              // This button is about to go.
              folderButton.current?.focus();
              void attempt(() => onForgetCatalogue().then(() => "The built-in catalogue is back."));
            }}
          >
            Use the built-in one
          </button>
        )}
      </div>
      <input
        ref={folderInput}
        type="file"
        hidden
        aria-label="Catalogue folder"
        {...{ webkitdirectory: "" }}
        onChange={(event) => onChosen(event, {})}
      />
      <input
        ref={filesInput}
        type="file"
        hidden
        multiple
        accept=".json"
        aria-label="Catalogue files"
        onChange={(event) => onChosen(event, gathered)}
      />
      <p role="status">{outcome.status}</p>
      {outcome.problems && (
        <Notice title="That catalogue was not loaded. Your build is unchanged." lines={outcome.problems} />
      )}
    </div>
  );
}
