import { forwardRef, useMemo, type ReactNode } from "react";
import { Combobox, Dropdown, Modal, type TtlHandle, type WithHandle } from "ttl-workbench";
import {
  calculateRaw,
  NO_TALISMAN,
  replaced,
  withTalisman,
  type Build,
  type Skill,
  type TalismanSkill,
} from "../model";
import { classes } from "./parts/format";
import { Change } from "./parts/marks";
import { RawFooter } from "./parts/RawFooter";
import type { EditProps, PopupViewProps } from "./types";

export interface TalismanSelectViewProps extends PopupViewProps, EditProps {}

/** Enters a talisman: two skills and three slots. */
export const TalismanSelectView: WithHandle<TalismanSelectViewProps> = forwardRef<TtlHandle, TalismanSelectViewProps>(
  function TalismanSelectView({ catalogue, build, onBuildChange, className, ...popup }, ref) {
    return (
      <Modal
        ref={ref}
        ttlName="TalismanSelectView"
        title="Set the talisman"
        description="The game's drop tables are stricter, so not every talisman here can be found."
        className={classes("mhr-popup", className)}
        footer={
          <RawFooter catalogue={catalogue} build={build}>
            <button
              type="button"
              className="ttl-button"
              onClick={() => onBuildChange(withTalisman(build, NO_TALISMAN))}
            >
              Clear
            </button>
          </RawFooter>
        }
        {...popup}
      >
        <TalismanForm catalogue={catalogue} build={build} onBuildChange={onBuildChange} />
      </Modal>
    );
  },
);

function TalismanForm({ catalogue, build, onBuildChange }: EditProps): ReactNode {
  const { talisman } = build;
  const present = calculateRaw(build, catalogue).effectiveRaw;
  const skills = useMemo(
    () =>
      [...catalogue.skills.values()]
        .map((skill) => ({ value: skill, label: skill.name }))
        .sort((a, b) => a.label.localeCompare(b.label)),
    [catalogue],
  );
  const sizes = catalogue.talisman.slotSizes.map((value) => ({ value, label: value ? `Size ${value}` : "None" }));
  const optionWith = (label: string, changed: Build): ReactNode => (
    <span className="mhr-option">
      <span>{label}</span> <Change value={calculateRaw(changed, catalogue).effectiveRaw - present} />
    </span>
  );
  return (
    <div className="mhr-form">
      {talisman.skills.map((entry, at) => {
        const withEntry = (next: TalismanSkill | null): Build =>
          withTalisman(build, { ...talisman, skills: replaced(talisman.skills, at, next) });
        const withSkill = (skill: Skill | null): Build =>
          withEntry(skill && { skill, level: Math.min(entry?.level ?? 1, skill.maxLevel) });
        const withLevel = (level: number): Build => withEntry(entry && { ...entry, level });
        const taken = catalogue.talisman.sameSkillTwiceAllowed ? undefined : talisman.skills[1 - at]?.skill;
        return (
          <div key={at} className="mhr-talisman-skill">
            <Combobox<Skill>
              label={`Skill ${at + 1}`}
              placeholder="None"
              options={taken ? skills.filter(({ value }) => value !== taken) : skills}
              value={entry?.skill ?? null}
              onValueChange={(skill) => onBuildChange(withSkill(skill))}
              popupProps={{ className: "mhr-popup" }}
              renderOption={({ label, value }) => optionWith(label, withSkill(value))}
            />
            <Dropdown<number>
              label={`Level ${at + 1}`}
              placeholder="–"
              disabled={!entry}
              options={Array.from({ length: entry?.skill.maxLevel ?? 0 }, (_, below) => ({
                value: below + 1,
                label: `${below + 1}`,
              }))}
              value={entry?.level ?? null}
              onValueChange={(level) => onBuildChange(withLevel(level))}
              popupProps={{ className: "mhr-popup" }}
              renderOption={({ label, value }) => optionWith(label, withLevel(value))}
            />
          </div>
        );
      })}
      <div className="mhr-talisman-slots">
        {talisman.slots.map((size, at) => (
          <Dropdown
            key={at}
            label={`Slot ${at + 1}`}
            options={sizes}
            value={size}
            onValueChange={(next) =>
              onBuildChange(withTalisman(build, { ...talisman, slots: replaced(talisman.slots, at, next) }))
            }
          />
        ))}
      </div>
    </div>
  );
}
