import { forwardRef, useCallback, useMemo, useState, type ReactNode } from "react";
import { Combobox, Dropdown, Modal, type TtlHandle, type WithHandle } from "ttl-workbench";
import { createSearch, labelOf, withArmour, type ArmourPiece, type Catalogue, type Part } from "../model";
import { classes, skillLines, skillsText } from "./parts/format";
import { nameColumn, numberColumn, slotsColumn } from "./picker/columns";
import { Picker } from "./picker/Picker";
import type { Column } from "./picker/types";
import type { EditProps, PopupViewProps } from "./types";

export interface ArmourSelectViewProps extends PopupViewProps, EditProps {
  /** The part of the body to dress. */
  part: Part;
}

/** Chooses one piece of armour. */
export const ArmourSelectView: WithHandle<ArmourSelectViewProps> = forwardRef<TtlHandle, ArmourSelectViewProps>(
  function ArmourSelectView({ catalogue, build, onBuildChange, part, className, ...popup }, ref) {
    return (
      <Modal
        ref={ref}
        ttlName="ArmourSelectView"
        title={`Choose ${part} armour`}
        className={classes("mhr-popup mhr-picker-modal", className)}
        {...popup}
      >
        <Pieces catalogue={catalogue} build={build} onBuildChange={onBuildChange} part={part} />
      </Modal>
    );
  },
);

function Pieces({ part, ...props }: EditProps & { part: Part }): ReactNode {
  const { catalogue, build } = props;
  const pieces = catalogue.armour[part];
  const [rank, setRank] = useState("");
  const [skill, setSkill] = useState<string | null>(null);
  const rows = useMemo(
    () => pieces.filter((piece) => (!rank || piece.set.rank === rank) && (!skill || skill in piece.skills)),
    [pieces, rank, skill],
  );
  const { ranks, skills, columns, search } = useMemo(() => {
    const offered = new Set(pieces.flatMap((piece) => Object.keys(piece.skills)));
    return {
      ranks: [...new Set(pieces.map(({ set }) => set.rank))].map((value) => ({
        value,
        label: `${labelOf(value)} rank`,
      })),
      skills: [...catalogue.skills.values()]
        .filter(({ id }) => offered.has(id))
        .map(({ id, name }) => ({ value: id, label: name }))
        .sort((a, b) => a.label.localeCompare(b.label)),
      columns: armourColumns(catalogue),
      search: createSearch<ArmourPiece>(({ name, set, skills }) => [
        name,
        set.name,
        set.alias ?? "",
        `${set.rank} rank`,
        ...skillLines(skills, catalogue),
      ]),
    };
  }, [catalogue, pieces]);
  const buildWith = useCallback((piece: ArmourPiece | null) => withArmour(build, part, piece), [build, part]);
  return (
    <Picker
      {...props}
      noun="pieces"
      rows={rows}
      columns={columns}
      search={search}
      equipped={build.armour[part]}
      buildWith={buildWith}
      buildWithout={() => buildWith(null)}
    >
      <Dropdown
        aria-label="Rank"
        options={[{ value: "", label: "All ranks" }, ...ranks]}
        value={rank}
        onValueChange={setRank}
      />
      <Combobox aria-label="Skill" placeholder="Any skill" options={skills} value={skill} onValueChange={setSkill} />
    </Picker>
  );
}

function armourColumns(catalogue: Catalogue): Column<ArmourPiece>[] {
  return [
    nameColumn(({ skills }) => skillsText(skills, catalogue) || "No skills"),
    {
      label: "Set",
      kind: "text",
      width: "9rem",
      wideOnly: true,
      sortKey: ({ set }) => set.alias ?? set.name,
      render: ({ set }) => set.alias ?? set.name,
    },
    numberColumn("Rarity", "Rarity", ({ set }) => set.rarity),
    numberColumn("Defence", "Def", ({ set }) => set.defence, { width: "5rem" }),
    slotsColumn(),
  ];
}
