import { forwardRef, useCallback, useMemo, useState, type ReactNode } from "react";
import { Dropdown, Modal, type TtlHandle, type WithHandle } from "ttl-workbench";
import {
  AFFLICTIONS,
  createSearch,
  entriesOf,
  labelOf,
  topColour,
  WEAPON_TYPES,
  withWeapon,
  type Affliction,
  type Names,
  type Weapon,
  type WeaponType,
} from "../model";
import { classes, figure } from "./parts/format";
import { SharpnessBar } from "./parts/marks";
import { Switch } from "./parts/Switch";
import { nameColumn, numberColumn, slotsColumn } from "./picker/columns";
import { Picker } from "./picker/Picker";
import type { Column } from "./picker/types";
import type { EditProps, PopupViewProps } from "./types";

export interface WeaponSelectViewProps extends PopupViewProps, EditProps {}

/** Chooses the weapon, from every type. */
export const WeaponSelectView: WithHandle<WeaponSelectViewProps> = forwardRef<TtlHandle, WeaponSelectViewProps>(
  function WeaponSelectView({ catalogue, build, onBuildChange, className, ...popup }, ref) {
    return (
      <Modal
        ref={ref}
        ttlName="WeaponSelectView"
        title="Choose a weapon"
        className={classes("mhr-popup mhr-picker-modal", className)}
        {...popup}
      >
        <Weapons catalogue={catalogue} build={build} onBuildChange={onBuildChange} />
      </Modal>
    );
  },
);

type ElementFilter = Affliction | "any" | "none";
const ELEMENT_OPTIONS: { value: ElementFilter; label: string }[] = [
  { value: "any", label: "Any element" },
  { value: "none", label: "No element" },
  ...AFFLICTIONS.map((value) => ({ value, label: labelOf(value) })),
];

/** What else players type for each type. */
const TYPE_NICKNAMES: Record<WeaponType, string> = {
  greatsword: "greatsword gs",
  longsword: "longsword ls",
  swordandshield: "swordandshield sns",
  dualblades: "dualblades db",
  lance: "lance",
  gunlance: "gunlance gl",
  hammer: "hammer",
  huntinghorn: "huntinghorn hh",
  switchaxe: "switchaxe swaxe sa",
  chargeblade: "chargeblade cb",
  insectglaive: "insectglaive ig",
  lightbowgun: "lightbowgun lbg",
  heavybowgun: "heavybowgun hbg",
  bow: "bow",
};

function Weapons(props: EditProps): ReactNode {
  const { catalogue, build } = props;
  const { names, weapons } = catalogue;
  const [type, setType] = useState<WeaponType | "all">("all");
  const [element, setElement] = useState<ElementFilter>("any");
  const [finalOnly, setFinalOnly] = useState(false);
  const rows = useMemo(() => {
    if (type === "all" && element === "any" && !finalOnly) return weapons;
    const hasElement = ({ elements }: Weapon): boolean =>
      element === "none" ? Object.keys(elements).length === 0 : element === "any" || element in elements;
    return weapons.filter(
      (weapon) => (type === "all" || weapon.type === type) && (weapon.final || !finalOnly) && hasElement(weapon),
    );
  }, [weapons, type, element, finalOnly]);
  const columns = useMemo(() => weaponColumns(names), [names]);
  const search = useMemo(
    () =>
      createSearch<Weapon>(({ name, type, tree, elements }) => [
        name,
        names.weaponTypes[type],
        tree ?? "",
        TYPE_NICKNAMES[type],
        ...Object.keys(elements),
      ]),
    [names],
  );
  const buildWith = useCallback((weapon: Weapon) => withWeapon(build, weapon), [build]);
  return (
    <Picker
      {...props}
      noun="weapons"
      rows={rows}
      columns={columns}
      search={search}
      equipped={build.weapon}
      buildWith={buildWith}
    >
      <Dropdown<WeaponType | "all">
        aria-label="Weapon type"
        options={[
          { value: "all", label: "All types" },
          ...WEAPON_TYPES.map((value) => ({ value, label: names.weaponTypes[value] })),
        ]}
        value={type}
        onValueChange={setType}
      />
      <Dropdown aria-label="Element" options={ELEMENT_OPTIONS} value={element} onValueChange={setElement} />
      <Switch label="Final only" checked={finalOnly} onCheckedChange={setFinalOnly} />
    </Picker>
  );
}

function weaponColumns(names: Names): Column<Weapon>[] {
  return [
    nameColumn(({ type, tree }) => [names.weaponTypes[type], tree].filter(Boolean).join(" · ")),
    numberColumn("Rarity", "R", (weapon) => weapon.rarity, { wideOnly: true, width: "3.75rem" }),
    numberColumn("Attack", "Atk", (weapon) => weapon.attack),
    numberColumn("Affinity", "Aff", (weapon) => weapon.affinity, { render: (weapon) => `${figure(weapon.affinity)}%` }),
    {
      label: "Element",
      kind: "mark",
      width: "6.5rem",
      sortKey: ({ elements }) => Math.max(0, ...Object.values(elements)),
      render: ({ elements }) =>
        entriesOf(elements).map(([kind, value]) => (
          <span key={kind} className="mhr-element" data-kind={kind}>{`${labelOf(kind)} ${value} `}</span>
        )),
    },
    {
      label: "Sharpness",
      kind: "mark",
      width: "6.75rem",
      wideOnly: true,
      // By the best colour, then by how long it lasts.
      sortKey: ({ sharpness }) =>
        sharpness ? 1000 * topColour(sharpness.base) + (sharpness.base[topColour(sharpness.base)] ?? 0) : -1,
      render: ({ sharpness }) => sharpness && <SharpnessBar bar={sharpness.base} />,
    },
    slotsColumn(),
  ];
}
