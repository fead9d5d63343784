import { forwardRef, useCallback, useMemo, useState, type ReactNode } from "react";
import { Dropdown, Modal, type TtlHandle, type WithHandle } from "ttl-workbench";
import {
  createSearch,
  shownSlotsOf,
  slotsOf,
  withDecoration,
  wornSkills,
  type Decoration,
  type Holder,
} from "../model";
import { classes, skillLines, skillsText } from "./parts/format";
import { nameColumn, numberColumn } from "./picker/columns";
import { Picker } from "./picker/Picker";
import type { Column } from "./picker/types";
import type { EditProps, PopupViewProps } from "./types";

interface Place {
  /** The piece that has the slot. */
  holder: Holder;
  /** Which of its slots, from 0. */
  slot: number;
}

export interface DecorationSelectViewProps extends PopupViewProps, EditProps, Place {}

/** Chooses the decoration for one slot, from those that fit it. */
export const DecorationSelectView: WithHandle<DecorationSelectViewProps> = forwardRef<
  TtlHandle,
  DecorationSelectViewProps
>(function DecorationSelectView({ catalogue, build, onBuildChange, holder, slot, className, ...popup }, ref) {
  const shown = shownSlotsOf(build, holder).find((candidate) => candidate.slot === slot);
  return (
    <Modal
      ref={ref}
      ttlName="DecorationSelectView"
      title="Choose a decoration"
      description={shown ? `For ${holder} slot ${shown.number}, of size ${shown.size}.` : "The build has no such slot."}
      className={classes("mhr-popup mhr-picker-modal mhr-picker-small", className)}
      {...popup}
    >
      <Decorations catalogue={catalogue} build={build} onBuildChange={onBuildChange} holder={holder} slot={slot} />
    </Modal>
  );
});

function Decorations({ holder, slot, ...props }: EditProps & Place): ReactNode {
  const { catalogue, build } = props;
  const room = slotsOf(build, holder)[slot] ?? 0;
  const [size, setSize] = useState(0);
  const rows = useMemo(
    () =>
      catalogue.decorations
        .filter((jewel) => jewel.size <= room && (!size || jewel.size === size))
        .sort((a, b) => b.size - a.size),
    [catalogue, room, size],
  );
  const search = useMemo(
    () => createSearch<Decoration>(({ name, skills }) => [name, ...skillLines(skills, catalogue)]),
    [catalogue],
  );
  const columns = useMemo((): Column<Decoration>[] => {
    const totals = new Map(wornSkills(build, catalogue).map(({ skill, total }) => [skill.id, total]));
    const worn = ({ skills }: Decoration): string =>
      Object.keys(skills)
        .map((id) => `${totals.get(id) ?? 0} of ${catalogue.skills.get(id)?.maxLevel}`)
        .join(", ");
    return [
      nameColumn(({ skills }) => skillsText(skills, catalogue)),
      numberColumn("Size", "Size", (jewel) => jewel.size),
      numberColumn(
        "Worn",
        "Worn",
        ({ skills }) => Math.max(0, ...Object.keys(skills).map((id) => totals.get(id) ?? 0)),
        { render: worn },
      ),
    ];
  }, [build, catalogue]);
  const buildWith = useCallback(
    (jewel: Decoration | null) => withDecoration(build, holder, slot, jewel),
    [build, holder, slot],
  );
  const sizes = Array.from({ length: room + 1 }, (_, value) => ({
    value,
    label: value ? `Size ${value}` : "Any size",
  }));
  return (
    <Picker
      {...props}
      noun="decorations"
      rows={rows}
      columns={columns}
      search={search}
      equipped={build.decorations[holder][slot] ?? null}
      buildWith={buildWith}
      buildWithout={() => buildWith(null)}
    >
      <Dropdown aria-label="Size" options={sizes} value={size} onValueChange={setSize} />
    </Picker>
  );
}
