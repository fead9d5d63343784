import { forwardRef, type ReactNode } from "react";
import { Dropdown, Modal, type Option, type TtlHandle, type WithHandle } from "ttl-workbench";
import {
  calculateRaw,
  describeRampageEffect,
  findWeapon,
  withMod,
  withRampageSkill,
  type Build,
  type RampageSlot,
} from "../model";
import { classes } from "./parts/format";
import { Change } from "./parts/marks";
import { RawFooter } from "./parts/RawFooter";
import type { BuildProps, EditProps, PopupViewProps } from "./types";

export interface WeaponCustomizeViewProps extends PopupViewProps, EditProps {}

/** Chooses the weapon's rampage skills and, for a bowgun, its mod. */
export const WeaponCustomizeView: WithHandle<WeaponCustomizeViewProps> = forwardRef<
  TtlHandle,
  WeaponCustomizeViewProps
>(function WeaponCustomizeView({ catalogue, build, onBuildChange, className, ...popup }, ref) {
  return (
    <Modal
      ref={ref}
      ttlName="WeaponCustomizeView"
      title="Customise the weapon"
      description={build.weapon.name}
      className={classes("mhr-popup", className)}
      footer={<RawFooter catalogue={catalogue} build={build} />}
      {...popup}
    >
      <Fittings catalogue={catalogue} build={build} onBuildChange={onBuildChange} />
    </Modal>
  );
});

interface Fitting extends Option {
  /** The build with this chosen. */
  build: Build;
  notes: string[];
}

function Fittings({ catalogue, build, onBuildChange }: EditProps): ReactNode {
  const { rampage } = build.weapon;
  const present = calculateRaw(build, catalogue).effectiveRaw;
  const mods = modOptions({ catalogue, build });
  const fields = [
    ...rampage.map((slot, at) => ({
      label: rampage.length > 1 ? `Rampage skill ${at + 1}` : "Rampage skill",
      options: rampageOptions({ catalogue, build }, slot, at),
      value: build.rampage[at]?.id ?? "",
    })),
    ...(mods.length > 1 ? [{ label: "Bowgun mod", options: mods, value: build.mod?.id ?? "" }] : []),
  ];
  if (fields.length === 0) return <p className="mhr-muted">This weapon has no rampage slot and takes no mod.</p>;
  return (
    <div className="mhr-form">
      {fields.map(({ label, options, value }) => (
        <div key={label} className="mhr-field">
          <Dropdown<string, Fitting>
            label={label}
            options={options}
            value={value}
            onValueChange={(chosen) => onBuildChange(options.find((option) => option.value === chosen)?.build ?? build)}
            popupProps={{ className: "mhr-popup mhr-options" }}
            renderOption={(option) => (
              <span className="mhr-option">
                <span>
                  {option.label} <small>{option.notes.join(". ")}</small>
                </span>{" "}
                <Change value={calculateRaw(option.build, catalogue).effectiveRaw - present} />
              </span>
            )}
          />
          <small>{options.find((option) => option.value === value)?.notes.join(". ")}</small>
        </div>
      ))}
    </div>
  );
}

function rampageOptions({ catalogue, build }: BuildProps, { own, inherited }: RampageSlot, at: number): Fitting[] {
  const skills = [...new Set([...own, ...Object.keys(inherited)])].flatMap(
    (id) => catalogue.rampageSkills.get(id) ?? [],
  );
  return [
    { value: "", label: "None", notes: [], build: withRampageSkill(build, at, null) },
    ...skills.map((skill) => {
      const effect = catalogue.effects.rampage[skill.id];
      const source = own.includes(skill.id)
        ? undefined
        : findWeapon(catalogue, build.weapon.type, inherited[skill.id] ?? "");
      return {
        value: skill.id,
        label: skill.name,
        group: source ? "Inherited" : "Its own",
        notes: [
          effect ? describeRampageEffect(effect) : "Not modelled",
          source ? `Inherited from ${source.name}` : "",
        ].filter(Boolean),
        build: withRampageSkill(build, at, skill),
      };
    }),
  ];
}

function modOptions({ catalogue, build }: BuildProps): Fitting[] {
  return [null, ...catalogue.effects.mods.filter((mod) => mod.type === build.weapon.type)].map((mod) => ({
    value: mod?.id ?? "",
    label: mod?.name ?? "None",
    notes: [
      mod?.weaponAttackMul ? `Attack ×${mod.weaponAttackMul}` : "",
      describeRampageEffect({ recoil: mod?.recoil ?? 0 }),
      mod?.unverified ? "Unverified" : "",
    ].filter(Boolean),
    build: withMod(build, mod),
  }));
}
