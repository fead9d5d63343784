import { forwardRef, useCallback, useMemo } from "react";
import { Modal, type TtlHandle, type WithHandle } from "ttl-workbench";
import { createSearch, labelOf, type Petalace } from "../model";
import { classes } from "./parts/format";
import { nameColumn, numberColumn } from "./picker/columns";
import { Picker } from "./picker/Picker";
import type { Column } from "./picker/types";
import type { EditProps, PopupViewProps } from "./types";

export interface PetalaceSelectViewProps extends PopupViewProps, EditProps {}

const STATS = [
  ["health", "HP"],
  ["stamina", "Sta"],
  ["attack", "Atk"],
  ["defence", "Def"],
] as const;
const COLUMNS: Column<Petalace>[] = [
  nameColumn((petalace) => `Each Spiribird: ${STATS.map(([stat]) => `+${petalace[stat].perBird}`).join(" / ")}`),
  ...STATS.map(([stat, short]) => numberColumn<Petalace>(labelOf(stat), short, (petalace) => petalace[stat].max)),
];

/** Chooses the petalace. */
export const PetalaceSelectView: WithHandle<PetalaceSelectViewProps> = forwardRef<TtlHandle, PetalaceSelectViewProps>(
  function PetalaceSelectView({ catalogue, build, onBuildChange, className, ...popup }, ref) {
    const buildWith = useCallback((petalace: Petalace | null) => ({ ...build, petalace }), [build]);
    const search = useMemo(() => createSearch<Petalace>(({ name }) => [name]), []);
    const buff = catalogue.effects.toggles.find(({ states }) => states?.some((state) => state.petalaceAttack));
    return (
      <Modal
        ref={ref}
        ttlName="PetalaceSelectView"
        title="Choose a petalace"
        description={`The most that each stat can gain.${buff ? ` Attack counts while “${buff.name}” is on under Buffs.` : ""}`}
        className={classes("mhr-popup mhr-picker-modal mhr-picker-small", className)}
        {...popup}
      >
        <Picker
          catalogue={catalogue}
          build={build}
          onBuildChange={onBuildChange}
          noun="petalaces"
          rows={catalogue.petalaces}
          columns={COLUMNS}
          search={search}
          equipped={build.petalace}
          buildWith={buildWith}
          buildWithout={() => buildWith(null)}
        />
      </Modal>
    );
  },
);
